package org.chr4j.processor.random;

import java.util.List;
import java.util.Set;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/** The tests and the arithmetic that random programs use. */
final class Primitives {
  private static final Set<String> ARITHMETIC = Set.of("<", "=<", ">", ">=", "=:=", "=\\=");

  private Primitives() {}

  /** Arithmetic in a guard waits for its variables. */
  static boolean isReady(Term test) {
    return !ARITHMETIC.contains(Match.name(test)) || test.isGround();
  }

  static boolean holds(Term test) {
    List<Term> parts = Match.arguments(test);
    if (parts.isEmpty()) {
      return Match.name(test).equals("true");
    }
    Term a = parts.get(0).deref();
    Term b = parts.get(parts.size() - 1).deref();
    return switch (Match.name(test)) {
      case "var" -> a instanceof Var;
      case "nonvar" -> !(a instanceof Var);
      case "ground" -> a.isGround();
      case "atom" -> a instanceof Atom atom && !atom.isNil();
      case "integer" -> a instanceof Int;
      case "compound" -> a instanceof Compound;
      case "==" -> Terms.identical(a, b);
      case "\\==" -> !Terms.identical(a, b);
      case "\\=" -> !Terms.canUnify(a, b);
      case "@<" -> Terms.compare(a, b) < 0;
      case "@>=" -> Terms.compare(a, b) >= 0;
      case "<" -> evaluate(a) < evaluate(b);
      case "=<" -> evaluate(a) <= evaluate(b);
      case ">" -> evaluate(a) > evaluate(b);
      case ">=" -> evaluate(a) >= evaluate(b);
      case "=:=" -> evaluate(a) == evaluate(b);
      case "=\\=" -> evaluate(a) != evaluate(b);
      default -> throw new AssertionError("unknown test " + test);
    };
  }

  static long evaluate(Term expression) {
    if (expression.deref() instanceof Int number) {
      return number.value();
    }
    if (expression.deref() instanceof Compound operation && operation.arity() == 2) {
      Term a = operation.arg(0);
      Term b = operation.arg(1);
      return switch (operation.name()) {
        case "+" -> evaluate(a) + evaluate(b);
        case "-" -> evaluate(a) - evaluate(b);
        case "min" -> Math.min(evaluate(a), evaluate(b));
        case "mod" -> Math.floorMod(evaluate(a), divisor(b));
        case "//" -> evaluate(a) / divisor(b);
        default -> throw new Outcome.Stop(Outcome.Ending.ERROR);
      };
    }
    throw new Outcome.Stop(Outcome.Ending.ERROR);
  }

  private static long divisor(Term expression) {
    long value = evaluate(expression);
    if (value == 0) {
      throw new Outcome.Stop(Outcome.Ending.ERROR);
    }
    return value;
  }
}
