/**
 * SAT mode: satisfiability modulo the rules, after Duck, "SMCHR: Satisfiability Modulo Constraint
 * Handling Rules".
 *
 * <p>{@link org.chr4j.runtime.smchr.SatEngine}, {@link org.chr4j.runtime.smchr.Proposition}, {@link
 * org.chr4j.runtime.smchr.ConstraintAtom} and {@link org.chr4j.runtime.smchr.LiteralStore} are for
 * generated code only.
 */
@NullMarked
package org.chr4j.runtime.smchr;

import org.jspecify.annotations.NullMarked;
