package org.chr4j.solvers;

import java.util.List;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** The meaning of the integer solvers' atoms, where A, B and C take all values in a window. */
final class Integers {
  private static final List<long[]> WORLDS = Worlds.tuples(3, -5, 5);

  final Worlds<long[]> theory = new Worlds<>(WORLDS, (atom, w) -> holds((Compound) atom, w));

  private static boolean holds(Compound atom, long[] world) {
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

  private static long value(Term term, long[] world) {
    return term instanceof Var variable ? world[variable.name().charAt(0) - 'A'] : term.asLong();
  }
}
