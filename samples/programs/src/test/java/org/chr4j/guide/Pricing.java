package org.chr4j.guide;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Query;
import org.chr4j.annotations.Rule;

@Handler(modes = Mode.ADAPTIVE)
@Rule(
    """
    subtotal @ order(O, _), S is sum(Price * N, line(O, _, N, Price)) ==> subtotal(O, S).

    loyalty  @ order(O, C), member(C) ==> discount(O, 5).
    volume   @ subtotal(O, S) ==> S >= 200.00 | discount(O, 10).

    reduced  @ subtotal(O, S), Off is max(P, discount(O, P))
               ==> due(O, rounded(S * (100 - Off) / 100)).
    full     @ subtotal(O, S), absent(discount(O, _)) ==> due(O, rounded(S)).
    """)
@Query("priceOf(Order) :- due(Order, Amount)")
@Query("linesOf(Order) :- Line = line(Order, _, _, _)")
public class Pricing {
  @Constraint
  public record Member(String customer) {}

  @Constraint
  public record Order(String id, String customer) {}

  @Constraint
  public record Line(String order, String item, int quantity, BigDecimal price) {}

  @Constraint
  public record Subtotal(String order, BigDecimal amount) {}

  @Constraint
  public record Discount(String order, int percent) {}

  @Constraint
  public record Due(String order, BigDecimal amount) {}

  public static BigDecimal rounded(BigDecimal amount) {
    return amount.setScale(2, RoundingMode.HALF_EVEN);
  }
}
