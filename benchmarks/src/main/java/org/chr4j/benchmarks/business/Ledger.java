package org.chr4j.benchmarks.business;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chr4j.benchmarks.harness.Digest;
import org.chr4j.benchmarks.harness.Lehmer;

/** A day's facts. */
record Ledger(
    List<Shop.Customer> customers,
    List<Shop.Product> products,
    List<Shop.Promotion> promotions,
    List<Shop.Order> orders,
    List<Shop.Item> items) {
  private static final int PRODUCTS = 500;
  private static final int CATEGORIES = 20;
  private static final int REGIONS = 8;

  /** Returns random orders of three items each, by a fifth as many customers. */
  static Ledger random(int orders) {
    var random = new Lehmer();
    int customers = orders / 5;
    return new Ledger(
        list(
            customers,
            id ->
                new Shop.Customer(
                    id,
                    Shop.Tier.values()[random.next(3)],
                    "region " + random.next(REGIONS),
                    30_000 + random.next(40_000))),
        list(PRODUCTS, id -> new Shop.Product(id, "category " + random.next(CATEGORIES))),
        list(
            2 * CATEGORIES,
            i ->
                new Shop.Promotion(
                    "category " + i / 2, "region " + random.next(REGIONS), 3 + random.next(15))),
        list(orders, id -> new Shop.Order(id, random.next(customers), random.next(50_000))),
        list(3 * orders, i -> new Shop.Item(i / 3, random.next(PRODUCTS), 1 + random.next(12))));
  }

  /** Sums up the decisions, whatever their order. */
  static String describe(List<Shop.Discount> discounts, List<Shop.Review> reviews) {
    return Digest.of("discounts", discounts.stream())
        + ", "
        + Digest.of("reviews", reviews.stream());
  }

  private static <T> List<T> list(int size, IntFunction<T> element) {
    return IntStream.range(0, size).mapToObj(element).toList();
  }
}
