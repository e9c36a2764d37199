package org.chr4j.samples.fraud;

import java.time.Instant;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.flink.KeyContext;
import org.chr4j.flink.KeyedRules;
import org.chr4j.samples.fraud.Cards.Payment;
import org.chr4j.samples.fraud.bursts.BurstsAdaptiveHandler;

/** The suspects of {@link Cards} from an adaptive handler, whose timers take payments back. */
@Handler(modes = Mode.ADAPTIVE)
@Constraint("paid(String order, java.math.BigDecimal amount, java.time.Instant at)")
@Constraint("suspect(String order)")
@Rule(
    """
    positive @ paid(_, A, _) <=> A =< 0 | fail.
    burst    @ paid(O, _, T),
               N is count(paid(_, _, U) | U > T - java.time.Duration.ofMinutes(10), U =< T)
               ==> N > 3 | suspect(O).
    """)
public final class Bursts {
  private Bursts() {}

  static final class Rules extends KeyedRules<String, Payment, BurstsAdaptiveHandler, String> {
    private static final long serialVersionUID = 1L;

    @Override
    protected BurstsAdaptiveHandler newHandler() {
      return new BurstsAdaptiveHandler();
    }

    @Override
    protected void listen(BurstsAdaptiveHandler bursts, KeyContext<String, String> context) {
      bursts.onSuspectAdded(
          s -> {
            Instant now = Instant.ofEpochMilli(context.timestamp());
            context.emit(now + " card " + context.key() + " suspect " + s.order());
          });
    }

    @Override
    protected void tell(
        BurstsAdaptiveHandler bursts, Payment p, KeyContext<String, String> context) {
      bursts.insertPaid(p.order(), p.amount(), p.at());
      context.setTimer(Cards.expiry(p.at()).toEpochMilli());
    }

    @Override
    protected void tellTime(
        BurstsAdaptiveHandler bursts, long time, KeyContext<String, String> context) {
      for (var paid : bursts.paidConstraints()) {
        if (Cards.expiry(paid.at()).toEpochMilli() <= time) {
          bursts.removePaid(paid.order(), paid.amount(), paid.at());
        }
      }
    }
  }
}
