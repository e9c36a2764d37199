package org.chr4j.samples.fraud;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/**
 * The fraud check of the {@code orders} sample, for an endless stream: a card is blocked while it
 * has a suspect payment, and a clock clears away what has left the window.
 */
@Rule(
    """
    positive @ payment{amount: A} <=> A =< 0 | fail.

    burst    @ payment{order: O, card: C, at: T},
               N is count(payment{card: C, at: U} | U > T - Duration.ofMinutes(10), U =< T)
               ==> N > 3 | suspect(O, C, T).
    once     @ suspect(O, C, T) \\ suspect(O, C, T) <=> true.
    block    @ suspect{card: C}, absent(blocked(C)) ==> blocked(C).

    expire   @ clock(Now) \\ payment{at: T} <=> expiry(T) =< Now | true.
    forgive  @ clock(Now) \\ suspect{at: T} <=> expiry(T) =< Now | true.
    unblock  @ blocked(C), absent(suspect{card: C}) <=> true.
    tick     @ clock(_) <=> true.
    """)
public final class Cards {
  /** Money towards an order. */
  @Constraint
  public record Payment(String order, String card, BigDecimal amount, Instant at) {}

  /** A payment that was at least the fourth on its card within ten minutes. */
  @Constraint
  public record Suspect(String order, String card, Instant at) {}

  /** A card with a suspect payment in the last ten minutes. */
  @Constraint
  public record Blocked(String card) {}

  /** No payment up to this time is still to come. */
  @Constraint
  public record Clock(Instant now) {}

  private Cards() {}

  /** Returns when a payment that was made at a time stops counting. */
  public static Instant expiry(Instant at) {
    return at.plus(Duration.ofMinutes(10));
  }
}
