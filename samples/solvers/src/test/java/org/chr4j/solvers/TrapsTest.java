package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.term.Var;
import org.chr4j.solvers.leq.LeqSatHandler;
import org.chr4j.solvers.lt.LtSatHandler;
import org.chr4j.solvers.theories.shapes.ShapesSatHandler;
import org.chr4j.solvers.theories.traps.TrapsSatHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The places where rules and a SAT solver meet, and an engine is easily wrong. */
class TrapsTest {
  private final TrapsSatHandler h = new TrapsSatHandler();
  private final Var x = h.newVar("X");
  private final Var y = h.newVar("Y");

  @Test
  void aBodyThatIsTrueAlreadyStillRemovesTheHeads() {
    assertThat(storeOf("a(X), old(X)")).containsExactly("a(X)");
  }

  @Test
  void aBackjumpRestoresARemovedConstraintForLaterPartners() {
    h.add(h.food(x));
    h.solve(h.eater(x));
    assertThat(h.foodConstraints()).isEmpty();
    assertThat(h.solve(h.eater(x).not(), h.cook(x), h.meal(x).not())).isEqualTo(Status.UNSAT);
  }

  @Test
  void aConstraintRemovedAboveItsLevelMeetsPartnersThatCameInBetween() {
    h.add(h.food(x));
    h.add(h.eater(x).implies(h.cook(x)).and(h.eater(x).not().implies(h.cook(x))));
    h.solve(h.eater(x));
    h.solve(h.eater(x).not());
    assertThat(Goals.store(h)).contains("meal(X)");
  }

  @Test
  void aRuleThatRemovesItsOwnBodyPutsItBack() {
    assertThat(storeOf("lb(X, 3), lb(X, 5), lb(X, 4)")).containsExactly("lb(X,5)");
    h.solve(h.lb(x, 7));
    assertThat(h.lbConstraints().stream().map(c -> c.bound())).containsExactly(7L);
    h.solve(h.lb(x, 7).not(), h.lb(x, 1));
    assertThat(h.lbConstraints().stream().map(c -> c.bound())).containsExactly(5L);
  }

  @Test
  void aRemovedBodyIsPutBackAcrossAnEquation() {
    assertThat(storeOf("lb(X, 3), lb(Y, 5), lb(Y, 3), X = Y")).containsExactly("lb(X,5)");
  }

  @Test
  void aLateClauseMayBeFalseOrUnitFarBelowThePresentLevel() {
    // The choice in "onward" is generated after ten levels, on literals of the first two.
    List<Formula> assumed = new ArrayList<>(List.of(h.far(0).not(), h.step(1).not()));
    IntStream.range(0, 10).forEach(i -> assumed.add(h.newBoolean("filler" + i)));
    assumed.add(h.step(0));
    assertThat(h.solve(assumed.toArray(Formula[]::new))).isEqualTo(Status.UNSAT);
    assertThat(h.unsatCore()).containsExactly(assumed.get(0), assumed.get(1), assumed.get(12));
    assumed.remove(1);
    assertThat(h.solve(assumed.toArray(Formula[]::new))).isEqualTo(Status.UNKNOWN);
    assertThat(h.currentModel().isTrue(h.step(1))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a(X), not a(Y), X = Y",
        "X = Y, a(X), not a(Y)",
        "a(f(X)), not a(f(1)), X = Y, Y = 1",
        "old(X), not old(Y), same(X, Y)",
        "not(X = Y), X = Z, Z = Y",
        "other(X, Y), same(Y, X)",
        "X \\= Y, f(X, 1) = f(Y, Z)",
        "f(X) \\= f(Y), X = Y",
        "X = 1, Y = 2, X = Y",
        "X = 1, X = 1.0",
        "X = a, X = \"a\"",
        "X = f(Y), X = g(Y)",
        "X = f(X), Y = f(f(Y)), X \\= Y"
      })
  void equalityRefutes(String goal) {
    assertThat(Goals.solve(h, goal)).isEqualTo(Status.UNSAT);
  }

  @Test
  void anEquationThatComesAfterASearchStillJoinsAtoms() {
    ShapesSatHandler shapes = new ShapesSatHandler();
    Var[] both = {shapes.newVar("X"), shapes.newVar("Y")};
    Goals.solve(shapes, "r(X), not r(Y)", both);
    assertThat(Goals.solve(shapes, "X = Y", both)).isEqualTo(Status.UNSAT);
  }

  @Test
  void atomsThatBecomeEqualAreStoredOnce() {
    assertThat(storeOf("a(X), a(Y), X = Y, a(1), Y = 1")).containsExactly("a(1)");
  }

  @Test
  void atomsThatOnlyRulesMakeAreNotDecidedForTheirOwnSake() {
    h.setLimits(Limits.none().withSteps(1000));
    assertThat(storeOf("step(0), not far(0), not far(1)"))
        .containsExactly("step(0)", "step(1)", "step(2)", "far(2)", "not(far(0))", "not(far(1))");
  }

  @Test
  void firingsAreNotKeptAsClauses() {
    LtSatHandler order = new LtSatHandler();
    List<Var> chain = Stream.generate(order::newVar).limit(60).toList();
    Formula[] links = new Formula[chain.size() - 1];
    Arrays.setAll(links, i -> order.lt(chain.get(i), chain.get(i + 1)));
    order.solve(links);
    assertThat(order.solverStatistics().generatedClauses()).isEqualTo(60 * 59 / 2);
    assertThat(order.solverStatistics().learnedClauses()).isEqualTo(0);
  }

  @Test
  void thousandsOfAtomsMayBecomeEqual() {
    LeqSatHandler order = new LeqSatHandler();
    List<Var> ring = Stream.generate(order::newVar).limit(100).toList();
    for (int i = 0; i < ring.size(); i++) {
      order.add(order.leq(ring.get(i), ring.get((i + 1) % ring.size())));
    }
    assertThat(order.solve()).isEqualTo(Status.SAT);
    assertThat(order.storedTerms()).isEmpty();
  }

  @Test
  void aReasonHasTheEquationsThatAGuardRead() {
    RecordedProof proof =
        RecordedProof.of(h, "big(X), X = Y, Z = 10, Y = Z, W = 3", Status.UNKNOWN);
    assertThat(proof.clausesOf("guard"))
        .containsExactly(Set.of("-big(X)", "-X=Y", "-Y=Z", "-Z=10", "d(X)"));
  }

  @Test
  void aConflictHasTheEquationsThatLeadToTheBodysAtom() {
    Formula joined = h.equal(x, y);
    h.add(h.a(y).not());
    assertThat(h.solve(joined, h.old(x))).isEqualTo(Status.UNSAT);
    assertThat(h.unsatCore()).contains(joined);
    assertThat(h.solve(h.old(x))).isEqualTo(Status.UNKNOWN);
    assertThat(h.currentModel().isTrue(joined)).isFalse();
  }

  @Test
  void oneAtomDoesNotFillTwoHeads() {
    assertThat(storeOf("pair(X, X)")).containsExactly("pair(X,X)");
    assertThat(storeOf("pair(Y, Y), X = Y")).containsExactly("pair(X,X)");
    assertThat(storeOf("pair(X, 1)")).contains("b(X)");
  }

  @Test
  void aRepeatedVariableInAPartnerHeadIsTested() {
    assertThat(storeOf("twin(X, Y), probe(1)")).doesNotContain("c(1)");
    assertThat(storeOf("X = Y")).contains("c(1)");
  }

  @Test
  void headsNeedShareNoVariable() {
    assertThat(storeOf("left(1), right(3), left(2), right(4)"))
        .containsAtLeast("twin(1,3)", "twin(1,4)", "twin(2,3)", "twin(2,4)");
  }

  private List<String> storeOf(String goal) {
    assertThat(Goals.solve(h, goal, x, y)).isEqualTo(Status.UNKNOWN);
    return Goals.store(h);
  }
}
