package org.chr4j.benchmarks.business;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/** Gives each order its best discounts, and sends those over the credit limit for review. */
@Rule(
    """
    loyalty   @ customer(C, 'GOLD', _, _), order(O, C, Total) ==> Total >= 10000 | discount(O, 10).
    bulk      @ item(O, _, Quantity) ==> Quantity >= 10 | discount(O, 5).
    promotion @ customer(C, _, Region, _), order(O, C, _), item(O, P, _), product(P, Category),
                promotion(Category, Region, Percent) ==> discount(O, Percent).
    best      @ discount(O, More) \\ discount(O, Less) <=> Less < More | true.
    credit    @ customer(C, _, _, Limit), order(O, C, Total) ==> Total > Limit | review(O).
    """)
public final class Shop {
  /** How much a customer is valued. */
  public enum Tier {
    BRONZE,
    SILVER,
    GOLD
  }

  /** Amounts of money are in cents. */
  @Constraint
  public record Customer(int id, Tier tier, String region, long creditLimit) {}

  /** Something on sale. */
  @Constraint
  public record Product(int id, String category) {}

  /** A discount on orders from a region that hold a product of a category. */
  @Constraint
  public record Promotion(String category, String region, int percent) {}

  /** A purchase. */
  @Constraint
  public record Order(int id, int customer, long total) {}

  /** A line of an order. */
  @Constraint
  public record Item(int order, int product, int quantity) {}

  /** A discount that an order has earned. */
  @Constraint
  public record Discount(int order, int percent) {}

  /** An order that a person must look at. */
  @Constraint
  public record Review(int order) {}

  private Shop() {}
}
