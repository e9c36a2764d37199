package org.chr4j.adaptive;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.chr4j.adaptive.order.OrderAdaptiveHandler;
import org.chr4j.adaptive.reach.PathConstraint;
import org.chr4j.adaptive.reach.ReachAdaptiveHandler;
import org.chr4j.adaptive.sums.SumsAdaptiveHandler;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  @Test
  void namesTheAssumptionsToBlameUntilOneIsDeleted() {
    var order = new OrderAdaptiveHandler();
    Var a = order.newVar("A"), b = order.newVar("B"), c = order.newVar("C"), d = order.newVar("D");
    order.assume(1).lt(a, b);
    order.assume(2).leq(b, c);
    order.assume(3).leq(c, d);
    order.assume(4).equal(c, a);
    assertThat(order.isConsistent()).isFalse();
    assertThat(order.minimalExplanation()).containsExactly(1, 2, 4);

    order.delete(1);
    assertThat(order.isConsistent()).isTrue();
    assertThat(order.labelsOf(c)).containsExactly(4);
  }

  @Test
  void aMinimalExplanationDropsWhatTheFailureMerelyUsed() {
    var h = new SumsAdaptiveHandler();
    h.assume(1).cap(Terms.atom("k"), 10);
    h.assume(2).sum(Terms.atom("k"), 1);
    h.assume(3).sum(Terms.atom("k"), 20);
    assertThat(h.explanation()).containsExactly(1, 2, 3);
    assertThat(h.minimalExplanation()).containsExactly(1, 3);
  }

  @Test
  void aSecondConflictShowsOnceTheFirstIsRepaired() {
    var h = new ReachAdaptiveHandler();
    h.forbid(1, 2);
    h.assume(1).edge(1, 2);
    h.assume(2).edge(1, 3);
    h.assume(3).edge(3, 2);
    assertThat(h.explanation()).containsExactly(1);
    h.delete(1);
    assertThat(h.explanation()).containsExactly(2, 3);
  }

  @Test
  void aPermanentFailureBlamesNobody() {
    var h = new ReachAdaptiveHandler();
    h.assume(1).edge(5, 6);
    h.forbid(1, 2);
    h.edge(1, 2);
    h.delete(1);
    assertThat(h.isConsistent()).isFalse();
    assertThat(h.explanation()).isEmpty();
    assertThat(h.minimalExplanation()).isEmpty();
  }

  @Test
  void anUnknownGoalIsRefusedEvenWhileNoRuleFires() {
    var h = new ReachAdaptiveHandler();
    h.assume(1).equal(Terms.of(1), Terms.of(2));
    assertThrows(EvaluationException.class, () -> h.tellTerm(h.parseTerm("edge(1, 2), egde(2)")));
    h.delete(1);
    assertThat(h.storedTerms()).isEmpty();
  }

  @Test
  void aConstraintThatIsNotStoredHasNoLabels() {
    var h = new ReachAdaptiveHandler();
    var refusal =
        assertThrows(IllegalArgumentException.class, () -> h.labelsOf(new PathConstraint(1, 2)));
    assertThat(refusal).hasMessageThat().contains("not in the store");
  }
}
