package org.chr4j.benchmarks.edits;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.benchmarks.edits.Pricing.Customer;
import org.chr4j.benchmarks.edits.Pricing.Line;
import org.chr4j.benchmarks.edits.Pricing.Offer;
import org.chr4j.benchmarks.edits.Pricing.Order;
import org.chr4j.benchmarks.edits.Pricing.Price;
import org.chr4j.benchmarks.harness.Lehmer;

/**
 * A shop with five orders to a customer, five lines to an order and ten lines to a product, and
 * twice as many edits as orders. Half of them change a quantity; most others add or cancel a line.
 */
final class PricingScript {
  private final Lehmer random = new Lehmer();
  private final int orders;
  private final int customers;
  private final int products;
  private final List<Integer> lineSlots = new ArrayList<>();
  private final List<Integer> offerSlots = new ArrayList<>();

  private PricingScript(int orders) {
    this.orders = orders;
    this.customers = orders / 5;
    this.products = orders / 2;
  }

  static Script of(int orders) {
    var shop = new PricingScript(orders);
    var script = new Script(shop.facts());
    while (script.editCount() < 2 * orders) {
      shop.edit(script);
    }
    return script;
  }

  /** A line's or an offer's id is its slot, and so is a price's product. */
  private List<Record> facts() {
    List<Record> facts = new ArrayList<>();
    for (int product = 0; product < products; product++) {
      facts.add(price(product));
    }
    for (int customer = 0; customer < customers; customer++) {
      facts.add(new Customer(customer, 200_000 + random.next(200_000)));
      // This offer is never withdrawn, so every customer has a best one.
      facts.add(new Offer(facts.size(), customer, 0));
      offerSlots.add(facts.size());
      facts.add(offer(facts.size()));
    }
    for (int order = 0; order < orders; order++) {
      facts.add(new Order(order, random.next(customers)));
    }
    while (lineSlots.size() < 5 * orders) {
      lineSlots.add(facts.size());
      facts.add(line(facts.size()));
    }
    return facts;
  }

  private void edit(Script script) {
    int percent = random.next(100);
    if (percent < 50) {
      int slot = lineSlots.get(random.next(lineSlots.size()));
      Line line = script.fact(slot, Line.class);
      int otherQuantity = 1 + (line.quantity() + random.next(8)) % 9;
      script.replace(slot, new Line(slot, line.order(), line.product(), otherQuantity));
    } else if (percent < 70) {
      lineSlots.add(script.insert(line(script.slotCount())));
    } else if (percent < 90) {
      script.remove(takeAny(lineSlots));
    } else if (percent < 95) {
      int product = random.next(products);
      script.replace(product, price(product));
    } else {
      script.remove(takeAny(offerSlots));
      offerSlots.add(script.insert(offer(script.slotCount())));
    }
  }

  private int takeAny(List<Integer> slots) {
    return slots.remove(random.next(slots.size()));
  }

  private Price price(int product) {
    return new Price(product, 100 + random.next(4_900));
  }

  private Offer offer(int id) {
    return new Offer(id, random.next(customers), 1 + random.next(20));
  }

  private Line line(int id) {
    return new Line(id, random.next(orders), random.next(products), 1 + random.next(9));
  }
}
