package org.chr4j.solvers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** The meaning of the integer solvers' atoms, where A, B and C take all values in a window. */
final class Integers {
  private static final List<long[]> WORLDS = Worlds.tuples(3, -5, 5);

  /** The sums and multiples behind a model's other variables. */
  private final Map<Term, Compound> definitions = new HashMap<>();

  final Worlds<long[]> theory = new Worlds<>(WORLDS, (atom, w) -> holds((Compound) atom, w));

  /** Learns from an atom what its first argument stands for. */
  void note(Term atom) {
    if (atom instanceof Compound c && (c.is("plus", 3) || c.is("times", 3))) {
      definitions.putIfAbsent(c.arg(0), c);
    }
  }

  private boolean holds(Compound atom, long[] world) {
    long x = value(atom.arg(0), world);
    long y = value(atom.arg(1), world);
    long z = atom.arity() > 2 ? value(atom.arg(2), world) : 0;
    return switch (atom.name()) {
      case "atLeast" -> x >= y;
      case "value", "=" -> x == y;
      case "range" -> y <= x && x <= z;
      case "gap" -> x >= y + z;
      case "offset", "plus" -> x == y + z;
      case "times" -> x == y * z;
      case "track", "option" -> true;
      default -> throw new AssertionError(atom);
    };
  }

  private long value(Term term, long[] world) {
    if (!(term instanceof Var variable)) {
      return term.asLong();
    }
    Compound definition = definitions.get(variable);
    if (definition == null) {
      return world[variable.name().charAt(0) - 'A'];
    }
    long y = value(definition.arg(1), world);
    long z = value(definition.arg(2), world);
    return definition.is("plus", 3) ? y + z : y * z;
  }
}
