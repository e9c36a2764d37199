package org.chr4j.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.chr4j.guide.Cart.FreeShipping;
import org.chr4j.guide.Cart.Total;
import org.chr4j.guide.cart.CartAdaptiveHandler;
import org.junit.jupiter.api.Test;

class SumTest {
  @Test
  void theTotalFollowsTheLines() {
    var cart = new CartAdaptiveHandler();
    cart.insertOrder("A1");
    cart.insertLine("A1", "kettle", 4990);
    cart.insertLine("A1", "cup", 1250);
    assertEquals(List.of(new Total("A1", 6240)), cart.totalConstraints());
    assertEquals(List.of(new FreeShipping("A1")), cart.freeShippingConstraints());

    cart.removeLine("A1", "kettle", 4990);
    assertEquals(List.of(new Total("A1", 1250)), cart.totalConstraints());
    assertEquals(List.of(), cart.freeShippingConstraints());
  }
}
