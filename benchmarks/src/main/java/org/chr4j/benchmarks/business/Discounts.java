package org.chr4j.benchmarks.business;

import java.util.function.IntFunction;
import org.chr4j.benchmarks.business.shop.ShopHandler;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;

/** A ledger through chr4j, each fact in an atomic call of its own. */
record Discounts(int orders) implements Workload {
  @Override
  public IntFunction<Round> setUp() {
    Ledger ledger = Ledger.random(orders);
    return number -> {
      var shop = new ShopHandler();
      return new Round(
          () -> tell(ledger, shop),
          () -> Ledger.describe(shop.discountConstraints(), shop.reviewConstraints()));
    };
  }

  private static void tell(Ledger ledger, ShopHandler shop) {
    ledger.customers().forEach(c -> shop.customer(c.id(), c.tier(), c.region(), c.creditLimit()));
    ledger.products().forEach(p -> shop.product(p.id(), p.category()));
    ledger.promotions().forEach(p -> shop.promotion(p.category(), p.region(), p.percent()));
    ledger.orders().forEach(o -> shop.order(o.id(), o.customer(), o.total()));
    ledger.items().forEach(i -> shop.item(i.order(), i.product(), i.quantity()));
  }
}
