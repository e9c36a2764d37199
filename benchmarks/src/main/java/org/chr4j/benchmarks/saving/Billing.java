package org.chr4j.benchmarks.saving;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.benchmarks.harness.Lehmer;
import org.chr4j.benchmarks.saving.billing.BillingHandler;

/** Customers, their orders, and payments that settle most of those. */
@Constraint("customer(long id, String country), rate(String country, long percent)")
@Constraint("order(long id, long customer, long cents), payment(long order, long cents)")
@Constraint("due(long order, long cents), settled(long order)")
@Rule(
    """
    bill   @ order(O, C, Net), customer(C, Country), rate(Country, P) ==> due(O, Net + Net * P // 100).
    settle @ payment(O, Paid) \\ due(O, Owed) <=> Paid >= Owed | settled(O).
    """)
public final class Billing {
  private static final String[] COUNTRIES = {"DE", "FR", "IT", "NL", "PL"};

  /** A customer, three orders with their bills, and two payments. */
  private static final int STORED_PER_CUSTOMER = 9;

  private Billing() {}

  /** Tells a new handler enough for it to store about so many constraints. */
  static BillingHandler tell(int facts) {
    BillingHandler handler = new BillingHandler();
    for (int i = 0; i < COUNTRIES.length; i++) {
      handler.rate(COUNTRIES[i], 19 + i);
    }
    Lehmer random = new Lehmer();
    long order = 0;
    for (int customer = 0; customer < facts / STORED_PER_CUSTOMER; customer++) {
      handler.customer(customer, COUNTRIES[random.next(COUNTRIES.length)]);
      for (int i = 0; i < 3; i++) {
        long cents = 100L + random.next(50_000);
        handler.order(++order, random.next(customer + 1), cents);
        if (i > 0) {
          handler.payment(order, cents * 6 / 5);
        }
      }
    }
    return handler;
  }
}
