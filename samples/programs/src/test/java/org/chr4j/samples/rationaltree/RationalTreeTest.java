package org.chr4j.samples.rationaltree;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.samples.rationaltree.Solver.Eq;
import org.chr4j.samples.rationaltree.solver.SolverHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTreeTest {
  private static final String EXAMPLE_2 = "X eq f(Y, f(a, X)), X eq f(a, X)";
  private static final String ONE_SYMBOL = "X eq f(Y, f(f(X, Y), X)), X eq f(f(X, Y), X)";

  private static SolverHandler solver(TermOrder order) {
    SolverHandler solver = new SolverHandler(new Solver(order));
    solver.trace().setLimit(0);
    solver.setLimits(Limits.none().withSteps(20_000));
    return solver;
  }

  private static SolverHandler solved(TermOrder order, String text) {
    SolverHandler solver = solver(order);
    RationalTree.read(solver, text).forEach(solver::eq);
    return solver;
  }

  private static Term randomTerm(Random random, List<Var> variables, int depth) {
    int kind = random.nextInt(depth == 0 ? 11 : 24);
    if (kind < 10) {
      return variables.get(random.nextInt(variables.size()));
    } else if (kind == 10) {
      return Terms.atom(random.nextBoolean() ? "a" : "b");
    }
    Term first = randomTerm(random, variables, depth - 1);
    return kind == 11
        ? Compound.of(random.nextBoolean() ? "f" : "g", first)
        : Compound.of("f", first, randomTerm(random, variables, depth - 1));
  }

  private static List<Eq> randomProblem(SolverHandler solver, long seed) {
    Random random = new Random(seed);
    List<Var> variables = Stream.generate(solver::newVar).limit(5).toList();
    return Stream.generate(
            () -> new Eq(randomTerm(random, variables, 2), randomTerm(random, variables, 3)))
        .limit(1 + random.nextInt(4))
        .toList();
  }

  /** Returns the rules' solved form, if there is one, and leaves the store empty. */
  private static Optional<List<Eq>> solvedForm(SolverHandler solver, List<Eq> problem) {
    Checkpoint checkpoint = solver.newCheckpoint();
    try (checkpoint) {
      problem.forEach(solver::eq);
      return Optional.of(solver.eqConstraints());
    } catch (FailureException clash) {
      return Optional.empty();
    }
  }

  /** Applies the runtime's unification, looks at the result if there is one, and undoes it. */
  private static <T> Optional<T> unified(SolverHandler solver, List<Eq> problem, Supplier<T> look) {
    Checkpoint checkpoint = solver.newCheckpoint();
    try (checkpoint) {
      problem.forEach(eq -> solver.equal(eq.left(), eq.right()));
      return Optional.of(look.get());
    } catch (FailureException clash) {
      return Optional.empty();
    }
  }

  private static boolean hold(List<Eq> equations) {
    return equations.stream().allMatch(eq -> eq.left().sameAs(eq.right()));
  }

  private static boolean agreesWithUnification(SolverHandler solver, List<Eq> problem) {
    Optional<List<Eq>> form = solvedForm(solver, problem);
    assertWithMessage("%s", problem)
        .that(form.isPresent())
        .isEqualTo(unified(solver, problem, () -> true).isPresent());
    form.ifPresent(
        solved -> {
          assertThat(solved.stream().allMatch(eq -> eq.left().isUnbound())).isTrue();
          assertThat(solved.stream().map(Eq::left).toList()).containsNoDuplicates();
          assertThat(unified(solver, problem, () -> hold(solved))).hasValue(true);
          assertThat(unified(solver, solved, () -> hold(problem))).hasValue(true);
        });
    return form.isPresent();
  }

  private static long size(List<Eq> problem) {
    return problem.stream()
        .mapToLong(eq -> TermOrder.size(eq.left()) + TermOrder.size(eq.right()))
        .sum();
  }

  @ParameterizedTest
  @EnumSource
  void solvesTheIntroductoryExamples(TermOrder order) {
    assertThat(solved(order, "h(a, f(Y)) eq h(Y, f(a))").toString()).isEqualTo("{Y eq a}");
    assertThat(solved(order, "X eq f(X), X eq f(f(X))").toString()).isEqualTo("{X eq f(X)}");
    assertThrows(FailureException.class, () -> solved(order, "f(X) eq g(X)"));
    assertThrows(FailureException.class, () -> solved(order, "f(X) eq f(X, X)"));
  }

  @Test
  void theSizeAndMeasureOrdersDisagreeWhereThePaperSays() {
    SolverHandler solver = solver(TermOrder.SIZE);
    Term deep = solver.parseTerm("f(f(f(a)))");
    Term wide = solver.parseTerm("f(a, a, a, a)");
    assertThat(TermOrder.SIZE.compare(deep, wide)).isLessThan(0);
    assertThat(TermOrder.MEASURE.compare(wide, deep)).isLessThan(0);
    assertThat(size(RationalTree.read(solver, "X eq f(b), f(b) eq h(a)"))).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(strings = {EXAMPLE_2, ONE_SYMBOL})
  void example2EndsUnlessTheOrderIsStandardAndTheTermsNested(String text) {
    for (TermOrder order : List.of(TermOrder.SIZE, TermOrder.MEASURE)) {
      SolverHandler solver = solver(order);
      assertThat(agreesWithUnification(solver, RationalTree.read(solver, text))).isTrue();
    }
    LimitExceededException stop =
        assertThrows(LimitExceededException.class, () -> solved(TermOrder.STANDARD, text));
    assertThat(stop.reason()).isEqualTo(LimitExceededException.Reason.STEPS);

    SolverHandler solver = solver(TermOrder.STANDARD);
    List<Eq> flat = Flattening.flatten(RationalTree.read(solver, text), solver::newVar);
    assertThat(agreesWithUnification(solver, flat)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"SIZE", "MEASURE"})
  void agreesWithTheRuntimesUnification(TermOrder order) {
    int solvable = 0;
    for (long seed = 0; seed < 300; seed++) {
      SolverHandler solver = solver(order);
      solvable += agreesWithUnification(solver, randomProblem(solver, seed)) ? 1 : 0;
    }
    assertThat(solvable).isGreaterThan(50);
    assertThat(solvable).isLessThan(250);
  }

  @ParameterizedTest
  @EnumSource
  void flatteningKeepsTheSolutionsInLinearSize(TermOrder order) {
    for (long seed = 0; seed < 60; seed++) {
      SolverHandler solver = solver(order);
      List<Eq> problem = randomProblem(solver, seed);
      List<Eq> flat = Flattening.flatten(problem, solver::newVar);
      assertThat(size(flat)).isAtMost(3 * size(problem));
      for (Eq eq : flat) {
        assertThat(eq.left().isUnbound()).isTrue();
        if (eq.right() instanceof Compound compound) {
          assertThat(compound.args().stream().allMatch(Term::isUnbound)).isTrue();
        }
      }
      agreesWithUnification(solver, flat);
      Term sides =
          Terms.list(problem.stream().map(eq -> Terms.list(eq.left(), eq.right())).toList());
      Supplier<List<Object>> look = () -> List.of(hold(problem), Terms.variables(sides).size());
      assertThat(unified(solver, flat, look)).isEqualTo(unified(solver, problem, look));
    }
  }

  @Test
  void firingsAreAtMostTwiceTheProblemMeasure() {
    for (long seed = 0; seed < 100; seed++) {
      SolverHandler solver = solver(TermOrder.MEASURE);
      List<Eq> problem = randomProblem(solver, seed);
      long measure = 0;
      for (Eq eq : problem) {
        long left = TermOrder.measure(eq.left()).longValueExact();
        long right = TermOrder.measure(eq.right()).longValueExact();
        measure += 1 + left + right;
        if (eq.left().isUnbound() != eq.right().isUnbound()) {
          measure += eq.left().isUnbound() ? right : left;
        }
      }
      solvedForm(solver, problem);
      assertThat(RationalTree.firings(solver)).isAtMost(2 * measure);
    }
  }

  /**
   * The paper's query Q(n), which has a derivation of exponential length unless it is flattened.
   */
  private static List<Eq> worstCase(Var x, int n) {
    List<Eq> query = new ArrayList<>();
    Term upper = x;
    Term lower = x;
    for (int i = 1; i <= n; i++) {
      Term nextUpper = Compound.of("f", lower, x);
      lower = Compound.of("f", x, upper);
      upper = nextUpper;
      query.add(new Eq(x, lower));
    }
    query.addAll(List.of(new Eq(x, upper), new Eq(x, lower)));
    return query;
  }

  @ParameterizedTest
  @EnumSource
  void firingsOnFlatProblemsGrowAtMostQuadratically(TermOrder order) {
    double firstRatio = 0;
    for (int n : new int[] {2, 4, 8, 16}) {
      SolverHandler solver = solver(order);
      List<Eq> flat = Flattening.flatten(worstCase(solver.newVar(), n), solver::newVar);
      flat.forEach(solver::eq);
      double ratio = RationalTree.firings(solver) / Math.pow((double) size(flat), 2);
      firstRatio = n == 2 ? ratio : firstRatio;
      assertThat(ratio).isGreaterThan(0.0);
      assertWithMessage("firings per squared size of Q(%s)", n).that(ratio).isAtMost(firstRatio);
    }
  }
}
