package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chr4j.runtime.sat.Status;
import org.chr4j.solvers.theories.hastylt.HastyLtSatHandler;
import org.chr4j.solvers.theories.paperlt.PaperLtSatHandler;
import org.junit.jupiter.api.Test;

/** The checker must notice a proof that is wrong, or the tests that use it show nothing. */
class ProofCheckerTest {
  private final RecordedProof proof =
      RecordedProof.of(
          new PaperLtSatHandler(), "lt(A, B), lt(C, x), B = C, (lt(x, A) ; x = A)", Status.UNSAT);

  @Test
  void acceptsTheProofAsItIs() {
    assertThat(replay(proof.steps).isRefutation()).isTrue();
  }

  @Test
  void refusesEachReasonWithAnyOneLiteralLeftOut() {
    int shortened = 0;
    for (RecordedProof.Step step : proof.steps) {
      for (int left : step.kind() == RecordedProof.Kind.GENERATED ? step.clause() : new int[0]) {
        int[] rest = Arrays.stream(step.clause()).filter(literal -> literal != left).toArray();
        List<RecordedProof.Step> steps = new ArrayList<>(proof.steps);
        steps.set(steps.indexOf(step), new RecordedProof.Step(step.kind(), rest, step.rule()));
        AssertionError error = assertThrows(AssertionError.class, () -> replay(steps));
        assertThat(error).hasMessageThat().contains("wrongly rules out");
        shortened++;
      }
    }
    assertThat(shortened).isAtLeast(7);
  }

  @Test
  void refusesLearnedClausesWithoutTheGeneratedOnes() {
    List<RecordedProof.Step> steps = new ArrayList<>(proof.steps);
    steps.removeIf(step -> step.kind() == RecordedProof.Kind.GENERATED);
    AssertionError error = assertThrows(AssertionError.class, () -> replay(steps));
    assertThat(error).hasMessageThat().contains("unfounded");
  }

  @Test
  void randomFormulasExposeARuleWhoseReasonIsTooShort() {
    AssertionError error =
        assertThrows(
            AssertionError.class,
            () -> RandomFormulas.runAll(5, s -> Orders.session(new HastyLtSatHandler(), "lt", s)));
    assertThat(error).hasMessageThat().contains("hasty wrongly rules out");
  }

  private ProofChecker replay(List<RecordedProof.Step> steps) {
    ProofChecker checker = new ProofChecker(Orders.theory("lt"));
    proof.replay(checker, steps);
    return checker;
  }
}
