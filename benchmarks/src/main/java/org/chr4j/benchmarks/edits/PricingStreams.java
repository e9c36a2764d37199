package org.chr4j.benchmarks.edits;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.max;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sumLong;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import org.chr4j.benchmarks.edits.Pricing.Customer;
import org.chr4j.benchmarks.edits.Pricing.Line;
import org.chr4j.benchmarks.edits.Pricing.Offer;
import org.chr4j.benchmarks.edits.Pricing.Order;
import org.chr4j.benchmarks.edits.Pricing.Price;
import org.chr4j.benchmarks.edits.Pricing.Review;

/** The rules of {@link Pricing} as a constraint stream. */
final class PricingStreams implements TimefoldEngine.Model {
  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    var bestOffers =
        factory.forEach(Offer.class).groupBy(Offer::customer, max(Offer::percent)).map(Best::new);
    return new Constraint[] {
      factory
          .forEach(OpenLine.class)
          .join(OpenPrice.class, equal(line -> line.product, price -> price.product))
          .groupBy(
              (line, price) -> line.order, sumLong((line, price) -> line.quantity * price.cents))
          .join(Order.class, equal((id, total) -> id, Order::id))
          .join(bestOffers, equal((id, total, order) -> order.customer(), Best::customer))
          .groupBy(
              (id, total, order, best) -> order.customer(),
              sumLong((id, total, order, best) -> total * (100 - best.percent()) / 100))
          .join(Customer.class, equal((id, owed) -> id, Customer::id))
          .filter((id, owed, customer) -> owed > customer.limit())
          .rewardLong(SimpleLongScore.ONE, (id, owed, customer) -> new Review(id, owed).weight())
          .asConstraint("review")
    };
  }

  @Override
  public Object represent(Record fact) {
    if (fact instanceof Line line) {
      return new OpenLine(line);
    }
    return fact instanceof Price price ? new OpenPrice(price) : fact;
  }

  private record Best(int customer, int percent) {}

  private static final class OpenLine implements TimefoldEngine.Mutable {
    final Integer order;
    final Integer product;
    int quantity;

    OpenLine(Line line) {
      order = line.order();
      product = line.product();
      quantity = line.quantity();
    }

    @Override
    public void become(Record fact) {
      quantity = ((Line) fact).quantity();
    }
  }

  private static final class OpenPrice implements TimefoldEngine.Mutable {
    final Integer product;
    long cents;

    OpenPrice(Price price) {
      product = price.product();
      cents = price.cents();
    }

    @Override
    public void become(Record fact) {
      cents = ((Price) fact).cents();
    }
  }
}
