package org.chr4j.adaptive;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.adaptive.puzzle.PuzzleAdaptiveHandler;
import org.chr4j.adaptive.puzzle.QueenConstraint;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.labelling.Backtracking;
import org.chr4j.runtime.labelling.Labelling;
import org.chr4j.runtime.labelling.Outcome;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LabellingTest {
  private static final int VARIABLES = 6;

  /** Says x = y, or else that x = a and y = b do not both hold. */
  private record Restriction(boolean equates, int x, int a, int y, int b) {
    boolean allows(IntUnaryOperator value) {
      int left = value.applyAsInt(x);
      int right = value.applyAsInt(y);
      return equates ? left == right : left != a || right != b;
    }
  }

  private final PuzzleAdaptiveHandler handler = new PuzzleAdaptiveHandler();

  @ParameterizedTest
  @EnumSource
  void agreesWithBruteForce(Backtracking backtracking) {
    int solved = 0;
    for (int seed = 0; seed < 200; seed++) {
      List<Restriction> problem = randomProblem(new Random(seed));
      var h = new PuzzleAdaptiveHandler();
      List<Var> vars = Stream.generate(h::newVar).limit(VARIABLES).toList();
      for (int label = 0; label < problem.size(); label++) {
        Restriction r = problem.get(label);
        if (r.equates()) {
          h.assume(label).equal(vars.get(r.x()), vars.get(r.y()));
        } else {
          h.assume(label).notBoth(vars.get(r.x()), r.a(), vars.get(r.y()), r.b());
        }
      }
      Outcome outcome = new Labelling(h).variables(vars, List.of(0, 1, 2)).solve(backtracking);
      if (outcome.solved()) {
        solved++;
        assertWithMessage("seed %s", seed).that(allow(problem, i -> vars.get(i).asInt())).isTrue();
        h.delete(outcome.decisions());
      } else {
        List<Restriction> blamed = outcome.conflict().stream().map(problem::get).toList();
        assertWithMessage("seed %s", seed).that(isSolvable(blamed)).isFalse();
      }
      assertThat(h.assumedLabels()).hasSize(problem.size());
      assertThat(vars.stream().allMatch(Var::isUnbound)).isTrue();
    }
    assertThat(solved).isGreaterThan(40);
    assertThat(solved).isLessThan(160);
  }

  /** Only the first of five variables is to blame for the last one's having no value. */
  @ParameterizedTest
  @CsvSource({"CHRONOLOGICAL, 36, 31", "BACKJUMPING, 11, 3", "DYNAMIC, 8, 3"})
  void eachTakesBackNoMoreThanItShould(Backtracking backtracking, long steps, long backtracks) {
    List<Var> vars = Stream.generate(handler::newVar).limit(5).toList();
    handler.notBoth(vars.get(0), 0, vars.get(4), 0);
    handler.notBoth(vars.get(0), 0, vars.get(4), 1);
    Outcome outcome = new Labelling(handler).variables(vars, List.of(0, 1)).solve(backtracking);
    assertThat(vars.stream().map(Var::asInt).toList()).containsExactly(1, 0, 0, 0, 0).inOrder();
    assertThat(List.of(outcome.steps(), outcome.backtracks()))
        .isEqualTo(List.of(steps, backtracks));
  }

  @Test
  void choicesCanTellConstraints() {
    assertThat(queens(3).solve(Backtracking.BACKJUMPING).solved()).isFalse();
    assertThat(queens(8).solve(Backtracking.BACKJUMPING).solved()).isTrue();
    assertThat(handler.queenConstraints().stream().map(QueenConstraint::column).toList())
        .isEqualTo(List.of(0, 4, 7, 5, 2, 6, 1, 3));
  }

  @ParameterizedTest
  @EnumSource
  void aValueOutsideTheDomainIsAConflict(Backtracking backtracking) {
    Var x = handler.newVar();
    handler.assume(Integer.MIN_VALUE).equal(x, Terms.of(7));
    Labelling labelling = new Labelling(handler).variable(x, List.of(1, 2));
    assertThat(labelling.solve(backtracking).conflict()).containsExactly(Integer.MIN_VALUE);
    handler.delete(Integer.MIN_VALUE);
    assertThat(labelling.solve(backtracking).solved()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void anEmptyDomainOrAnInconsistentStoreLeavesNoSolution(Backtracking backtracking) {
    Labelling empty = queens(4).variable(handler.newVar(), List.of());
    assertThat(empty.solve(backtracking).solved()).isFalse();
    handler.assume(5).equal(Terms.of(1), Terms.of(2));
    assertThat(queens(4).solve(backtracking).conflict()).containsExactly(5);
  }

  @Test
  void aSearchThatIsCutShortLeavesNoDecision() {
    Labelling limited = queens(8).maxSteps(20);
    assertThrows(LimitExceededException.class, () -> limited.solve(Backtracking.DYNAMIC));
    assertThat(handler.storedTerms()).isEmpty();

    Labelling interrupted =
        queens(4).choice(List.of(1), (value, label) -> Thread.currentThread().interrupt());
    interrupted.variable(handler.newVar(), List.of(1));
    assertThrows(LimitExceededException.class, () -> interrupted.solve(Backtracking.DYNAMIC));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(handler.assumedLabels()).isEmpty();
  }

  private Labelling queens(int n) {
    List<Integer> columns = IntStream.range(0, n).boxed().toList();
    Labelling labelling = new Labelling(handler);
    for (int row : columns) {
      labelling.choice(columns, (column, label) -> handler.assume(label).queen(row, column));
    }
    return labelling;
  }

  private static List<Restriction> randomProblem(Random random) {
    return Stream.generate(
            () ->
                new Restriction(
                    random.nextInt(30) == 0,
                    random.nextInt(VARIABLES),
                    random.nextInt(3),
                    random.nextInt(VARIABLES),
                    random.nextInt(3)))
        .limit(50)
        .toList();
  }

  private static boolean isSolvable(List<Restriction> problem) {
    return IntStream.range(0, (int) Math.pow(3, VARIABLES))
        .anyMatch(digits -> allow(problem, i -> digits / (int) Math.pow(3, i) % 3));
  }

  private static boolean allow(List<Restriction> problem, IntUnaryOperator value) {
    return problem.stream().allMatch(restriction -> restriction.allows(value));
  }
}
