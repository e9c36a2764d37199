package org.chr4j.samples.fraud;

import java.time.Instant;
import org.chr4j.flink.KeyContext;
import org.chr4j.flink.KeyedRules;
import org.chr4j.samples.fraud.Cards.Payment;
import org.chr4j.samples.fraud.cards.CardsHandler;

/** Connects {@link Cards} to a stream of payments that is keyed by card. */
final class FraudRules extends KeyedRules<String, Payment, CardsHandler, String> {
  private static final long serialVersionUID = 1L;

  @Override
  protected CardsHandler newHandler() {
    return new CardsHandler();
  }

  @Override
  protected void listen(CardsHandler cards, KeyContext<String, String> context) {
    cards.onPaymentAdded(p -> context.setTimer(Cards.expiry(p.at()).toEpochMilli()));
    cards.onSuspectAdded(s -> alert(context, "suspect " + s.order()));
    cards.onBlockedAdded(b -> alert(context, "blocked"));
    cards.onBlockedRemoved(b -> alert(context, "unblocked"));
  }

  @Override
  protected void tell(CardsHandler cards, Payment payment, KeyContext<String, String> context) {
    cards.payment(payment);
  }

  @Override
  protected void tellTime(CardsHandler cards, long time, KeyContext<String, String> context) {
    cards.clock(Instant.ofEpochMilli(time));
    if (cards.paymentConstraints().isEmpty()) {
      context.dropHandler();
    }
  }

  private static void alert(KeyContext<String, String> context, String what) {
    context.emit(Instant.ofEpochMilli(context.timestamp()) + " card " + context.key() + " " + what);
  }
}
