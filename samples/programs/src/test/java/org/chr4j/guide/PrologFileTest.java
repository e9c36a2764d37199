package org.chr4j.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.chr4j.guide.stock.StockHandler;
import org.junit.jupiter.api.Test;

class PrologFileTest {
  @Test
  void runsRulesAndClausesFromAFile() {
    var store = new StockHandler();
    store.tellGoal(store.parseGoal("delivery([tea-2, tea-3])"));
    assertEquals("{stock(tea, 5)}", store.toString());
  }
}
