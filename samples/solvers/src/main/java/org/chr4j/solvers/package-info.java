/**
 * Solvers for SAT mode, written as rules: {@link org.chr4j.solvers.Lt} and {@link
 * org.chr4j.solvers.Leq} for orders, {@link org.chr4j.solvers.Bounds} and {@link
 * org.chr4j.solvers.Domain} for integers, and {@link org.chr4j.solvers.Sets}. {@link
 * org.chr4j.solvers.Bool} is for plain and adaptive mode. Each has its handler in the subpackage of
 * its name. Integer problems are easiest to state with {@link org.chr4j.solvers.model.IntModel}.
 */
@NullMarked
package org.chr4j.solvers;

import org.jspecify.annotations.NullMarked;
