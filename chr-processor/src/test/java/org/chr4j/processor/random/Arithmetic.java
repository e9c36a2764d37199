package org.chr4j.processor.random;

import java.math.BigInteger;
import java.util.Set;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.BigInt;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** The interpreter's arithmetic: exact, and then checked against the type of the result. */
final class Arithmetic {
  private static final Set<String> OPERATIONS = Set.of("+", "-", "*", "min", "max", "mod", "//");
  private static final Set<String> RELATIONS = Set.of("<", "=<", ">", ">=", "=:=", "=\\=");

  private Arithmetic() {}

  static boolean isOperation(Term part) {
    return part instanceof Compound compound && OPERATIONS.contains(compound.name());
  }

  static boolean isRelation(String name) {
    return RELATIONS.contains(name);
  }

  static boolean holds(String relation, Term left, Term right) {
    Term a = evaluate(left).term();
    Term b = evaluate(right).term();
    boolean exact = !(a instanceof Real || b instanceof Real);
    double x = exact ? a.asBigInteger().compareTo(b.asBigInteger()) : rounded(a);
    double y = exact ? 0 : rounded(b);
    return switch (relation) {
      case "<" -> x < y;
      case "=<" -> x <= y;
      case ">" -> x > y;
      case ">=" -> x >= y;
      case "=:=" -> x == y;
      default -> x != y;
    };
  }

  static Value evaluate(Term part) {
    if (!isOperation(part)) {
      Value value = Value.of(part);
      Term term = value.term();
      if (term instanceof Compound list && list.is(Compound.CONS, 2)) {
        require(list.arg(1).deref().equals(Atom.NIL));
        return new Value(Value.Kind.TERM, characterCode(list.arg(0).deref()));
      }
      require(term instanceof Int || term instanceof BigInt || term instanceof Real);
      return value;
    }
    Compound operation = part.asCompound();
    Value a = evaluate(operation.arg(0));
    Value b = evaluate(operation.arg(1));
    boolean typed = a.kind() != Value.Kind.TERM && b.kind() != Value.Kind.TERM;
    Number result;
    if (a.term() instanceof Real || b.term() instanceof Real) {
      result = apply(operation.name(), rounded(a.term()), rounded(b.term()));
      if (typed && Double.isInfinite(result.doubleValue())) {
        throw new Outcome.Overflow();
      }
      require(Double.isFinite(result.doubleValue()));
    } else {
      BigInteger exact = apply(operation.name(), a.term().asBigInteger(), b.term().asBigInteger());
      if (typed && exact.bitLength() >= Long.SIZE) {
        if (a.kind() == Value.Kind.LITERAL && b.kind() == Value.Kind.LITERAL) {
          // Neither has a type to give to the other.
          return new Value(Value.Kind.TERM, Terms.of(exact));
        }
        throw new Outcome.Overflow();
      }
      result = typed ? (Number) exact.longValue() : exact;
    }
    return typed
        ? new Value(Value.Kind.PRIMITIVE, result)
        : new Value(Value.Kind.TERM, Terms.of(result));
  }

  /** As in Prolog, a list of one character stands for its code. */
  private static Term characterCode(Term element) {
    if (element instanceof Atom atom && atom.name().length() == 1) {
      return Int.of(atom.name().charAt(0));
    }
    require(
        element instanceof Int code
            && code.value() >= 0
            && code.value() <= Character.MAX_CODE_POINT);
    return element;
  }

  private static BigInteger apply(String operation, BigInteger a, BigInteger b) {
    require(b.signum() != 0 || !(operation.equals("mod") || operation.equals("//")));
    return switch (operation) {
      case "+" -> a.add(b);
      case "-" -> a.subtract(b);
      case "*" -> a.multiply(b);
      case "min" -> a.min(b);
      case "max" -> a.max(b);
      case "mod" -> a.remainder(b).add(b).remainder(b);
      default -> a.divide(b);
    };
  }

  /** Programs take the minimum and maximum of integers only. */
  private static double apply(String operation, double a, double b) {
    return switch (operation) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      default -> Double.NaN;
    };
  }

  private static double rounded(Term number) {
    return number instanceof Real real ? real.value() : number.asBigInteger().doubleValue();
  }

  private static void require(boolean defined) {
    if (!defined) {
      throw new Outcome.Stop(Outcome.Ending.ERROR);
    }
  }
}
