package org.chr4j.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.util.List;
import org.chr4j.guide.Cards.Alert;
import org.chr4j.guide.cards.CardsAdaptiveHandler;
import org.junit.jupiter.api.Test;

class WindowTest {
  private static Instant at(String time) {
    return Instant.parse("2026-03-02T" + time + ":00Z");
  }

  @Test
  void aLatePaymentCompletesABurstAndOldOnesExpire() {
    var cards = new CardsAdaptiveHandler();
    cards.insertPayment("4711", at("09:00"));
    cards.insertPayment("4711", at("09:08"));
    cards.insertPayment("4711", at("09:30"));
    assertEquals(List.of(), cards.alertConstraints());

    cards.insertPayment("4711", at("09:03"));
    assertEquals(List.of(new Alert("4711", at("09:08"))), cards.alertConstraints());

    cards.before(at("09:20")).forEach(old -> cards.removePayment(old.card(), old.at()));
    assertEquals(1, cards.paymentConstraints().size());
    assertEquals(List.of(), cards.alertConstraints());
  }
}
