/** A subset sum that only a solver that learns refutes quickly. */
@NullMarked
package org.chr4j.samples.subsets;

import org.jspecify.annotations.NullMarked;
