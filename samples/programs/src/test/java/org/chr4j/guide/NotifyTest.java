package org.chr4j.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.guide.cart.CartAdaptiveHandler;
import org.junit.jupiter.api.Test;

class NotifyTest {
  @Test
  void listenersHearWhatComesAndGoes() {
    var cart = new CartAdaptiveHandler();
    List<String> heard = new ArrayList<>();
    cart.onFreeShippingAdded(free -> heard.add(free.order() + " ships free"));
    cart.onFreeShippingRemoved(free -> heard.add(free.order() + " pays postage"));

    cart.insertOrder("A1");
    cart.insertLine("A1", "teapot", 6000);
    cart.removeLine("A1", "teapot", 6000);
    assertEquals(List.of("A1 ships free", "A1 pays postage"), heard);
  }
}
