package org.chr4j.solvers;

import java.util.List;
import java.util.Random;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.solvers.bounds.BoundsSatHandler;
import org.chr4j.solvers.domain.DomainSatHandler;
import org.junit.jupiter.api.Test;

/** Random formulas over the integer solvers' own constraints, with repeated variables too. */
class IntegerPropertiesTest {
  private static final Worlds<long[]> THEORY = new Integers().theory;

  @Test
  void bounds() {
    RandomFormulas.runAll(60, seed -> session(new BoundsSatHandler(), seed));
  }

  @Test
  void domain() {
    RandomFormulas.runAll(60, seed -> session(new DomainSatHandler(), seed));
  }

  private static RandomFormulas session(SatHandler handler, int seed) {
    List<Var> variables = RandomFormulas.variables(handler, "A", "B", "C");
    RandomFormulas session = new RandomFormulas(handler, THEORY, r -> atom(r, variables), seed);
    List<Term> ranges =
        variables.stream().<Term>map(x -> Terms.compound("range", x, -3, 3)).toList();
    ranges.forEach(session::add);
    if (handler instanceof DomainSatHandler) {
      variables.forEach(x -> session.add(Terms.compound("track", x, -3, 3)));
    }
    session.checkSolutionsBy(
        literals -> THEORY.whereAll(literals).intersects(THEORY.whereAll(ranges)));
    return session;
  }

  private static Term atom(Random random, List<Var> variables) {
    Term x = RandomFormulas.pick(random, variables);
    Term y = RandomFormulas.pick(random, variables);
    int k = random.nextInt(7) - 3;
    return switch (random.nextInt(8)) {
      case 0 -> Terms.compound("atLeast", x, k);
      case 1 -> Terms.compound("value", x, k);
      case 2 -> Terms.compound("range", x, k, k + random.nextInt(5) - 1);
      case 3 -> Terms.compound("gap", x, y, k);
      case 4 -> Terms.compound("offset", x, y, k);
      case 5 -> Terms.compound("times", x, k, y);
      default -> Terms.compound("plus", x, y, RandomFormulas.pick(random, variables));
    };
  }
}
