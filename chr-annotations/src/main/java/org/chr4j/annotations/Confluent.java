package org.chr4j.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks for a compile-time check that the result does not depend on the order in which rules fire.
 *
 * <p>Wherever two firings compete for a constraint, the check takes each and looks for a state that
 * both outcomes reach. It has three verdicts:
 *
 * <ul>
 *   <li><b>Confluent</b>, a note. It assumes that the rules terminate without an error.
 *   <li><b>A counter-example</b>, an error that shows the two rules, a smallest state and both
 *       results.
 *   <li><b>Undecided</b>, a warning with the reason: a Java call, arithmetic beyond reach, the step
 *       bound, or a test that is not monotone, such as {@code var} or {@code absent}.
 * </ul>
 *
 * <p>The check is about the theoretical semantics, in which any rule that matches may fire. Rules
 * that rely on being tried in order, or on passive heads, fail it. See Duck, Stuckey and Sulzmann,
 * <cite>Observable Confluence for Constraint Handling Rules</cite>.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Confluent {
  /**
   * What holds in every state that the program can reach, written as rules whose body is {@code
   * false}, or equations and comparisons that hold already.
   *
   * <ul>
   *   <li>Mutual exclusion: {@code "empty, holds(_) ==> false"}
   *   <li>Functional dependency: {@code "on(X, Y), on(X, Z) ==> Y = Z"}
   *   <li>Uniqueness: {@code "clear(X), clear(X) ==> false"}
   * </ul>
   *
   * <p>States that break an invariant are left out of the check. The verdict is undecided unless
   * every rule is shown to preserve them. They are not tested at run time, so it is up to the
   * caller to give goals that satisfy them.
   */
  String[] invariants() default {};

  /**
   * Whether to check only states that a goal can reach, so that every counter-example is a goal. If
   * false, the check is the classic one, which also counts states whose propagation history lists
   * firings that have left no trace.
   */
  boolean observable() default true;

  /**
   * The most rule firings to spend on one competing pair before it is reported as undecided. The
   * whole check stops after a few times as many.
   */
  int maxSteps() default 10_000;
}
