package org.chr4j.runtime.builtin;

import java.util.Objects;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Text;
import org.chr4j.runtime.term.Var;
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

  /** Tells whether there is an {@link Evaluable} with this name and arity. */
  public static boolean isFunction(String name, int arity) {
    return Evaluable.find(name, arity) != null;
  }

  /**
   * Tells whether this is one of the other functions and constants, such as {@code sin/1} and
   * {@code pi/0}, which give way to anything else of their name.
   */
  public static boolean isLibraryFunction(String name, int arity) {
    return LibraryFunction.find(name, arity) != null;
  }

  /** Applies the named function, of either kind, to numbers. */
  public static Term apply(String name, Term... numbers) {
    Term first = numbers.length == 0 ? Atom.NIL : numbers[0];
    Term last = numbers.length == 0 ? Atom.NIL : numbers[numbers.length - 1];
    Evaluable function = Evaluable.find(name, numbers.length);
    if (function != null) {
      return function.apply(first, last);
    }
    LibraryFunction other = LibraryFunction.find(name, numbers.length);
    if (other == null) {
      throw unknownFunction(name, numbers.length);
    }
    return other.apply(first, last);
  }

  static boolean isCall(Compound term) {
    return isFunction(term.name(), term.arity()) || isLibraryFunction(term.name(), term.arity());
  }

  /**
   * Returns null if the expression is deeper than allowed. Going from right to left meets the error
   * that SWI-Prolog meets.
   */
  private static @Nullable Term shallow(Term term, int depth) {
    if (!(term instanceof Compound call)) {
      return leaf(term);
    }
    Evaluable function = Evaluable.find(call.name(), call.arity());
    LibraryFunction other =
        function == null ? LibraryFunction.find(call.name(), call.arity()) : null;
    if (function == null && other == null) {
      return leaf(term);
    }
    Term b = depth == 0 ? null : shallow(call.arg(call.arity() - 1).deref(), depth - 1);
    Term a = b == null || call.arity() == 1 ? b : shallow(call.arg(0).deref(), depth - 1);
    if (a == null || b == null) {
      return null;
    }
    return function != null ? function.apply(a, b) : Objects.requireNonNull(other).apply(a, b);
  }

  /** Evaluates a number, a constant, or a character as {@code "a"} or [a]. */
  static Term leaf(Term term) {
    return Builtins.isNumber(term) ? term : otherLeaf(term);
  }

  private static Term otherLeaf(Term term) {
    if (term instanceof Text text) {
      if (!isOneCharacter(text.value())) {
        throw notOneCharacter(term);
      }
      return Int.of(text.value().codePointAt(0));
    }
    if (term instanceof Atom atom && !atom.isNil()) {
      LibraryFunction constant = LibraryFunction.find(atom.name(), 0);
      if (constant == null) {
        throw Terms.mismatch(notEvaluable(atom.name(), 0), "a number", term);
      }
      return constant.apply(term, term);
    }
    if (!(term instanceof Compound compound)) {
      throw Terms.mismatch("evaluable", "a number", term);
    }
    if (!compound.is(Compound.CONS, 2)) {
      throw unknownFunction(compound);
    }
    if (compound.arg(1).deref() != Atom.NIL) {
      throw notOneCharacter(term);
    }
    Term element = compound.arg(0).deref();
    if (element instanceof Atom atom && isOneCharacter(atom.name())) {
      return Int.of(atom.name().codePointAt(0));
    }
    if (element instanceof Int code
        && code.value() >= 0
        && code.value() <= Character.MAX_CODE_POINT) {
      return code;
    }
    throw Terms.mismatch(
        Compound.of("type_error", Atom.of("character"), element), "a number", term);
  }

  private static boolean isOneCharacter(String text) {
    return text.codePointCount(0, text.length()) == 1;
  }

  private static EvaluationException notOneCharacter(Term term) {
    return Terms.mismatch(Compound.of("type_error", Atom.NIL, term), "a number", term);
  }

  private static EvaluationException unknownFunction(String name, int arity) {
    return PrologException.error(notEvaluable(name, arity), notAFunction(name, arity));
  }

  /** SWI-Prolog evaluates the arguments first, so its term blames the last that is no number. */
  private static EvaluationException unknownFunction(Compound call) {
    Term formal = notEvaluable(call.name(), call.arity());
    Term suspect = call;
    for (int depth = 0; depth < RECURSION_DEPTH && suspect instanceof Compound outer; depth++) {
      suspect = Int.of(0);
      for (int i = outer.arity() - 1; i >= 0 && Builtins.isNumber(suspect); i--) {
        suspect = outer.arg(i).deref();
      }
      if (suspect instanceof Var) {
        formal = Atom.of("instantiation_error");
      } else if (suspect instanceof Atom atom && !isLibraryFunction(atom.name(), 0)) {
        formal = notEvaluable(atom.name(), 0);
      } else if (suspect instanceof Compound inner && !isCall(inner)) {
        formal = notEvaluable(inner.name(), inner.arity());
      }
    }
    return PrologException.error(formal, notAFunction(call.name(), call.arity()));
  }

  private static String notAFunction(String name, int arity) {
    return TermWriter.quoteAtom(name) + "/" + arity + " is not an arithmetic function";
  }

  private static Term notEvaluable(String name, int arity) {
    return Compound.of(
        "type_error", Atom.of("evaluable"), Compound.of("/", Atom.of(name), Int.of(arity)));
  }
}
