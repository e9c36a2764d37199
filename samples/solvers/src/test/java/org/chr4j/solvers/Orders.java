package org.chr4j.solvers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;

/**
 * Every way to place A, B, C and the constants x and y in a partial order. Such a placing is a
 * preorder, kept as one bit for each pair; things that are below each other are equal.
 */
final class Orders {
  private static final List<String> NAMES = List.of("A", "B", "C", "x", "y");
  private static final int N = NAMES.size();
  private static final List<Long> PREORDERS = preorders();
  private static final Map<String, Worlds<Long>> THEORIES = new HashMap<>();

  private Orders() {}

  /** Returns the theory in which {@code chain} means the given relation. */
  static Worlds<Long> theory(String relation) {
    return THEORIES.computeIfAbsent(
        relation,
        key -> new Worlds<>(PREORDERS, (atom, order) -> holds((Compound) atom, key, order)));
  }

  static RandomFormulas session(SatHandler handler, String relation, int seed) {
    List<Term> things = new ArrayList<>(RandomFormulas.variables(handler, "A", "B", "C"));
    things.addAll(List.of(Atom.of("x"), Atom.of("y")));
    return new RandomFormulas(
        handler,
        theory(relation),
        random ->
            Compound.of(
                random.nextInt(4) == 0 ? "=" : relation,
                RandomFormulas.pick(random, things),
                RandomFormulas.pick(random, things)),
        seed);
  }

  private static boolean holds(Compound atom, String relation, long order) {
    if (atom.arg(0).equals(atom.arg(1))) {
      return atom.is("=", 2) || relation.equals("leq");
    }
    int a = NAMES.indexOf(RandomFormulas.name(atom.arg(0)));
    int b = NAMES.indexOf(RandomFormulas.name(atom.arg(1)));
    return below(order, a, b)
        && (atom.is("=", 2) ? below(order, b, a) : relation.equals("leq") || !below(order, b, a));
  }

  private static boolean below(long order, int a, int b) {
    return a == b || (order >> (a * N + b) & 1) != 0;
  }

  /** Reaches each from the empty one by adding a pair and closing. */
  private static List<Long> preorders() {
    Set<Long> seen = new HashSet<>(Set.of(0L));
    List<Long> found = new ArrayList<>(seen);
    for (int i = 0; i < found.size(); i++) {
      long order = found.get(i);
      for (int pair = 0; pair < N * N; pair++) {
        long closed = order;
        for (int a = 0; a < N; a++) {
          for (int b = 0; below(order, a, pair / N) && b < N; b++) {
            closed |= a != b && below(order, pair % N, b) ? 1L << (a * N + b) : 0;
          }
        }
        boolean constantsDiffer = !below(closed, N - 2, N - 1) || !below(closed, N - 1, N - 2);
        if (constantsDiffer && seen.add(closed)) {
          found.add(closed);
        }
      }
    }
    return found;
  }
}
