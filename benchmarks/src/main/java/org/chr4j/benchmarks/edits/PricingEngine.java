package org.chr4j.benchmarks.edits;

import org.chr4j.benchmarks.edits.Pricing.Customer;
import org.chr4j.benchmarks.edits.Pricing.Line;
import org.chr4j.benchmarks.edits.Pricing.Offer;
import org.chr4j.benchmarks.edits.Pricing.Order;
import org.chr4j.benchmarks.edits.Pricing.Price;
import org.chr4j.benchmarks.edits.pricing.PricingAdaptiveHandler;

/** Edits the handler of {@link Pricing}. */
final class PricingEngine extends HandlerEngine {
  private final PricingAdaptiveHandler handler = new PricingAdaptiveHandler();

  PricingEngine() {
    handler.onReviewAdded(this::added);
    handler.onReviewRemoved(this::removed);
  }

  @Override
  void batch(Runnable edits) {
    handler.batch(edits);
  }

  @Override
  void insert(Record fact) {
    if (fact instanceof Line line) {
      handler.insertLine(line);
    } else if (fact instanceof Offer offer) {
      handler.insertOffer(offer);
    } else if (fact instanceof Price price) {
      handler.insertPrice(price);
    } else if (fact instanceof Order order) {
      handler.insertOrder(order);
    } else {
      handler.insertCustomer((Customer) fact);
    }
  }

  @Override
  boolean remove(Record fact) {
    if (fact instanceof Line line) {
      return handler.removeLine(line);
    } else {
      return handler.removeOffer((Offer) fact);
    }
  }

  @Override
  boolean replace(Record before, Record after) {
    if (before instanceof Line line) {
      return handler.replaceLine(line, (Line) after);
    } else {
      return handler.replacePrice((Price) before, (Price) after);
    }
  }
}
