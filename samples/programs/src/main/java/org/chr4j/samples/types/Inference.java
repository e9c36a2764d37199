package org.chr4j.samples.types;

import java.util.Optional;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.samples.types.inference.InferenceHandler;

/**
 * Infers the type of one expression in plain mode, with a rule for each kind of record.
 *
 * <p>Types are terms, so unification does the solving, and the occurs check refuses {@code \x. x
 * x}. The environment is a list of {@code Name - scheme(Fixed, Type)}. A use of the name copies the
 * type, but shares the variables of {@code Fixed}: the types of the lambdas' parameters that were
 * in scope at its binding.
 */
@Handler(occursCheck = true)
@Constraint("infer(Expr expression, Term environment, Term fixed, Term type)")
@Constraint("lookUp(String name, Term environment, Term type)")
@Rule(
    """
    numeral @ infer(Numeral(_, _), _, _, T) <=> T = int.
    bool    @ infer(Bool(_, _), _, _, T) <=> T = bool.
    name    @ infer(Name(_, X), Env, _, T) <=> lookUp(X, Env, T).
    lambda  @ infer(Lambda(_, X, Body), Env, Fixed, T) <=>
                fresh(A, B), T = fn(A, B), infer(Body, [X - scheme(A, A) | Env], [A | Fixed], B).
    apply   @ infer(Apply(_, Function, Argument), Env, Fixed, T) <=>
                fresh(A), infer(Function, Env, Fixed, fn(A, T)), infer(Argument, Env, Fixed, A).
    let     @ infer(Let(_, X, Value, Body), Env, Fixed, T) <=>
                fresh(A), infer(Value, Env, Fixed, A),
                infer(Body, [X - scheme(Fixed, A) | Env], Fixed, T).
    branch  @ infer(If(_, Test, Yes, No), Env, Fixed, T) <=>
                infer(Test, Env, Fixed, bool), infer(Yes, Env, Fixed, T), infer(No, Env, Fixed, T).
    sum     @ infer(Sum(_, Left, Right), Env, Fixed, T) <=>
                T = int, infer(Left, Env, Fixed, int), infer(Right, Env, Fixed, int).
    pair    @ infer(Pair(_, Left, Right), Env, Fixed, T) <=>
                fresh(A, B), T = pair(A, B),
                infer(Left, Env, Fixed, A), infer(Right, Env, Fixed, B).

    found   @ lookUp(X, [X - scheme(Fixed, Type) | _], T) <=> copy_term(Fixed - Type, Fixed - T).
    outer   @ lookUp(X, [_ | Env], T) <=> lookUp(X, Env, T).
    unknown @ lookUp(_, [], _) <=> fail.
    """)
public final class Inference {
  private Inference() {}

  /** Returns the most general type of an expression, if it has a type. */
  static Optional<String> typeOf(Expr expression) {
    var handler = new InferenceHandler();
    Var type = handler.newVar();
    try {
      handler.infer(expression, Terms.list(), Terms.list(), type);
      return Optional.of(TypeText.of(type));
    } catch (FailureException illTyped) {
      return Optional.empty();
    }
  }
}
