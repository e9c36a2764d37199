package org.chr4j.solvers;

import java.util.List;
import java.util.Random;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.solvers.sets.SetsSatHandler;
import org.junit.jupiter.api.Test;

/** Random formulas over three sets of three possible elements, against all 512 choices. */
class SetPropertiesTest {
  private static final int N = 3;
  private static final Worlds<long[]> THEORY =
      new Worlds<>(Worlds.tuples(3, 0, (1 << N) - 1), (atom, w) -> holds((Compound) atom, w));

  @Test
  void agreesWithBruteForce() {
    RandomFormulas.runAll(50, SetPropertiesTest::session);
  }

  @Test
  void enumerationFindsEachSolutionOnce() {
    for (int seed = 0; seed < 30; seed++) {
      session(seed).enumerate();
    }
  }

  private static RandomFormulas session(int seed) {
    SetsSatHandler handler = new SetsSatHandler();
    List<Var> sets = RandomFormulas.variables(handler, "A", "B", "C");
    RandomFormulas session = new RandomFormulas(handler, THEORY, r -> atom(r, sets), seed);
    session.add(Terms.compound("universe", N));
    sets.forEach(set -> session.add(Compound.of("set", set)));
    return session;
  }

  private static Term atom(Random random, List<Var> sets) {
    Term a = RandomFormulas.pick(random, sets);
    Term b = RandomFormulas.pick(random, sets);
    String name =
        RandomFormulas.pick(
            random,
            List.of(
                "member",
                "subset",
                "disjoint",
                "union",
                "intersection",
                "difference",
                "minSize",
                "size"));
    return switch (name) {
      case "member" -> Terms.compound(name, random.nextInt(N + 2) - 1, a);
      case "minSize", "size" -> Terms.compound(name, a, random.nextInt(N + 3) - 1);
      case "subset", "disjoint" -> Compound.of(name, a, b);
      default -> Compound.of(name, RandomFormulas.pick(random, sets), a, b);
    };
  }

  private static boolean holds(Compound atom, long[] world) {
    long[] x = atom.args().stream().mapToLong(argument -> value(argument, world)).toArray();
    return switch (atom.name()) {
      case "universe" -> x[0] == N;
      case "set", "decide" -> true;
      case "member" -> x[0] >= 0 && (x[1] >> x[0] & 1) != 0;
      case "subset" -> (x[0] & ~x[1]) == 0;
      case "disjoint" -> (x[0] & x[1]) == 0;
      case "union" -> x[0] == (x[1] | x[2]);
      case "intersection" -> x[0] == (x[1] & x[2]);
      case "difference" -> x[0] == (x[1] & ~x[2]);
      case "minSize" -> Long.bitCount(x[0]) >= x[1];
      case "size" -> Long.bitCount(x[0]) == x[1];
      case "escapes" -> countBelow(x[0] & ~x[1], x[2]) > 0;
      case "meets" -> countBelow(x[0] & x[1], x[2]) > 0;
      case "count" -> countBelow(x[0], x[1]) >= x[2];
      default -> throw new AssertionError(atom);
    };
  }

  private static int countBelow(long set, long limit) {
    return limit <= 0 ? 0 : Long.bitCount(set & ((1L << limit) - 1));
  }

  private static long value(Term term, long[] world) {
    if (!(term instanceof Compound c)) {
      return term instanceof Var set ? world[set.name().charAt(0) - 'A'] : term.asLong();
    }
    long left = value(c.arg(0), world);
    long right = value(c.arg(1), world);
    return c.is("or", 2) ? left | right : left & (c.is("and", 2) ? right : ~right);
  }
}
