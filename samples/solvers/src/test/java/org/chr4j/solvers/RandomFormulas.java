package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.Model;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** Random formulas as terms, and a session of calls that is held against a theory's worlds. */
final class RandomFormulas {
  static final List<String> CONNECTIVES = List.of(",", ";", "implies", "iff", "xor");

  /** How many searches answered UNSAT, and how many a solution. */
  private int refuted;

  private int solved;

  private final Function<Random, Term> atoms;
  private final Set<Term> used = new LinkedHashSet<>();
  private final List<Term> added = new ArrayList<>();
  private final SatHandler handler;
  private final Worlds<?> theory;
  private final ProofChecker proof;
  private final Random random;

  /** Says whether the atoms and negated atoms of a solution can hold together. */
  private Predicate<List<Term>> isConsistent;

  RandomFormulas(SatHandler handler, Worlds<?> theory, Function<Random, Term> atoms, int seed) {
    this.handler = handler;
    this.theory = theory;
    this.atoms = atoms;
    this.proof = new ProofChecker(theory);
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.isConsistent = literals -> !theory.whereAll(literals).isEmpty();
    handler.setProofLog(proof);
    handler.setSeed(seed);
  }

  /** For a theory of which the worlds are only a sample. */
  void checkSolutionsBy(Predicate<List<Term>> isConsistent) {
    this.isConsistent = isConsistent;
  }

  void add(Term formula) {
    added.add(formula);
    handler.add(build(formula));
  }

  /** Adds formulas until they are UNSAT, and solves with and without assumptions on the way. */
  void run() {
    for (int round = 0; round < 8; round++) {
      add(formula(3));
      add(Compound.of(";", literal(), literal()));
      solve(List.of(literal(), literal(), literal()));
      if (!solve(List.of())) {
        assertThat(proof.isRefutation()).isTrue();
        return;
      }
    }
  }

  /** Checks that enumeration gives each consistent way to satisfy the formulas once. */
  void enumerate() {
    add(formula(2));
    add(formula(2));
    List<Term> goalAtoms = List.copyOf(used);
    List<BitSet> meanings = goalAtoms.stream().map(theory::where).toList();
    Set<List<Boolean>> expected = new HashSet<>();
    theory.whereAll(added).stream()
        .forEach(world -> expected.add(meanings.stream().map(set -> set.get(world)).toList()));
    List<Formula> formulas = goalAtoms.stream().map(handler::termFormula).toList();
    assertWithMessage("%s", added)
        .that(handler.solutions().map(m -> formulas.stream().map(m::isTrue).toList()).toList())
        .containsExactlyElementsIn(expected);
  }

  private boolean solve(List<Term> assumed) {
    Formula[] assumptions = assumed.stream().map(this::build).toArray(Formula[]::new);
    List<Term> all = new ArrayList<>(added);
    handler.setLimits(random.nextBoolean() ? Limits.none() : Limits.none().withSteps(3));
    Status status = handler.solve(assumptions);
    while (status == Status.STOPPED) {
      status = handler.solve(assumptions);
    }
    if (status == Status.UNSAT) {
      refuted++;
      List<Term> core =
          handler.unsatCore().stream()
              .map(f -> assumed.get(List.of(assumptions).indexOf(f)))
              .toList();
      all.addAll(core);
      assertWithMessage("UNSAT: %s", all).that(theory.whereAll(all).isEmpty()).isTrue();
      assertWithMessage("proof of %s", all).that(proof.refutes(core)).isTrue();
      return false;
    }
    solved++;
    all.addAll(assumed);
    Model model = handler.currentModel();
    Predicate<Term> isTrue = atom -> model.isTrue(handler.termFormula(atom));
    Worlds<Model> solution = new Worlds<>(List.of(model), (atom, world) -> isTrue.test(atom));
    assertWithMessage("solution of %s", all).that(solution.whereAll(all).isEmpty()).isFalse();
    List<Term> literals =
        used.stream().map(a -> isTrue.test(a) ? a : Compound.of("not", a)).toList();
    assertWithMessage("consistency of %s", literals).that(isConsistent.test(literals)).isTrue();
    return true;
  }

  private Term formula(int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return literal();
    }
    Term formula = Compound.of(pick(random, CONNECTIVES), formula(depth - 1), formula(depth - 1));
    return random.nextInt(5) == 0 ? Compound.of("not", formula) : formula;
  }

  private Term literal() {
    Term atom = atoms.apply(random);
    used.add(atom);
    return random.nextInt(3) == 0 ? Compound.of("not", atom) : atom;
  }

  /** Takes both ways to a formula: the methods of Formula, and the reader of terms. */
  private Formula build(Term term) {
    if (!(term instanceof Compound c && CONNECTIVES.contains(c.name())) || random.nextBoolean()) {
      return handler.termFormula(term);
    }
    Formula left = build(c.arg(0));
    Formula right = build(c.arg(1));
    return switch (c.name()) {
      case "," -> left.and(right);
      case ";" -> left.or(right);
      case "implies" -> left.implies(right);
      case "iff" -> left.iff(right);
      default -> left.xor(right);
    };
  }

  static <T> T pick(Random random, List<? extends T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Runs a session for each seed, and checks that both answers were common. */
  static void runAll(int seeds, Function<Integer, RandomFormulas> sessions) {
    int refuted = 0;
    int solved = 0;
    for (int seed = 0; seed < seeds; seed++) {
      RandomFormulas session = sessions.apply(seed);
      try {
        session.run();
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed + ": " + failure, failure);
      }
      refuted += session.refuted;
      solved += session.solved;
    }
    assertThat(Math.min(refuted, solved)).isAtLeast(seeds / 2);
  }

  /** Returns the name of a variable or a constant, without looking through bindings. */
  static String name(Term term) {
    return term instanceof Var variable ? variable.name() : term.toString();
  }

  /** Returns a term as it was written, without spaces. */
  static String written(Term term) {
    if (!(term instanceof Compound c)) {
      return name(term);
    }
    List<String> arguments = c.args().stream().map(RandomFormulas::written).toList();
    return c.is("=", 2)
        ? String.join("=", arguments)
        : c.name() + "(" + String.join(",", arguments) + ")";
  }

  static List<Var> variables(SatHandler handler, String... names) {
    return Arrays.stream(names).map(handler::newVar).toList();
  }
}
