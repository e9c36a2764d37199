package org.chr4j.adaptive;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.runtime.term.Terms.atom;
import static org.chr4j.runtime.term.Terms.compound;

import org.chr4j.adaptive.deep.DeepAdaptiveHandler;
import org.chr4j.adaptive.deep.MarkConstraint;
import org.chr4j.adaptive.order.OrderAdaptiveHandler;
import org.chr4j.adaptive.pairs.AbConstraint;
import org.chr4j.adaptive.pairs.PairsAdaptiveHandler;
import org.chr4j.adaptive.reach.PathConstraint;
import org.chr4j.adaptive.reach.ReachAdaptiveHandler;
import org.chr4j.adaptive.reads.ReadsAdaptiveHandler;
import org.chr4j.adaptive.reads.ValueConstraint;
import org.chr4j.adaptive.sums.SumsAdaptiveHandler;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** The places where a simple scheme of justifications goes wrong. */
class TrapsTest {
  @Test
  void aRedundantEquationTakesOver() {
    var h = new OrderAdaptiveHandler();
    Var a = h.newVar("A"), b = h.newVar("B"), c = h.newVar("C");
    h.assume(1).equal(a, b);
    h.assume(2).equal(b, c);
    h.assume(3).equal(a, c);
    h.delete(1);
    assertThat(a.sameAs(b)).isTrue();
    assertThat(h.labelsOf(b)).contains(3);
    h.delete(3);
    assertThat(a.sameAs(b)).isFalse();
    assertThat(b.sameAs(c)).isTrue();
  }

  @Test
  void aPartlyRedundantEquationTakesOver() {
    var h = new OrderAdaptiveHandler();
    Var a = h.newVar("A"), b = h.newVar("B");
    h.assume(1).equal(a, compound("f", a));
    h.assume(2).equal(compound("g", a, b), compound("g", compound("f", compound("f", a)), 7));
    h.delete(1);
    assertThat(a.sameAs(compound("f", a))).isTrue();
    assertThat(h.labelsOf(a)).containsExactly(2);
    assertThat(b.asInt()).isEqualTo(7);
  }

  @Test
  void anAbsorbedDuplicateTakesOver() {
    var h = new ReachAdaptiveHandler();
    h.assume(1).path(1, 2);
    h.assume(2).path(1, 2);
    h.edge(0, 1);
    h.delete(1);
    assertThat(h.pathConstraints()).hasSize(3);
    assertThat(h.labelsOf(new PathConstraint(0, 2))).containsExactly(2);
    h.delete(2);
    assertThat(h.pathConstraints()).containsExactly(new PathConstraint(0, 1));
  }

  @Test
  void deletingABindingSplitsTheClassAndItsIndex() {
    var h = new SumsAdaptiveHandler();
    Var a = h.newVar("A"), b = h.newVar("B");
    h.cap(b, 50);
    h.sum(a, 100);
    h.sum(b, 10);
    h.assume(1).equal(a, b);
    assertThat(h.explanation()).containsExactly(1);
    h.delete(1);
    h.sum(a, 1);
    h.sum(b, 2);
    assertThat(h.toString()).isEqualTo("{sum(A, 101), sum(B, 12), cap(B, 50)}");
    h.sum(b, 39);
    assertThat(h.isConsistent()).isFalse();
  }

  @Test
  void aConstraintDeletedWithItsBindingLeavesTheIndex() {
    var h = new SumsAdaptiveHandler();
    Var a = h.newVar("A");
    h.assume(1).sum(a, 1);
    h.assume(1).equal(a, atom("x"));
    h.delete(1);
    h.sum(a, 2);
    h.sum(a, 4);
    assertThat(h.toString()).isEqualTo("{sum(A, 6)}");
  }

  @Test
  void factsThatOnlySupportEachOtherGo() {
    var h = new ReachAdaptiveHandler();
    h.edge(1, 2);
    h.edge(2, 1);
    h.assume(1).edge(2, 3);
    assertThat(h.pathConstraints()).hasSize(6);
    h.delete(1);
    assertThat(h.pathConstraints().stream().map(PathConstraint::to).toList())
        .containsExactly(1L, 1L, 2L, 2L);
  }

  @Test
  void goalsPendingAtAFailureRunOnceItIsDeleted() {
    var h = new DeepAdaptiveHandler();
    Var x = h.newVar("X");
    h.assume(1).equal(x, atom("c"));
    h.assume(2).dive(1000, x, atom("d"));
    h.assume(3).watch(atom("a"));
    assertThat(h.explanation()).containsExactly(1, 2);
    assertThat(h.markConstraints()).isEmpty();
    h.delete(1);
    assertThat(x.sameAs(atom("d"))).isTrue();
    assertThat(h.markConstraints()).hasSize(1000 / 50 + 170 / 50);
    assertThat(h.labelsOf(new MarkConstraint(1000))).containsExactly(2);
    assertThat(h.seenConstraints()).hasSize(1);
  }

  @Test
  void partnersNotYetTriedAtAFailureAreTriedOnceItIsDeleted() {
    var h = new PairsAdaptiveHandler();
    for (int i = 1; i <= 5; i++) {
      h.b(Terms.of(i));
    }
    h.assume(1).ban(Terms.of(3));
    h.a(Terms.of(3));
    assertThat(h.explanation()).containsExactly(1);
    h.delete(1);
    assertThat(h.abConstraints()).hasSize(5);
  }

  @Test
  void theHistoryForgetsUndoneFirings() {
    var h = new PairsAdaptiveHandler();
    Var x = h.newVar("X"), y = h.newVar("Y");
    h.a(x);
    h.b(y);
    for (int round = 0; round < 3; round++) {
      h.assume(1).equal(x, y);
      assertThat(h.sameConstraints()).hasSize(1);
      h.delete(1);
      assertThat(h.sameConstraints()).isEmpty();
    }
  }

  @Test
  void theHistoryKeepsTheRest() {
    var h = new PairsAdaptiveHandler();
    Var x = h.newVar("X"), y = h.newVar("Y");
    h.a(x);
    h.b(y);
    h.assume(1).equal(x, y);
    h.delete(1);
    assertThat(h.abConstraints()).containsExactly(new AbConstraint(x, y));
  }

  @Test
  void aBodyDependsOnTheBindingsThatItRead() {
    var h = new ReadsAdaptiveHandler();
    Var x = h.newVar("X"), y = h.newVar("Y");
    h.assume(1).copy(y);
    h.assume(2).equal(x, y);
    h.assume(3).equal(x, Terms.of(4));
    assertThat(h.labelsOf(new ValueConstraint(4))).containsExactly(1, 2, 3).inOrder();
    h.delete(3);
    h.assume(3).equal(x, Terms.of(5));
    assertThat(h.valueConstraints()).containsExactly(new ValueConstraint(5));
  }

  @Test
  void aDeletionFiresNoRuleOnWhatItDidNotTouch() {
    var h = new ReachAdaptiveHandler();
    for (int i = 0; i < 50; i++) {
      h.assume(i).edge(i, i + 1);
    }
    h.setLimits(Limits.none().withSteps(0));
    h.delete(49);
    assertThat(h.pathConstraints()).hasSize(49 * 50 / 2);
  }
}
