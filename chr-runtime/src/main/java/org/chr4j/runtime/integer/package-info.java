/**
 * Not for users: integer variables and their propagators, as one more theory on a SAT core. Users
 * reach them through the solver library's {@code IntModel} and through formulas that count. The
 * method is that of Ohrimenko, Stuckey and Codish, "Propagation via Lazy Clause Generation", with
 * the lazily made literals of Feydy and Stuckey, "Lazy Clause Generation Reengineered".
 *
 * <p>A variable is an even number, and the odd number after it is its negation. So only lower
 * bounds are kept, and code for one side serves the other too.
 */
@NullMarked
package org.chr4j.runtime.integer;

import org.jspecify.annotations.NullMarked;
