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
    return switch (name) {
      case "+", "-" -> arity == 1 || arity == 2;
      case "\\", "abs", "sign", "sqrt", "float", "truncate" -> arity == 1;
      case "*",
          "/",
          "//",
          "mod",
          "rem",
          "min",
          "max",
          "gcd",
          ">>",
          "<<",
          "/\\",
          "\\/",
          "xor",
          "**" ->
          arity == 2;
      default -> false;
    };
  }

  /** Applies the named function to numbers. */
  public static Term apply(String name, Term... numbers) {
    return switch (numbers.length) {
      case 1 -> unary(name, numbers[0]);
      case 2 -> binary(name, numbers[0], numbers[1]);
      default -> throw unknownFunction(name, numbers.length);
    };
  }

  static Term unary(String name, Term a) {
    return switch (name) {
      case "+" -> leaf(a.deref());
      case "-" -> Numbers.negate(a);
      case "\\" -> Numbers.not(a);
      case "abs" -> Numbers.abs(a);
      case "sign" -> Numbers.sign(a);
      case "sqrt" -> Numbers.sqrt(a);
      case "float" -> Numbers.toFloat(a);
      case "truncate" -> Numbers.truncate(a);
      default -> throw unknownFunction(name, 1);
    };
  }

  static Term binary(String name, Term a, Term b) {
    return switch (name) {
      case "+" -> Numbers.add(a, b);
      case "-" -> Numbers.subtract(a, b);
      case "*" -> Numbers.multiply(a, b);
      case "/" -> Numbers.divide(a, b);
      case "//" -> Numbers.intDivide(a, b);
      case "mod" -> Numbers.mod(a, b);
      case "rem" -> Numbers.rem(a, b);
      case "min" -> Numbers.min(a, b);
      case "max" -> Numbers.max(a, b);
      case "gcd" -> Numbers.gcd(a, b);
      case ">>" -> Numbers.shiftRight(a, b);
      case "<<" -> Numbers.shiftLeft(a, b);
      case "/\\" -> Numbers.and(a, b);
      case "\\/" -> Numbers.or(a, b);
      case "xor" -> Numbers.xor(a, b);
      case "**" -> Numbers.power(a, b);
      default -> throw unknownFunction(name, 2);
    };
  }

  /** Returns null if the expression is deeper than allowed. */
  private static @Nullable Term shallow(Term term, int depth) {
    if (!(term instanceof Compound call && isFunction(call.name(), call.arity()))) {
      return leaf(term);
    }
    Term a = depth == 0 ? null : shallow(call.arg(0).deref(), depth - 1);
    if (a == null) {
      return null;
    }
    if (call.arity() == 1) {
      return unary(call.name(), a);
    }
    Term b = shallow(call.arg(1).deref(), depth - 1);
    return b == null ? null : binary(call.name(), a, b);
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
