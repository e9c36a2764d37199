package org.chr4j.samples.orders;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import org.chr4j.samples.Printed;
import org.chr4j.samples.orders.Shop.Due;
import org.chr4j.samples.orders.Shop.Line;
import org.chr4j.samples.orders.Shop.Payment;
import org.chr4j.samples.orders.Shop.Ready;
import org.chr4j.samples.orders.Shop.Suspect;
import org.chr4j.samples.orders.shop.ShopAdaptiveHandler;
import org.junit.jupiter.api.Test;

class OrdersTest {
  private final ShopAdaptiveHandler shop = new ShopAdaptiveHandler();

  @Test
  void theListenersHearOnlyWhatEachEditChanges() {
    assertThat(Printed.by(Orders::main))
        .containsExactly(
            "Ada orders a kettle and two cups",
            "  A1 costs 74.90",
            "She joins the loyalty scheme",
            "  A1 costs 71.16",
            "She makes it 14 cups, which earns a better discount",
            "  A1 costs 202.41",
            "She cancels the kettle, and loses that discount",
            "  A1 costs 166.25",
            "She pays 100.00",
            "  A1 lacks 66.25",
            "She pays the rest",
            "  ship A1",
            "News comes of two more payments on her card between those",
            "  hold A1",
            "The bank takes one back",
            "  ship A1")
        .inOrder();
  }

  @Test
  void aCreditTakesTheVolumeDiscountAway() {
    shop.insertOrder("A", "Ada");
    shop.insertLine(line("200.00"));
    assertThat(shop.dueConstraints()).containsExactly(due("180.00"));

    shop.insertLine(line("-0.01"));
    assertThat(shop.dueConstraints()).containsExactly(due("199.99"));
    assertThat(shop.discountConstraints()).isEmpty();
  }

  @Test
  void equalLinesCountTwiceAndAreCancelledOneAtATime() {
    shop.insertOrder("A", "Ada");
    shop.insertLine(line("10.00"));
    shop.insertLine(line("10.00"));
    assertThat(shop.dueConstraints()).containsExactly(due("20.00"));

    assertThat(shop.removeLine(line("10.00"))).isTrue();
    assertThat(shop.dueConstraints()).containsExactly(due("10.00"));
    assertThat(shop.removeLine(line("10.00"))).isTrue();
    assertThat(shop.removeLine(line("10.00"))).isFalse();
    assertThat(shop.dueConstraints()).containsExactly(due("0.00"));
    assertThat(shop.readyConstraints()).isEmpty();
  }

  @Test
  void aPaymentExactlyTenMinutesOldIsOutsideTheWindow() {
    for (int second : new int[] {0, 200, 400, 600}) {
      shop.insertPayment(payment(second));
    }
    assertThat(shop.suspectConstraints()).isEmpty();

    shop.replacePayment(payment(0), payment(1));
    assertThat(shop.suspectConstraints())
        .containsExactly(new Suspect("A", "card", Instant.ofEpochSecond(600)));
  }

  @Test
  void aLineAddedAfterPaymentReopensTheOrder() {
    shop.insertOrder("A", "Ada");
    shop.insertLine(line("10"));
    shop.insertPayment(payment(0));
    assertThat(shop.readyConstraints()).containsExactly(new Ready("A"));
    assertThat(shop.unpaid("Ada")).isEmpty();

    shop.insertLine(line("0.50"));
    assertThat(shop.readyConstraints()).isEmpty();
    assertThat(shop.unpaid("Ada").stream().map(debt -> debt.order())).containsExactly("A");
    assertThat(shop.unpaid("Bob")).isEmpty();
  }

  @Test
  void cancellingAnOrderLeavesNothingThatFollowedFromIt() {
    shop.insertMember("Ada");
    shop.insertOrder("A", "Ada");
    shop.insertLine(line("10.00"));
    shop.insertPayment(payment(0));
    assertThat(shop.readyConstraints()).hasSize(1);

    shop.removeOrder("A", "Ada");
    assertThat(shop.subtotalConstraints()).isEmpty();
    assertThat(shop.discountConstraints()).isEmpty();
    assertThat(shop.dueConstraints()).isEmpty();
    assertThat(shop.readyConstraints()).isEmpty();
  }

  private static Line line(String price) {
    return new Line("A", "tea", 1, new BigDecimal(price));
  }

  private static Due due(String amount) {
    return new Due("A", new BigDecimal(amount));
  }

  private static Payment payment(int second) {
    return new Payment("A", "card", new BigDecimal("10.00"), Instant.ofEpochSecond(second));
  }
}
