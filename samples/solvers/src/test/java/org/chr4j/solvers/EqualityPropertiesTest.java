package org.chr4j.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.solvers.theories.shapes.ShapesSatHandler;
import org.junit.jupiter.api.Test;

/** Constants and compound terms in equations, heads, guards and bodies. */
class EqualityPropertiesTest {
  private static final List<String> NAMES = List.of("A", "B", "C");
  private static final List<Term> VALUES =
      List.of(
          Terms.of(1),
          Terms.of(2),
          Terms.compound("f", 1),
          Terms.compound("f", 2),
          Terms.compound("f", Terms.compound("f", 1)),
          Terms.compound("g", 1, 2),
          Terms.compound("g", 2, 2));

  /** Three values, and a number from which p, q and r take their arbitrary parts. */
  private static final Worlds<long[]> THEORY =
      new Worlds<>(Worlds.tuples(4, 0, VALUES.size() - 1), (atom, w) -> holds((Compound) atom, w));

  @Test
  void reasonsHoldAndSolutionsAgreeWithTheBindings() {
    RandomFormulas.runAll(
        30,
        seed -> {
          ShapesSatHandler handler = new ShapesSatHandler();
          List<Var> variables = RandomFormulas.variables(handler, "A", "B", "C");
          RandomFormulas session =
              new RandomFormulas(handler, THEORY, random -> atom(random, variables), seed);
          session.checkSolutionsBy(EqualityPropertiesTest::agreesWithBindings);
          return session;
        });
  }

  private static Term atom(Random random, List<Var> variables) {
    return random.nextBoolean()
        ? Compound.of("=", term(random, variables), term(random, variables))
        : Compound.of(RandomFormulas.pick(random, List.of("p", "q", "r")), term(random, variables));
  }

  private static Term term(Random random, List<Var> variables) {
    return switch (random.nextInt(9)) {
      case 0 -> Terms.of(1 + random.nextInt(2));
      case 1, 2 -> Compound.of("f", term(random, variables));
      case 3 -> Compound.of("g", term(random, variables), term(random, variables));
      default -> RandomFormulas.pick(random, variables);
    };
  }

  private static boolean holds(Compound atom, long[] world) {
    Term first = ground(atom.arg(0), world);
    return atom.is("=", 2)
        ? first.equals(ground(atom.arg(1), world))
        : holds(atom.name(), first, world[3]);
  }

  private static boolean holds(String predicate, Term value, long salt) {
    boolean arbitrary = new Random(Objects.hash(predicate, value, salt) * 7919L).nextInt(3) > 0;
    return switch (predicate) {
      case "p" -> arbitrary && !value.equals(Terms.of(2));
      case "q" -> arbitrary && !(value instanceof Compound c && c.is("g", 2) && isDouble(c));
      default ->
          arbitrary || (holds("p", value, salt) && holds("q", Compound.of("f", value), salt));
    };
  }

  private static boolean isDouble(Compound pair) {
    return pair.arg(0).sameAs(pair.arg(1));
  }

  private static Term ground(Term term, long[] world) {
    if (term instanceof Compound c) {
      return Compound.of(
          c.name(), c.args().stream().map(a -> ground(a, world)).toArray(Term[]::new));
    }
    return term instanceof Var v ? VALUES.get((int) world[NAMES.indexOf(v.name())]) : term;
  }

  /** The bindings are a witness: under them equations decide themselves and no rule is broken. */
  private static boolean agreesWithBindings(List<Term> literals) {
    List<Compound> holding = new ArrayList<>();
    List<Compound> denied = new ArrayList<>();
    for (Term literal : literals) {
      Compound c = (Compound) literal;
      (c.is("not", 1) ? denied : holding).add(c.is("not", 1) ? (Compound) c.arg(0) : c);
    }
    Predicate<Term> holds = atom -> holding.stream().anyMatch(atom::sameAs);
    return holding.stream().allMatch(atom -> atom.is("=", 2) ? isDouble(atom) : isAllowed(atom))
        && denied.stream()
            .noneMatch(
                atom ->
                    atom.is("=", 2)
                        ? isDouble(atom)
                        : holds.test(atom)
                            || (atom.is("r", 1)
                                && holds.test(Compound.of("p", atom.arg(0)))
                                && holds.test(Compound.of("q", Compound.of("f", atom.arg(0))))));
  }

  private static boolean isAllowed(Compound atom) {
    Term argument = atom.arg(0).deref();
    return !(atom.is("p", 1) && argument.equals(Terms.of(2)))
        && !(atom.is("q", 1) && argument instanceof Compound c && c.is("g", 2) && isDouble(c));
  }
}
