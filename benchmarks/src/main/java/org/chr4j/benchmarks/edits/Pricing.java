package org.chr4j.benchmarks.edits;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Totals orders, takes off the best offer, and reviews customers who owe more than they may. */
@Handler(modes = Mode.ADAPTIVE)
@Rule(
    """
    total  @ order(O, C), S is sum(Q * P, line(_, O, I, Q), price(I, P)) ==> total(O, C, S).
    due    @ total(O, C, S), D is max(P, offer(_, C, P)) ==> due(O, C, S * (100 - D) // 100).
    review @ customer(C, Limit), S is sum(A, due(_, C, A)) ==> S > Limit | review(C, S).
    """)
public final class Pricing {
  /** Amounts of money are in cents. */
  @Constraint
  public record Customer(int id, long limit) {}

  /** A discount that a customer may take. */
  @Constraint
  public record Offer(int id, int customer, int percent) {}

  /** What a product costs. */
  @Constraint
  public record Price(int product, long cents) {}

  /** A purchase. */
  @Constraint
  public record Order(int id, int customer) {}

  /** A line of an order. */
  @Constraint
  public record Line(int id, int order, int product, int quantity) {}

  /** What an order's lines add up to. */
  @Constraint
  public record Total(int order, int customer, long cents) {}

  /** What an order costs after the discount. */
  @Constraint
  public record Due(int order, int customer, long cents) {}

  /** A customer who owes more than the limit. */
  @Constraint
  public record Review(int customer, long owed) implements Verdict {
    @Override
    public long weight() {
      return (customer + 1L) * owed;
    }
  }

  private Pricing() {}
}
