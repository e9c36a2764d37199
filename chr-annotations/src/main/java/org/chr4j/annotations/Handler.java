package org.chr4j.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says which handlers to generate from a class's rules, and how. Without this annotation the class
 * gets a {@linkplain Mode#PLAIN plain} handler.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Handler {
  /** The modes to compile the rules in. Each gives one handler class. */
  Mode[] modes() default Mode.PLAIN;

  /**
   * Other annotated classes whose constraints these rules use. A handler and those that it uses,
   * one instance of each class, share their variables and are rolled back together.
   */
  Class<?>[] uses() default {};

  /**
   * Promises that the rules find every inconsistency among their constraints. In {@linkplain
   * Mode#SAT SAT mode}, a search that ends without a conflict then answers "satisfiable" instead of
   * "unknown". The promise is not checked.
   */
  boolean complete() default false;

  /**
   * Classes that declarations and rules may name by their simple names. The types that the
   * constraints mention, and those of {@code java.math}, {@code java.time} and {@code java.util},
   * need not be listed.
   */
  Class<?>[] imports() default {};

  /**
   * Whether a unification fails if it would make a cyclic term, as {@code X = f(X)} would. It then
   * does so in all the handlers that share this one's variables.
   */
  boolean occursCheck() default false;

  /**
   * Whether, in {@linkplain Mode#SAT SAT mode}, one atom may fill several heads of a rule, if they
   * are all kept or all removed. Then {@code lt(X, Y), lt(Y, X) ==> false} also refutes {@code
   * lt(A, A)}.
   */
  boolean sharedHeads() default false;

  /** Whether to generate code that reports its steps. Without it, tracing costs nothing. */
  boolean trace() default false;

  /**
   * The package to generate. By default it is a subpackage of the class's own, named after the
   * class in lower case: {@code com.acme.leq} for {@code com.acme.Leq}.
   */
  String packageName() default "";

  /**
   * The constraints, each as {@code "name/arity"}, whose changes alone count in an entailment
   * check. Name them to leave out constraints that only keep books. Empty means that all count.
   */
  String[] entailmentCounts() default {};
}
