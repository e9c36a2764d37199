package org.chr4j.processor.random;

import java.util.List;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.BigInt;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/** The tests that random programs use. */
final class Primitives {
  private Primitives() {}

  /** Arithmetic in a guard waits for its variables. */
  static boolean isReady(Term test) {
    return !Arithmetic.isRelation(Match.name(test)) || Value.of(test).term().isGround();
  }

  static boolean holds(Term test) {
    String name = Match.name(test);
    List<Term> parts = Match.arguments(test);
    if (parts.isEmpty()) {
      return name.equals("true");
    }
    if (Arithmetic.isRelation(name)) {
      return Arithmetic.holds(name, parts.get(0), parts.get(1));
    }
    Value first = Value.of(parts.get(0));
    Value last = Value.of(parts.get(parts.size() - 1));
    Term a = first.term();
    return switch (name) {
      case "var" -> a instanceof Var;
      case "nonvar" -> !(a instanceof Var);
      case "ground" -> a.isGround();
      case "atom" -> a instanceof Atom atom && !atom.isNil();
      case "integer" -> a instanceof Int || a instanceof BigInt;
      case "float" -> a instanceof Real;
      case "compound" -> a instanceof Compound;
      case "==" -> first.sameAs(last);
      case "\\==" -> !first.sameAs(last);
      case "\\=" -> !first.canUnify(last);
      case "@<" -> Terms.compare(a, last.term()) < 0;
      case "@=<" -> Terms.compare(a, last.term()) <= 0;
      case "@>" -> Terms.compare(a, last.term()) > 0;
      case "@>=" -> Terms.compare(a, last.term()) >= 0;
      default -> throw new AssertionError("unknown test " + test);
    };
  }
}
