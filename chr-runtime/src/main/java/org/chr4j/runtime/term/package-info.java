/**
 * Terms: rational trees over atoms, numbers, strings, Java objects and logical variables.
 *
 * <p>Start at {@link org.chr4j.runtime.term.Terms}. A term never changes, except that its variables
 * get bound; a cycle therefore always passes through a bound variable. Every operation here ends on
 * cyclic terms, takes polynomial time on shared ones and uses a bounded amount of Java stack.
 */
@NullMarked
package org.chr4j.runtime.term;

import org.jspecify.annotations.NullMarked;
