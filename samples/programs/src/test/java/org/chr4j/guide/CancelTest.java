package org.chr4j.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.chr4j.guide.Pricing.Line;
import org.chr4j.guide.pricing.PricingAdaptiveHandler;
import org.junit.jupiter.api.Test;

class CancelTest {
  @Test
  void aLineIsChangedAndCancelledAndThenTheOrder() {
    var shop = new PricingAdaptiveHandler();
    var kettle = new Line("A1", "kettle", 1, new BigDecimal("49.90"));
    var cups = new Line("A1", "cup", 2, new BigDecimal("12.50"));
    shop.insertOrder("A1", "Ada");
    shop.insertLine(kettle);
    shop.insertLine(cups);

    shop.replaceLine(cups, new Line("A1", "cup", 4, cups.price()));
    assertTrue(shop.removeLine(kettle));
    assertEquals(new BigDecimal("50.00"), shop.priceOf("A1").get(0).amount());

    var lines = shop.linesOf("A1");
    shop.batch(
        () -> {
          shop.removeOrder("A1", "Ada");
          lines.forEach(match -> shop.removeLine(match.line()));
        });
    assertEquals("{}", shop.toString());
  }
}
