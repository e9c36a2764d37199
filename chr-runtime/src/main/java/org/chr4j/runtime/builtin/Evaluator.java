package org.chr4j.runtime.builtin;

import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Text;
import org.jspecify.annotations.Nullable;

/** Evaluates arithmetic expressions that exist as terms at run time. */
public final class Evaluator {
  /** Plain recursion goes this deep, which bounds the work that sharing can make it repeat. */
  private static final int RECURSION_DEPTH = 12;

  private Evaluator() {}

  /** Returns the number that an expression stands for, as {@code is/2} does. */
  public static Term evaluate(Term expression) {
    Term term = expression.deref();
    return term instanceof Int ? term : evaluateOther(term);
  }

  private static Term evaluateOther(Term term) {
    Term value = shallow(term, RECURSION_DEPTH);
    return value != null ? value : DeepEvaluator.evaluate(term);
  }

  /** Tells whether an expression has no unbound variable, so that a guard may evaluate it. */
  public static boolean isReady(Term expression) {
    Term term = expression.deref();
    return term instanceof Int || term.isGround();
  }

  /** Tells whether there is an arithmetic function with this name and arity. */
  public static boolean isFunction(String name, int arity) {
    return Evaluable.find(name, arity) != null;
  }

  /** Applies the named function to numbers. */
  public static Term apply(String name, Term... numbers) {
    Evaluable function = Evaluable.find(name, numbers.length);
    if (function == null) {
      throw unknownFunction(name, numbers.length);
    }
    return function.apply(numbers[0], numbers[numbers.length - 1]);
  }

  /** Returns null if the expression is deeper than allowed. */
  private static @Nullable Term shallow(Term term, int depth) {
    if (!(term instanceof Compound call)) {
      return leaf(term);
    }
    Evaluable function = Evaluable.find(call.name(), call.arity());
    if (function == null) {
      return leaf(term);
    }
    Term a = depth == 0 ? null : shallow(call.arg(0).deref(), depth - 1);
    if (a == null) {
      return null;
    }
    if (call.arity() == 1) {
      return function.apply(a, a);
    }
    Term b = shallow(call.arg(1).deref(), depth - 1);
    return b == null ? null : function.apply(a, b);
  }

  /** Evaluates what is not a function call: a number, or a character as {@code "a"} or [a]. */
  static Term leaf(Term term) {
    if (Builtins.isNumber(term)) {
      return term;
    }
    if (term instanceof Text text && isOneCharacter(text.value())) {
      return Int.of(text.value().codePointAt(0));
    }
    if (!(term instanceof Compound compound)) {
      throw Terms.mismatch("a number", term);
    }
    if (!compound.is(Compound.CONS, 2)) {
      throw unknownFunction(compound.name(), compound.arity());
    }
    if (compound.arg(1).deref() == Atom.NIL) {
      Term element = compound.arg(0).deref();
      if (element instanceof Atom atom && isOneCharacter(atom.name())) {
        return Int.of(atom.name().codePointAt(0));
      }
      if (element instanceof Int code
          && code.value() >= 0
          && code.value() <= Character.MAX_CODE_POINT) {
        return code;
      }
    }
    throw Terms.mismatch("a number", term);
  }

  private static boolean isOneCharacter(String text) {
    return text.codePointCount(0, text.length()) == 1;
  }

  private static EvaluationException unknownFunction(String name, int arity) {
    return new EvaluationException(
        TermWriter.quoteAtom(name) + "/" + arity + " is not an arithmetic function");
  }
}
