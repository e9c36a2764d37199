package org.chr4j.language;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/** Business rules over the application's own types. */
@Rule(
    "discount @ order(C, Cents) <=> isVip(C), Cents >= 10000 | invoice(C.name(), Cents * 9 // 10)")
@Rule("standard @ order(C, Cents) <=> invoice(C.name(), Cents)")
@Rule("merge    @ invoice(Name, A), invoice(Name, B) <=> invoice(Name, A + B)")
@Rule("limit    @ invoice(_, Cents) ==> Cents > 100000 | fail")
public class Shop {
  public record Customer(String name, int years) {}

  @Constraint
  public record Order(Customer buyer, long cents) {}

  @Constraint
  public record Invoice(String name, long cents) {}

  public static boolean isVip(Customer customer) {
    return customer.years() >= 5;
  }
}
