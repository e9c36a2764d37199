package org.chr4j.trace;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.trace.Derivation;
import org.chr4j.trace.order.OrderHandler;
import org.chr4j.trace.reach.ReachAdaptiveHandler;
import org.chr4j.trace.reach.ReachHandler;
import org.chr4j.trace.shop.ShopHandler;
import org.chr4j.trace.signs.SignsSatHandler;
import org.chr4j.trace.steps.StepsHandler;
import org.junit.jupiter.api.Test;

class WhyTest {
  private static final String REACHED_THREE =
      """
      reached(3) #5  by follow
      +- reached(2) #4  by follow
      |  +- reached(1) #3  given
      |  `- edge(1, 2) #1  given
      `- edge(2, 3) #2  given""";

  @Test
  void plainMode() {
    var h = new ReachHandler();
    h.edge(1, 2);
    h.edge(2, 3);
    h.reached(1);
    assertThat(h.trace().why("reached(3)").toString()).isEqualTo(REACHED_THREE);
    assertThat(h.trace().why(Terms.compound("reached", 3)).toString()).isEqualTo(REACHED_THREE);
  }

  @Test
  void aRevivedConstraintKeepsItsDerivation() {
    var h = new ReachAdaptiveHandler();
    h.assume(1).edge(1, 2);
    h.assume(2).edge(2, 3);
    h.assume(3).reached(1);
    h.assume(4).closed(2);
    assertThat(h.trace().why("edge(2, 3)").toString()).contains("since removed by close");
    h.delete(4);
    assertThat(h.trace().why("edge(2, 3)").toString()).isEqualTo("edge(2, 3) #2  given");
    assertThat(h.trace().why("reached(3)").toString()).isEqualTo(REACHED_THREE);
  }

  @Test
  void aDuplicateThatTakesOverHasItsOwnDerivation() {
    var h = new ReachAdaptiveHandler();
    h.assume(1).reached(2);
    h.assume(2).edge(1, 2);
    h.assume(3).reached(1);
    assertThat(h.trace().why("reached(2)").source()).isEqualTo(Derivation.Source.GOAL);
    h.delete(1);
    assertThat(h.trace().why("reached(2)").rule()).hasValue("follow");
  }

  @Test
  void negativeLiteralsInSatMode() {
    var h = new SignsSatHandler();
    h.add(h.dusty(Terms.atom("road")));
    assertThat(h.solve()).isNotEqualTo(Status.UNSAT);
    Derivation why = h.trace().why("not(rains(road))");
    assertThat(why.rule()).hasValue("fair");
    assertThat(why.premises().get(0).rule()).hasValue("dry");
    assertThat(why.premises().get(0).premises().get(0).source())
        .isEqualTo(Derivation.Source.SOLVER);
    assertThat(h.trace().whyNot("fair").everythingMatches()).isTrue();
    assertThat(h.trace().whyNot("soak").nearest().get(0).details()).containsExactly("rains(X)");
  }

  @Test
  void aLiteralThatARuleToldInAnEarlierSearchIsNotCreditedToIt() {
    var h = new SignsSatHandler();
    Term road = Terms.atom("road");
    assertThat(h.solve(h.rains(road))).isNotEqualTo(Status.UNSAT);
    assertThat(h.trace().why("wet(road)").rule()).hasValue("soak");
    assertThat(h.solve(h.rains(road).not(), h.wet(road))).isNotEqualTo(Status.UNSAT);
    assertThat(h.trace().why("wet(road)").source()).isEqualTo(Derivation.Source.SOLVER);
  }

  @Test
  void variablesInTextAreMatchedByName() {
    var h = new OrderHandler();
    h.tellGoal(h.parseGoal("leq(A, B), leq(B, C)"));
    assertThat(h.trace().why("leq(A,C)").rule()).hasValue("transitivity");
    assertThat(h.trace().why("leq(B, _)").constraint().text()).isEqualTo("leq(B, C)");
    assertThat(assertThrows(IllegalArgumentException.class, () -> h.trace().why("leq(C, A)")))
        .hasMessageThat()
        .isEqualTo("leq(C, A) is neither in the store nor in the trace.");
  }

  @Test
  void aDeepDerivationPrintsInLinearSpace() {
    var h = new StepsHandler();
    h.trace().setLimit(100_000);
    h.down(20_000);
    String text = h.trace().why("down(0)").toString();
    assertThat(text).endsWith("down(20000) #1  given");
    assertThat(text.length()).isLessThan(20_000 * 100);
  }

  @Test
  void sharedPartsArePrintedOnce() {
    var h = new StepsHandler();
    h.rung(0);
    h.rung(1);
    h.upto(200);
    List<String> lines = h.trace().why("rung(200)").toString().lines().toList();
    assertThat(lines.stream().filter(line -> line.endsWith("by climb")).count()).isEqualTo(199);
    assertThat(lines.size()).isLessThan(200 * 5);
  }

  @Test
  void cyclicAndHugeTermsAreShortened() {
    var h = new ShopHandler();
    h.tellGoal(h.parseGoal("note(X), X = f(X)"));
    Term shared = Terms.atom("leaf");
    for (int i = 0; i < 80; i++) {
      shared = Terms.compound("pair", shared, shared);
    }
    h.note(shared);
    assertThat(h.trace().why("note(f(_))").constraint().text()).contains("...");
    assertThat(h.trace().toString().length()).isLessThan(1000);
  }
}
