package org.chr4j.clauses;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.clauses.Answers.store;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Query;
import org.chr4j.annotations.Rule;
import org.chr4j.clauses.census.CensusAdaptiveHandler;
import org.chr4j.clauses.census.CensusHandler;
import org.chr4j.clauses.parity.ParityAdaptiveHandler;
import org.chr4j.clauses.parity.ParitySatHandler;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** Where there is no backtracking, a predicate runs apart from the store, on ground terms. */
class IsolatedCallsTest {
  @Handler(modes = {Mode.ADAPTIVE, Mode.SAT})
  @Constraint("n(Term value)")
  @Constraint("half(Term value)")
  @Constraint("stuck(Term value)")
  @Rule("n(X) ==> even(X) | halve(X, H), half(H)")
  @Rule("half(0) ==> fail")
  @Rule("stuck(X) ==> spin(X) | true")
  @Rule("even(X) :- 0 =:= X mod 2")
  @Rule("halve(X, H) :- between(0, X, H), H * 2 >= X")
  @Rule("spin(X) :- spin(X)")
  static class Parity {}

  @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
  @Constraint("pet(Term kind)")
  @Constraint("ask")
  @Constraint("furry(long count)")
  @Constraint("quiet")
  @Rule("ask, N is count(pet(K) | has(K, fur)) ==> furry(N)")
  @Rule("ask, absent(pet(K) | has(K, bark)) ==> quiet")
  @Rule("has(Kind, Trait) :- traits(Kind, All), member(Trait, All)")
  @Rule("traits(cat, [fur]). traits(dog, [bark, fur]).")
  @Query("firstTraits :- pet(Kind) | has(Kind, Trait)")
  static class Census {}

  @Test
  void anAdaptiveRuleTakesTheFirstSolutionAndFollowsDeletion() {
    var h = new ParityAdaptiveHandler();
    h.assume(1).tellTerm(h.parseTerm("n(6)"));
    h.assume(2).tellTerm(h.parseTerm("n(7)"));
    assertThat(h.toString()).isEqualTo("{n(6), n(7), half(3)}");
    h.delete(1);
    assertThat(h.toString()).isEqualTo("{n(7)}");
  }

  @Test
  void aGuardWaitsUntilItsInputsAreGround() {
    var h = new ParityAdaptiveHandler();
    Var x = h.newVar("X");
    h.assume(1).tellTerm(h.parseTerm("n(X)", x));
    assertThat(h.toString()).isEqualTo("{n(X)}");
    h.assume(2).equal(x, Terms.of(4));
    assertThat(h.toString()).isEqualTo("{n(4), half(2)}");
    h.delete(2);
    assertThat(h.toString()).isEqualTo("{n(X)}");
  }

  @Test
  void limitsReachIntoTheCall() {
    var h = new ParityAdaptiveHandler();
    h.setLimits(Limits.none().withSteps(1000));
    assertThrows(LimitExceededException.class, () -> h.assume(1).tellTerm(h.parseTerm("stuck(1)")));
    h.assume(2).tellTerm(h.parseTerm("n(2)"));
    assertThat(h.toString()).isEqualTo("{n(2), half(1)}");
  }

  @Test
  void aSatRuleCallsClauses() {
    var h = new ParitySatHandler();
    h.add(h.parseFormula("n(0) ; n(8)"));
    assertThat(h.solve()).isEqualTo(Status.UNKNOWN);
    assertThat(h.currentModel().isTrue(h.half(Terms.of(4)))).isTrue();
    h.add(h.parseFormula("not half(4)"));
    assertThat(h.solve()).isEqualTo(Status.UNSAT);
  }

  @Test
  void aggregatesAbsencesAndQueriesCallClauses() {
    assertThat(store(new CensusHandler(), "pet(cat), pet(eel), ask"))
        .isEqualTo("{pet(cat), pet(eel), ask, furry(1), quiet}");
    var h = new CensusHandler();
    assertThat(store(h, "pet(cat), pet(dog), ask"))
        .isEqualTo("{pet(cat), pet(dog), ask, furry(2)}");
    assertThat(h.firstTraits().stream().map(match -> match.kind() + " " + match.trait()))
        .containsExactly("cat fur", "dog bark");
  }

  @Test
  void theyFollowEditsInAdaptiveMode() {
    var h = new CensusAdaptiveHandler();
    h.assume(1).tellTerm(h.parseTerm("ask"));
    h.assume(2).tellTerm(h.parseTerm("pet(dog)"));
    assertThat(h.toString()).isEqualTo("{pet(dog), ask, furry(1)}");
    h.delete(2);
    assertThat(h.toString()).isEqualTo("{ask, furry(0), quiet}");
  }
}
