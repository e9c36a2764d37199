package org.chr4j.samples.fraud;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.chr4j.runtime.FailureException;
import org.chr4j.samples.fraud.Cards.Payment;
import org.chr4j.samples.fraud.cards.CardsHandler;

/** A seeded stream of payments, and what one handler makes of it without Flink. */
final class Payments {
  final List<String> lines = new ArrayList<>();
  final List<String> alerts = new ArrayList<>();
  final List<String> rejected = new ArrayList<>();

  private Instant now;

  Payments(long seed, int count) {
    Random random = new Random(seed);
    Instant start = Instant.parse("2026-03-02T09:00:00Z");
    for (int i = 0; i < count; i++) {
      // Out of order by less than the job's minute, and never two at the same time.
      Instant at = start.plusSeconds(10L * i + 10L * random.nextInt(5)).plusMillis(i % 10);
      int amount = random.nextInt(40) == 0 ? 0 : 1 + random.nextInt(500);
      lines.add(at + "," + random.nextInt(20) + ",O" + i + "," + amount + ".00");
    }
    runLocally();
    Collections.sort(alerts);
    Collections.sort(rejected);
  }

  private void runLocally() {
    var cards = new CardsHandler();
    cards.onSuspectAdded(s -> alerts.add(now + " card " + s.card() + " suspect " + s.order()));
    cards.onBlockedAdded(b -> alerts.add(now + " card " + b.card() + " blocked"));
    cards.onBlockedRemoved(b -> alerts.add(now + " card " + b.card() + " unblocked"));
    Map<Instant, Payment> payments = new HashMap<>();
    Map<Instant, Boolean> expiries = new TreeMap<>();
    for (String line : lines) {
      Payment payment = PaymentLines.parse(line).orElseThrow();
      payments.put(payment.at(), payment);
      expiries.putIfAbsent(payment.at(), false);
      expiries.put(Cards.expiry(payment.at()), true);
    }
    expiries.forEach(
        (time, expires) -> {
          now = time;
          Payment payment = payments.get(time);
          try {
            if (payment != null) {
              cards.payment(payment);
            }
          } catch (FailureException e) {
            rejected.add(
                now + " card " + payment.card() + " " + payment.order() + ": " + e.getMessage());
          }
          if (expires) {
            cards.clock(time);
          }
        });
  }
}
