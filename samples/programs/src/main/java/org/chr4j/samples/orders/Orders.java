package org.chr4j.samples.orders;

import java.math.BigDecimal;
import java.time.Instant;
import org.chr4j.samples.orders.Shop.Line;
import org.chr4j.samples.orders.Shop.Payment;
import org.chr4j.samples.orders.shop.ShopAdaptiveHandler;

/** Edits an order under the rules of {@link Shop}. */
public final class Orders {
  private Orders() {}

  /** Prints each edit, and under it what the listeners hear. */
  public static void main(String[] args) {
    var shop = new ShopAdaptiveHandler();
    shop.onDueAdded(due -> System.out.println("  " + due.order() + " costs " + due.amount()));
    shop.onReadyAdded(ready -> System.out.println("  ship " + ready.order()));
    shop.onReadyRemoved(ready -> System.out.println("  hold " + ready.order()));

    var kettle = new Line("A1", "kettle", 1, new BigDecimal("49.90"));
    var twoCups = new Line("A1", "cup", 2, new BigDecimal("12.50"));
    var manyCups = new Line("A1", "cup", 14, new BigDecimal("12.50"));

    System.out.println("Ada orders a kettle and two cups");
    // In a batch the rules settle once, so nobody hears the price of half an order.
    shop.batch(
        () -> {
          shop.insertOrder("A1", "Ada");
          shop.insertLine(kettle);
          shop.insertLine(twoCups);
        });

    System.out.println("She joins the loyalty scheme");
    shop.insertMember("Ada");

    System.out.println("She makes it 14 cups, which earns a better discount");
    shop.replaceLine(twoCups, manyCups);

    System.out.println("She cancels the kettle, and loses that discount");
    shop.removeLine(kettle);

    System.out.println("She pays 100.00");
    shop.insertPayment(payment("A1", "100.00", "09:00"));
    for (var debt : shop.unpaid("Ada")) {
      System.out.println("  " + debt.order() + " lacks " + debt.due().subtract(debt.paid()));
    }

    System.out.println("She pays the rest");
    shop.insertPayment(payment("A1", "66.25", "09:08"));

    System.out.println("News comes of two more payments on her card between those");
    Payment mistake = payment("B7", "900.00", "09:03");
    shop.insertPayment(mistake);
    shop.insertPayment(payment("B8", "15.00", "09:05"));

    System.out.println("The bank takes one back");
    shop.removePayment(mistake);
  }

  private static Payment payment(String order, String amount, String time) {
    return new Payment(
        order, "card 4711", new BigDecimal(amount), Instant.parse("2026-03-02T" + time + ":00Z"));
  }
}
