package org.chr4j.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.chr4j.guide.Cart.FreeShipping;
import org.chr4j.guide.cart.CartAdaptiveHandler;
import org.chr4j.runtime.Limits;
import org.junit.jupiter.api.Test;

class RulesTest {
  private final CartAdaptiveHandler cart = new CartAdaptiveHandler();

  @Test
  void shippingIsFreeFromFiftyExactly() {
    cart.setLimits(Limits.none().withSteps(1000));
    cart.insertOrder("A1");
    cart.insertLine("A1", "kettle", 4999);
    assertEquals(List.of(), cart.freeShippingConstraints());
    cart.insertLine("A1", "sticker", 1);
    assertEquals(List.of(new FreeShipping("A1")), cart.freeShippingConstraints());
  }
}
