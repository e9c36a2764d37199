package org.chr4j.samples.fraud;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.functions.ProcessFunction;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
import org.chr4j.samples.fraud.Cards.Payment;

/** Reads lines such as {@code 2026-03-02T09:00:00Z,4711,A1,100.00}, and sets the others aside. */
final class PaymentLines extends ProcessFunction<String, Payment> {
  static final OutputTag<String> MALFORMED = new OutputTag<>("malformed", Types.STRING);

  private static final long serialVersionUID = 1L;
  private static final Instant END_OF_TIME = Instant.parse("9999-12-31T23:59:59Z");

  @Override
  public void processElement(String line, Context context, Collector<Payment> out) {
    parse(line)
        .ifPresentOrElse(
            out::collect,
            () -> context.output(MALFORMED, "not TIME,CARD,ORDER,AMOUNT: \"" + line + "\""));
  }

  /** Returns a line's time. That of a malformed line does not advance the watermark. */
  static long timestamp(String line) {
    return parse(line).map(payment -> payment.at().toEpochMilli()).orElse(Long.MIN_VALUE);
  }

  static Optional<Payment> parse(String line) {
    String[] fields = line.split(",", -1);
    if (fields.length != 4) {
      return Optional.empty();
    }
    try {
      // Flink's timers count milliseconds.
      Instant at = Instant.parse(fields[0]).truncatedTo(ChronoUnit.MILLIS);
      return at.isBefore(Instant.EPOCH) || at.isAfter(END_OF_TIME)
          ? Optional.empty()
          : Optional.of(new Payment(fields[2], fields[1], new BigDecimal(fields[3]), at));
    } catch (DateTimeException | NumberFormatException e) {
      return Optional.empty();
    }
  }
}
