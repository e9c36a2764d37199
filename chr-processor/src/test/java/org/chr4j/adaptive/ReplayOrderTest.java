package org.chr4j.adaptive;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.chr4j.adaptive.cascade.CascadeAdaptiveHandler;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** A body that needs a value finds it after a deletion, if it would in a run from scratch. */
class ReplayOrderTest {
  private final CascadeAdaptiveHandler h = new CascadeAdaptiveHandler();
  private final Var x = h.newVar("X");
  private final Var y = h.newVar("Y");

  @Test
  void aDeletionThatLeavesABodyWithoutItsValueIsRefused() {
    h.assume(1).equal(x, Terms.of(1));
    h.assume(2).next(x, y);
    assertThrows(EvaluationException.class, () -> h.delete(1));
    assertThat(h.labelsOf(y)).containsExactly(1, 2);
  }

  @Test
  void aRedundantEquationComesBackBeforeItsReader() {
    h.assume(1).equal(x, Terms.of(1));
    h.assume(2).equal(x, Terms.of(1));
    h.assume(3).next(x, y);
    h.delete(1);
    assertThat(y.asInt()).isEqualTo(2);
  }

  @Test
  void aFailedEquationComesBackBeforeAReaderThatWaitedForTheRepair() {
    h.assume(1).equal(x, Terms.of(1));
    h.assume(2).equal(x, Terms.of(5));
    h.assume(3).next(x, y);
    h.delete(1);
    assertThat(y.asInt()).isEqualTo(6);
  }

  @Test
  void minimisingIsNotStoppedByABodyThatATrialLeavesWithoutItsValue() {
    h.assume(1).equal(x, Terms.of(1));
    h.assume(2).next(x, y);
    h.assume(3).equal(y, Terms.of(7));
    assertThat(h.minimalExplanation()).containsExactly(1, 2, 3);
  }
}
