package org.chr4j.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import org.chr4j.guide.pricing.PricingAdaptiveHandler;
import org.junit.jupiter.api.Test;

class MoneyTest {
  @Test
  void theBestDiscountIsTakenAndRounded() {
    var shop = new PricingAdaptiveHandler();
    shop.insertOrder("A1", "Ada");
    shop.insertLine("A1", "kettle", 1, new BigDecimal("49.90"));
    assertEquals(new BigDecimal("49.90"), shop.priceOf("A1").get(0).amount());

    shop.insertMember("Ada");
    assertEquals(new BigDecimal("47.40"), shop.priceOf("A1").get(0).amount());

    shop.insertLine("A1", "cup", 14, new BigDecimal("12.50"));
    assertEquals(new BigDecimal("202.41"), shop.priceOf("A1").get(0).amount());
  }
}
