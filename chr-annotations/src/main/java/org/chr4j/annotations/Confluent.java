package org.chr4j.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks for a compile-time check that the result does not depend on the order in which rules fire.
 *
 * <p>Wherever two rules compete for a constraint, the check fires each and looks for a state that
 * both outcomes reach. It reports the pairs for which there is none, and those that it could not
 * decide. It assumes that the rules terminate. See Duck, Stuckey and Sulzmann, <cite>Observable
 * Confluence for Constraint Handling Rules</cite>.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Confluent {
  /**
   * What holds in every state that the program can reach, written as rules. For example, {@code
   * "root(X), root(X) ==> false"} says that no root is stored twice. States that break an invariant
   * are left out of the check.
   */
  String[] invariants() default {};

  /**
   * Whether to check only states that can arise. If false, the check is for classical confluence,
   * over all states.
   */
  boolean observable() default true;

  /** The most rule firings to spend on one competing pair before it is reported as undecided. */
  int maxSteps() default 10_000;
}
