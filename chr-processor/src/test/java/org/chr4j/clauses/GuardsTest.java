package org.chr4j.clauses;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.clauses.Answers.store;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Rule;
import org.chr4j.annotations.RuleFile;
import org.chr4j.clauses.picking.PickingHandler;
import org.chr4j.clauses.telling.TellingHandler;
import org.chr4j.clauses.traced.TracedHandler;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.trace.NearMatch;
import org.junit.jupiter.api.Test;

/** Guards that call predicates. */
class GuardsTest {
  @Constraint("bag(Term items)")
  @Constraint("big(Term item)")
  @Rule("bag(L) <=> member(X, L), heavy(X) | big(X)")
  @Rule("heavy(X) :- nonvar(X), X > 10")
  static class Picking {}

  @RuleFile("telling.chr")
  static class Telling {}

  @RuleFile("telling.chr")
  @Handler(trace = true)
  static class Traced {}

  @Test
  void aGuardBacktracksToItsFirstSolutionOnly() {
    var h = new PickingHandler();
    assertThat(h.solutions(h.parseGoal("bag([1, 20, 30])")).map(solution -> h.toString()))
        .containsExactly("{big(20)}");
  }

  @Test
  void aGuardThatFailedIsTriedAgainAfterABinding() {
    assertThat(store(new PickingHandler(), "bag([1, X]), X = 11")).isEqualTo("{big(11)}");
  }

  @Test
  void whatAGuardTellsStaysOnlyIfItSucceeds() {
    assertThat(store(new TellingHandler(), "offer(1), offer(2)"))
        .isEqualTo("{offer(1), seen(2), taken(2)}");
  }

  @Test
  void eachMatchHasItsOwnVariables() {
    var h = new TellingHandler();
    store(h, "domain(a, [1, 2]), domain(b, [3, 1]), ban(1)");
    assertThat(h.storedTerms().stream().map(h::printTerm))
        .containsExactly("ban(1)", "domain(a, [2])", "domain(b, [3])");
  }

  @Test
  void aTraceShowsWhatAGuardToldAndTookBack() {
    var h = new TracedHandler();
    assertThat(store(h, "offer(1), offer(2)")).isEqualTo("{offer(1), seen(2), taken(2)}");
    assertThat(h.trace().count("take").firings()).isEqualTo(1);
    assertThat(h.trace().why("taken(2)").toString()).contains("offer(2)");
    assertThat(h.trace().toString()).contains("undo; drop seen(1) #2");
  }

  @Test
  void whyNotLeavesNoBindingAndNoConstraint() {
    var h = new TracedHandler();
    String before = store(h, "ban(1), box(X), offer(1)") + h.trace() + h.trace().counts();
    assertThat(h.trace().whyNot("open").everythingMatches()).isTrue();
    assertThat(h.trace().whyNot("take").nearest().get(0).obstacle())
        .isEqualTo(NearMatch.Obstacle.GUARD_FAILS);
    assertThat(h.toString() + h.trace() + h.trace().counts()).isEqualTo(before);
  }

  @Test
  void eachQuestionHasTheFullAllowanceOfSteps() {
    var h = new TracedHandler();
    store(h, "ban(1), box(X)");
    h.setLimits(Limits.none().withSteps(20));
    for (int i = 0; i < 30; i++) {
      assertThat(h.trace().whyNot("open").everythingMatches()).isTrue();
    }
  }
}
