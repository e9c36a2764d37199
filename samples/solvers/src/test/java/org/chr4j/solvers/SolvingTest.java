package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.sat.Statistics;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.term.Var;
import org.chr4j.solvers.bounds.BoundsSatHandler;
import org.chr4j.solvers.lt.LtSatHandler;
import org.chr4j.solvers.theories.Moody;
import org.chr4j.solvers.theories.moody.MoodySatHandler;
import org.junit.jupiter.api.Test;

/** Stopping, going on, cores, enumeration and errors. */
class SolvingTest {
  private final LtSatHandler h = new LtSatHandler();
  private final Var a = h.newVar("A");
  private final Var b = h.newVar("B");
  private final Var c = h.newVar("C");

  @Test
  void aSearchInWhichNoRuleFiresStopsAndGoesOn() {
    h.add(Goals.pigeons(5, i -> h.newBoolean("p" + i)));
    h.setLimits(Limits.none().withSteps(10));
    int stops = 0;
    for (; h.solve() == Status.STOPPED; stops++) {
      assertThrows(IllegalStateException.class, h::currentModel);
      assertThat(stops).isLessThan(1000);
    }
    assertThat(stops).isGreaterThan(3);
    assertThat(h.solve()).isEqualTo(Status.UNSAT);
  }

  @Test
  void anInterruptStopsTheSearchAndStaysSet() {
    h.add(h.lt(a, b).or(h.lt(b, a)));
    Thread.currentThread().interrupt();
    Status status = h.solve();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(status).isEqualTo(Status.STOPPED);
    assertThat(h.stopReason()).isPresent();
    assertThat(h.solve()).isEqualTo(Status.SAT);
  }

  @Test
  void aLimitStopsRulesThatNeverEnd() {
    BoundsSatHandler ints = new BoundsSatHandler();
    ints.setLimits(Limits.none().withSteps(5000));
    assertThat(Goals.solve(ints, "atLeast(X, 0), gap(Y, X, 1), gap(Z, Y, 1), gap(X, Z, 1)"))
        .isEqualTo(Status.STOPPED);
  }

  @Test
  void progressIsReportedAndItsCallbackMayInterrupt() {
    h.add(Goals.pigeons(9, i -> h.newBoolean("p" + i)));
    List<Statistics> reports = new ArrayList<>();
    h.onProgress(
        statistics -> {
          reports.add(statistics);
          Thread.currentThread().interrupt();
        });
    Status status = h.solve();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(status).isEqualTo(Status.STOPPED);
    assertThat(reports.get(0).conflicts()).isGreaterThan(0);
  }

  @Test
  void aCoreNamesOnlyTheAssumptionsToBlame() {
    Formula idle = h.newBoolean("idle");
    Formula up = h.lt(a, b).and(h.lt(b, c));
    Formula down = h.lt(c, a).or(h.equal(a, c));
    assertThat(h.solve(idle, up, down)).isEqualTo(Status.UNSAT);
    assertThat(h.unsatCore()).containsExactly(up, down);
    assertThat(h.solve(idle, up)).isEqualTo(Status.SAT);
    assertThat(h.unsatCore()).isEmpty();
    h.add(up.and(down));
    assertThat(h.solve()).isEqualTo(Status.UNSAT);
    assertThat(h.solve(idle)).isEqualTo(Status.UNSAT);
    assertThat(h.unsatCore()).isEmpty();
  }

  @Test
  void enumerationLeavesTheHandlerWhole() {
    h.add(h.lt(a, b).xor(h.lt(b, a)));
    h.add(h.lt(b, c).xor(h.lt(c, b)));
    h.add(h.lt(a, c).xor(h.lt(c, a)));
    assertThat(h.solutions().toList()).hasSize(6);
    assertThat(h.solutions(List.of(h.lt(a, b))).toList()).hasSize(2);
    assertThat(h.solutions().toList()).hasSize(6);
    h.setLimits(Limits.none().withSteps(0));
    assertThrows(LimitExceededException.class, () -> assertThat(h.solutions().toList()).isEmpty());
  }

  @Test
  void theClausesOfAFormulaAreLinearInItsSize() {
    RecordedProof proof = new RecordedProof();
    h.setProofLog(proof);
    Formula parity = h.newBoolean("first");
    for (int i = 0; i < 10_000; i++) {
      parity = parity.xor(h.newBoolean("next"));
    }
    h.add(parity);
    assertThat(proof.steps.size()).isAtMost(4 * 10_000 + 2);
    assertThat(h.solve()).isEqualTo(Status.SAT);
    assertThat(h.currentModel().isTrue(parity)).isTrue();
  }

  @Test
  void anExceptionFromAGuardLeavesTheHandlerUsable() {
    Moody rules = new Moody();
    MoodySatHandler moody = new MoodySatHandler(rules);
    moody.add(moody.parseFormula("item(1), item(2), not seen(2), (item(3) ; item(4))"));
    for (long item : new long[] {2, 3}) {
      rules.refused = item;
      assertThrows(UnsupportedOperationException.class, () -> moody.solve(moody.item(3)));
      assertThrows(IllegalStateException.class, moody::currentModel);
    }
    rules.refused = 0;
    assertThat(moody.solve(moody.item(3), moody.seen(3).not())).isEqualTo(Status.UNKNOWN);
    assertThat(Goals.store(moody)).containsAtLeast("item(1)", "seen(1)", "seen(-2)", "seen(-3)");
  }

  @Test
  void overflowInABodyIsAnErrorThatNamesTheRule() {
    MoodySatHandler moody = new MoodySatHandler(new Moody());
    Formula huge = moody.twice(Long.MAX_VALUE);
    assertThat(assertThrows(EvaluationException.class, () -> moody.solve(huge)))
        .hasMessageThat()
        .contains("double_it");
    assertThat(moody.solve(huge.not(), moody.twice(4))).isEqualTo(Status.UNKNOWN);
    assertThat(Goals.store(moody)).contains("seen(8)");
  }

  @Test
  void aFormulaOfAnotherHandlerIsRefusedWhole() {
    Formula mixed = Formula.FALSE.and(new LtSatHandler().newBoolean("foreign"));
    assertThrows(IllegalArgumentException.class, () -> h.add(mixed));
    assertThat(h.solve()).isEqualTo(Status.SAT);
  }
}
