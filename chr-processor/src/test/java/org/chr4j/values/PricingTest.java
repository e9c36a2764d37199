package org.chr4j.values;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.values.EveryMode.term;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.values.Pricing.Deal;
import org.chr4j.values.Pricing.Flat;
import org.chr4j.values.Pricing.Item;
import org.chr4j.values.Pricing.Money;
import org.chr4j.values.Pricing.Order;
import org.chr4j.values.Pricing.Percent;
import org.chr4j.values.pricing.PricingAdaptiveHandler;
import org.chr4j.values.pricing.PricingHandler;
import org.chr4j.values.pricing.PricingSatHandler;
import org.junit.jupiter.api.Test;

class PricingTest {
  private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
  private static final Instant LAST_MOMENT = START.plus(Duration.ofDays(30));
  private static final List<Item> TEA = List.of(new Item("tea", new BigDecimal("4.50")));
  private static final Order OLD = new Order("old", START, TEA, new Percent(15));
  private static final Order YOUNG = new Order("young", START.plusSeconds(60), TEA, null);

  @Test
  void agreesWithJavaOnRandomOrders() {
    Random random = new Random(17);
    List<Term> facts = new ArrayList<>();
    List<Term> expected = new ArrayList<>();
    for (int n = 0; n < 24; n++) {
      String id = "o" + n;
      List<Item> items =
          IntStream.range(0, random.nextInt(4))
              .mapToObj(i -> new Item("s" + i, BigDecimal.valueOf(random.nextInt(999), 2)))
              .toList();
      Deal deal =
          switch (n % 4) {
            case 0 -> new Percent(random.nextInt(100));
            case 1 -> new Flat(BigDecimal.TEN);
            default -> null;
          };
      BigDecimal amount = BigDecimal.valueOf(9_994 + n % 3, 2);
      facts.add(term("order", id, START, items, deal == null ? Terms.atom("null") : deal));
      facts.add(term("price", id, amount));
      if (deal instanceof Percent percent) {
        BigDecimal share = BigDecimal.valueOf(100L - percent.off());
        expected.add(term("due", id, amount.multiply(share).divide(BigDecimal.valueOf(100))));
      } else if (deal == null && amount.compareTo(new BigDecimal("99.95")) > 0) {
        expected.add(term("due", id, amount));
      }
      items.forEach(item -> expected.add(term("line", id, item.sku(), new Money(item.price()))));
    }
    new EveryMode(
            PricingHandler::new,
            PricingAdaptiveHandler::new,
            PricingSatHandler::new,
            Set.of("due", "line"))
        .given(facts)
        .derive(expected);
  }

  @Test
  void anOrderExpiresAfterThirtyDaysAndNotBefore() {
    var shop = new PricingHandler();
    shop.order(OLD);
    shop.order(YOUNG);
    shop.now(LAST_MOMENT);
    assertThat(shop.expiredConstraints()).isEmpty();
    shop.now(LAST_MOMENT.plusNanos(1));
    assertThat(shop.expiredConstraints().stream().map(it -> it.order())).containsExactly(OLD);
    assertThat(shop.orderConstraints()).containsExactly(YOUNG);
    shop.now(LAST_MOMENT.plusSeconds(61));
    assertThat(shop.expiredConstraints().get(1).order()).isEqualTo(YOUNG);
  }

  @Test
  void deletingTheClockBringsAnOrderBack() {
    var shop = new PricingAdaptiveHandler();
    shop.assume(1).order(YOUNG);
    shop.assume(2).now(Instant.MAX);
    shop.assume(3).price("young", new BigDecimal("100"));
    assertThat(shop.labelsOf(shop.expiredConstraints().get(0))).containsExactly(1, 2);
    assertThat(shop.dueConstraints()).isEmpty();
    shop.delete(2);
    assertThat(shop.orderConstraints()).containsExactly(YOUNG);
    assertThat(shop.labelsOf(YOUNG)).containsExactly(1);
    assertThat(shop.expiredConstraints()).isEmpty();
    assertThat(shop.labelsOf(shop.dueConstraints().get(0))).containsExactly(1, 3);
  }

  @Test
  void theSolverFindsTheOnlyOrderThatNeedNotExpire() {
    var shop = new PricingSatHandler();
    shop.add(shop.order(OLD).or(shop.order(YOUNG)));
    shop.add(shop.now(LAST_MOMENT.plusSeconds(1)));
    shop.add(shop.expired(OLD).not().and(shop.expired(YOUNG).not()));
    assertThat(shop.solve()).isEqualTo(Status.UNKNOWN);
    assertThat(shop.orderConstraints()).containsExactly(YOUNG);
    assertThat(shop.solve(shop.now(Instant.MAX))).isEqualTo(Status.UNSAT);
  }

  @Test
  void onlyTheNullableComponentTakesNull() {
    var shop = new PricingHandler();
    shop.order("a", START, List.of(), null);
    assertThat(shop.toString()).endsWith(", null)}");
    assertThrows(NullPointerException.class, () -> shop.order("b", null, List.of(), null));
    assertThat(shop.orderConstraints()).containsExactly(new Order("a", START, List.of(), null));
  }
}
