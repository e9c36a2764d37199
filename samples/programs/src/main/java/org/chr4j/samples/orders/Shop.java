package org.chr4j.samples.orders;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Query;
import org.chr4j.annotations.Rule;

/**
 * Prices orders, and ships those that are paid unless a card looks stolen. No rule cleans up: in
 * adaptive mode a conclusion goes when a fact, a total or an absence that it rests on changes.
 */
@Handler(modes = Mode.ADAPTIVE)
@Rule(
    """
    subtotal @ order{id: O}, S is sum(Price * N, line(O, _, N, Price)) ==> subtotal(O, S).

    loyalty  @ order{id: O, customer: C}, member(C) ==> discount(O, "loyalty", 5).
    volume   @ subtotal(O, S) ==> S >= 200.00 | discount(O, "volume", 10).

    best     @ subtotal(O, S), Off is max(P, discount(O, _, P))
               ==> due(O, cents(S * (100 - Off) / 100)).
    full     @ subtotal(O, S), absent(discount(O, _, _)) ==> due(O, cents(S)).

    burst    @ payment{order: O, card: C, at: T},
               N is count(payment{card: C, at: U} | U > T - Duration.ofMinutes(10), U =< T)
               ==> N > 3 | suspect(O, C, T).

    ship     @ due(O, Due), Paid is sum(A, payment{order: O, amount: A}), absent(suspect(O, _, _))
               ==> Due > 0, Paid >= Due | ready(O).
    """)
@Query(
    """
    unpaid(Customer) :- order(Order, Customer), due(Order, Due),
        Paid is sum(A, payment{order: Order, amount: A}) | Paid < Due
    """)
public final class Shop {
  /** A customer in the loyalty scheme. */
  @Constraint
  public record Member(String customer) {}

  /** A purchase. */
  @Constraint
  public record Order(String id, String customer) {}

  /** So many of an item, at a price for each. */
  @Constraint
  public record Line(String order, String item, int quantity, BigDecimal price) {}

  /** Money towards an order. */
  @Constraint
  public record Payment(String order, String card, BigDecimal amount, Instant at) {}

  /** What an order's lines add up to. */
  @Constraint
  public record Subtotal(String order, BigDecimal amount) {}

  /** A discount that an order has earned. Only the best one is taken. */
  @Constraint
  public record Discount(String order, String reason, int percent) {}

  /** What an order costs. */
  @Constraint
  public record Due(String order, BigDecimal amount) {}

  /** A payment that was at least the fourth on its card within ten minutes. */
  @Constraint
  public record Suspect(String order, String card, Instant at) {}

  /** An order that may be shipped. */
  @Constraint
  public record Ready(String order) {}

  private Shop() {}

  /** Rounds an amount to whole cents. */
  public static BigDecimal cents(BigDecimal amount) {
    return amount.setScale(2, RoundingMode.HALF_EVEN);
  }
}
