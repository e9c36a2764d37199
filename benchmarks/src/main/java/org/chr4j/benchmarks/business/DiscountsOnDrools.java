package org.chr4j.benchmarks.business;

import java.util.function.IntFunction;
import org.chr4j.benchmarks.drools.Drools;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.kie.api.runtime.KieSession;

/** A ledger through Drools in the way that suits it best: insert everything, then fire once. */
record DiscountsOnDrools(int orders) implements Workload {
  @Override
  public IntFunction<Round> setUp() {
    var drools = new Drools(Shop.class, "shop.drl");
    Ledger ledger = Ledger.random(orders);
    return number -> {
      KieSession session = drools.nextSession();
      return new Round(
          () -> tell(ledger, session),
          () ->
              Ledger.describe(
                  Drools.facts(session, Shop.Discount.class),
                  Drools.facts(session, Shop.Review.class)));
    };
  }

  private static void tell(Ledger ledger, KieSession session) {
    ledger.customers().forEach(session::insert);
    ledger.products().forEach(session::insert);
    ledger.promotions().forEach(session::insert);
    ledger.orders().forEach(session::insert);
    ledger.items().forEach(session::insert);
    session.fireAllRules();
  }
}
