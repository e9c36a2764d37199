package org.chr4j.benchmarks.edits;

import java.util.stream.IntStream;
import org.chr4j.benchmarks.edits.Window.Payment;
import org.chr4j.benchmarks.harness.Lehmer;

/**
 * An hour of payments, twenty to a card. For the next half hour payments arrive, a tenth of them up
 * to five minutes late, and after each the one that arrived first is removed.
 */
final class WindowScript {
  private static final long HOUR = 3_600;

  private WindowScript() {}

  static Script of(int payments) {
    var random = new Lehmer();
    var script =
        new Script(
            IntStream.range(0, payments).mapToObj(id -> payment(id, payments, random)).toList());
    for (int oldest = 0; oldest < payments / 2; oldest++) {
      script.insert(payment(payments + oldest, payments, random));
      script.remove(oldest);
    }
    return script;
  }

  private static Payment payment(int id, int perHour, Lehmer random) {
    int delay = random.next(10) == 0 ? random.next(300) : 0;
    return new Payment(id, random.next(perHour / 20), id * HOUR / perHour - delay);
  }
}
