package org.chr4j.trace;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.trace.NearMatch;
import org.chr4j.runtime.trace.WhyNot;
import org.chr4j.trace.reach.ReachAdaptiveHandler;
import org.chr4j.trace.shop.ShopHandler;
import org.junit.jupiter.api.Test;

class WhyNotTest {
  private final ShopHandler shop = new ShopHandler();

  private NearMatch nearest(String rule) {
    return shop.trace().whyNot(rule).nearest().get(0);
  }

  @Test
  void anEmptyStoreLacksEveryHead() {
    assertThat(nearest("sell").toString())
        .isEqualTo("no head matches: missing order(I, N) and stock(I, M)");
  }

  @Test
  void aMissingHeadShowsTheValuesKnown() {
    shop.order("tea", 2);
    shop.stock("rice", 9);
    assertThat(shop.trace().whyNot("sell").toString())
        .isEqualTo(
            """
            sell cannot fire:
              order("tea", 2) #1: missing stock("tea", M)
              stock("rice", 9) #2: missing order("rice", N)""");
  }

  @Test
  void theMatchThatPassesMostOfTheGuardComesFirst() {
    shop.stock("tea", 1);
    shop.order("tea", 0);
    shop.order("tea", 2);
    shop.order("rice", 2);
    String before = shop.trace().toString() + shop.trace().counts();
    assertThat(shop.trace().whyNot("sell").toString())
        .isEqualTo(
            """
            sell cannot fire:
              order("tea", 2) #3, stock("tea", 1) #1: M >= N fails with I = "tea", N = 2, M = 1
              order("tea", 0) #2, stock("tea", 1) #1: N > 0 fails with I = "tea", N = 0, M = 1""");
    assertThat(shop.trace().toString() + shop.trace().counts()).isEqualTo(before);
  }

  @Test
  void enumConstantsAndAbsence() {
    shop.recalled("tea");
    shop.sold("tea");
    shop.member(Shop.Tier.SILVER);
    assertThat(nearest("gift").obstacle()).isEqualTo(NearMatch.Obstacle.HEAD_MISSING);
    shop.member(Shop.Tier.GOLD);
    assertThat(nearest("gift").details()).containsExactly("absent(recalled(I))");
  }

  @Test
  void aPropagationThatHasFiredMatches() {
    shop.member(Shop.Tier.GOLD);
    shop.sold("tea");
    WhyNot answer = shop.trace().whyNot("gift");
    assertThat(answer.everythingMatches()).isTrue();
    assertThat(answer.toString()).contains("a propagation fires once");
  }

  @Test
  void aGuardThatThrowsIsReportedAndTheHandlerStaysUsable() {
    shop.note(Terms.atom("split"));
    shop.share(0);
    assertThat(nearest("split").obstacle()).isEqualTo(NearMatch.Obstacle.GUARD_THROWS);
    shop.share(4);
    assertThat(nearest("split").obstacle()).isEqualTo(NearMatch.Obstacle.NONE);
  }

  @Test
  void oneConstraintDoesNotFillTwoHeads() {
    var h = new ReachAdaptiveHandler();
    h.assume(1).reached(1);
    assertThat(h.trace().whyNot("once").nearest().get(0).details()).containsExactly("reached(1)");
  }

  @Test
  void aLargeStoreIsSearchedWithinABound() {
    for (int i = 0; i < 1000; i++) {
      shop.order("item" + i, 1);
      shop.stock("other" + i, 1);
    }
    WhyNot answer = shop.trace().whyNot("sell");
    assertThat(answer.exhaustive()).isFalse();
    assertThat(answer.nearest()).hasSize(5);
    assertThat(answer.toString()).contains("cut short");
  }

  @Test
  void anUnknownRuleIsNamedWithTheKnownOnes() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> shop.trace().whyNot("sel")))
        .hasMessageThat()
        .startsWith("no rule is named sel; the rules are [sell, gift");
  }
}
