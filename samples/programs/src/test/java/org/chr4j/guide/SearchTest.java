package org.chr4j.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.chr4j.guide.change.ChangeHandler;
import org.chr4j.runtime.search.Solution;
import org.junit.jupiter.api.Test;

class SearchTest {
  @Test
  void findsEveryWayToPayAndThenTakesOne() {
    var purse = new ChangeHandler();
    List.of(10L, 20L, 40L, 50L).forEach(purse::coin);

    try (Stream<Solution> ways = purse.solutions(purse.oweGoal(60))) {
      assertEquals(
          List.of(List.of(10L, 50L), List.of(20L, 40L)), ways.map(way -> paid(purse)).toList());
    }

    purse.owe(30);
    assertEquals(List.of(10L, 20L), paid(purse));
  }

  private static List<Long> paid(ChangeHandler purse) {
    return purse.paidConstraints().stream().map(coin -> coin.cents()).sorted().toList();
  }
}
