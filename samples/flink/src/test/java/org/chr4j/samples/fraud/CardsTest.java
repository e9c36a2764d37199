package org.chr4j.samples.fraud;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.samples.fraud.Cards.Payment;
import org.junit.jupiter.api.Test;

class CardsTest {
  private final Payments payments = new Payments(3, 400);

  @Test
  void eachFourthPaymentInTenMinutesIsSuspectOnce() {
    List<Payment> valid =
        payments.lines.stream()
            .map(line -> PaymentLines.parse(line).orElseThrow())
            .filter(payment -> payment.amount().signum() > 0)
            .toList();
    List<String> expected = new ArrayList<>();
    for (Payment last : valid) {
      long inWindow =
          valid.stream()
              .filter(p -> p.card().equals(last.card()) && !p.at().isAfter(last.at()))
              .filter(p -> p.at().isAfter(last.at().minusSeconds(600)))
              .count();
      if (inWindow > 3) {
        expected.add(last.at() + " card " + last.card() + " suspect " + last.order());
      }
    }
    assertThat(expected).isNotEmpty();
    assertThat(alerts(" suspect ")).containsExactlyElementsIn(expected);
    assertThat(payments.rejected).hasSize(payments.lines.size() - valid.size());
  }

  @Test
  void everyBlockedCardIsUnblockedInTheEnd() {
    assertThat(alerts(" blocked")).isNotEmpty();
    assertThat(alerts(" unblocked")).hasSize(alerts(" blocked").size());
  }

  private List<String> alerts(String kind) {
    return payments.alerts.stream().filter(alert -> alert.contains(kind)).toList();
  }
}
