package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.sat.Status;
import org.chr4j.solvers.shifts.ShiftsSatHandler;
import org.junit.jupiter.api.Test;

/** A user's rules tell the constraints of solvers that come from class files. */
public class UsedSolversTest {
  @Constraint("task(Term start, long length), ranks(Term a, Term b)")
  @Rule("task(S, L) ==> atLeast(S, 0), not atLeast(S, 11 - L)")
  @Rule("task(S, L), task(T, M) ==> gap(T, S, L) ; gap(S, T, M)")
  @Rule("ranks(A, B) ==> leq(A, B)")
  @Handler(
      modes = Mode.SAT,
      uses = {Bounds.class, Leq.class})
  public static class Shifts {}

  @Test
  void tasksFitExactlyIfTheirLengthsDo() {
    assertThat(solve("task(A, 4), task(B, 3), task(C, 3)")).isEqualTo(Status.UNKNOWN);
    assertThat(solve("task(A, 4), task(B, 4), task(C, 3)")).isEqualTo(Status.UNSAT);
  }

  @Test
  void anEquationFromOneSolverReachesTheOther() {
    assertThat(solve("ranks(A, B), atLeast(A, 5), not atLeast(B, 5)")).isEqualTo(Status.UNKNOWN);
    assertThat(solve("ranks(A, B), ranks(B, A), atLeast(A, 5), not atLeast(B, 5)"))
        .isEqualTo(Status.UNSAT);
  }

  private static Status solve(String formula) {
    ShiftsSatHandler handler = new ShiftsSatHandler();
    handler.add(handler.parseFormula(formula));
    return handler.solve();
  }
}
