package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;

import java.util.Set;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.term.Var;
import org.chr4j.solvers.bounds.BoundsSatHandler;
import org.chr4j.solvers.leq.LeqSatHandler;
import org.chr4j.solvers.theories.examples.ExamplesSatHandler;
import org.chr4j.solvers.theories.paperleq.PaperLeqSatHandler;
import org.chr4j.solvers.theories.paperlt.PaperLtSatHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The worked examples of Gregory Duck's "SMCHR: Satisfiability Modulo Constraint Handling Rules"
 * (2012) and of its extended abstract (2013).
 */
class PapersTest {
  private final ExamplesSatHandler examples = new ExamplesSatHandler();

  @Test
  void example1PropagatesBoundsThroughASum() {
    Goals.solve(examples, "plus(A, B, C), lb(B, 3), ub(B, 10), lb(C, 4), ub(C, 6)");
    assertThat(Goals.store(examples)).containsAtLeast("lb(A,7)", "ub(A,16)");
  }

  @Test
  void example2HasNoPlaceForTwoQueens() {
    String goal =
        """
        range(P, 0, 9), range(Q, 0, 9), (P = 1 ; P = 2), (Q = 1 ; Q = 2),
        not(P = Q), not offset(P, Q, 1), not offset(Q, P, 1)
        """;
    assertThat(Goals.solve(new BoundsSatHandler(), goal)).isEqualTo(Status.UNSAT);
    assertThat(Goals.solve(new BoundsSatHandler(), goal.replace("Q = 2", "Q = 3")))
        .isEqualTo(Status.UNKNOWN);
  }

  @Test
  void example4IsIncomplete() {
    assertThat(Goals.solve(examples, "p")).isEqualTo(Status.UNKNOWN);
    assertThat(Goals.store(examples)).containsExactly("q");
  }

  @Test
  void example5EndsInThePapersStore() {
    PaperLtSatHandler handler = new PaperLtSatHandler();
    assertThat(Goals.solve(handler, "(lt(A, B) ; lt(B, A)), lt(B, C), not lt(A, C)"))
        .isEqualTo(Status.UNKNOWN);
    assertThat(Goals.store(handler))
        .containsExactly("not(lt(A,B))", "lt(B,A)", "lt(B,C)", "not(lt(A,C))");
  }

  @Test
  void example5GeneratesThePapersClauseOnItsFirstBranch() {
    RecordedProof proof =
        RecordedProof.of(new PaperLtSatHandler(), "lt(A, B), lt(B, C), not lt(A, C)", Status.UNSAT);
    assertThat(proof.clausesOf("transitivity"))
        .containsExactly(Set.of("-lt(A,B)", "-lt(B,C)", "lt(A,C)"));
  }

  @Test
  void example11LeavesOutTheEquationThatItDidNotNeed() {
    RecordedProof proof =
        RecordedProof.of(examples, "A = E, lt(A, B), lt(C, A), B = D, D = C", Status.UNSAT);
    assertThat(proof.clausesOf("antisymmetry"))
        .containsExactly(Set.of("-lt(A,B)", "-lt(C,A)", "-B=D", "-D=C"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"neq(A,B) | -A=B", "neq(A,D) | -A=B -B=D", "neq(D,A) | -A=B -B=D", "neq(A,A) | ''"})
  void example13JustifiesWithThePathAlone(String atom, String equations) {
    RecordedProof proof = RecordedProof.of(examples, "A = B, C = B, B = D, " + atom, Status.UNSAT);
    assertThat(proof.clausesOf("neq"))
        .containsExactly(Set.of(("-" + atom + " " + equations).strip().split(" ")));
  }

  @Test
  void abstractExample3CollapsesACycle() {
    PaperLeqSatHandler handler = new PaperLeqSatHandler();
    Var[] x = RandomFormulas.variables(handler, "A", "B", "C").toArray(Var[]::new);
    assertThat(Goals.solve(handler, "leq(A, B), leq(B, C), leq(C, A)", x))
        .isEqualTo(Status.UNKNOWN);
    assertThat(x[0].sameAs(x[1]) && x[0].sameAs(x[2])).isTrue();
    assertThat(Goals.store(handler)).isEmpty();
  }

  @Test
  void abstractExample5MatchesAndTellsNegations() {
    Goals.solve(examples, "not leq(A, B), not leq(B, C)");
    assertThat(Goals.store(examples))
        .containsExactly("not(leq(A,B))", "not(leq(B,C))", "not(leq(A,C))");
  }

  @Test
  void abstractExample6IsUnsatisfiable() {
    String goal = "leq(A, B), leq(B, C), (not leq(A, C) ; A \\= B, A = C)";
    RecordedProof proof = RecordedProof.of(new PaperLeqSatHandler(), goal, Status.UNSAT);
    assertThat(proof.clausesOf("transitivity"))
        .contains(Set.of("-leq(A,B)", "-leq(B,C)", "leq(A,C)"));
    assertThat(proof.clausesOf("antisymmetry"))
        .contains(Set.of("-leq(A,B)", "-leq(B,C)", "-A=C", "A=B"));
    assertThat(Goals.solve(new LeqSatHandler(), goal)).isEqualTo(Status.UNSAT);
  }
}
