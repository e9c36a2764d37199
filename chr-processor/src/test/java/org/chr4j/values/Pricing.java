package org.chr4j.values;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.jspecify.annotations.Nullable;

/** The manual's example. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT})
@Constraint("price(String id, BigDecimal amount), due(String id, BigDecimal amount)")
@Constraint("line(String id, String sku, Money price), now(Instant time), expired(Order order)")
@Rule(
    """
    order{id: O, deal: Percent(P)}, price(O, A)  ==> due(O, A * (100 - P) / 100).
    order{id: O, deal: null}, price(O, A)        ==> A > 99.95 | due(O, A).
    order{id: O, items: Is}, each(I, Is)         ==> line(O, I.sku(), new Money(I.price())).
    now(T) \\ X = order{placed: P}               <=> P + Duration.ofDays(30) < T | expired(X).
    """)
public class Pricing {
  public sealed interface Deal permits Percent, Flat {}

  public record Percent(int off) implements Deal {}

  public record Flat(BigDecimal off) implements Deal {}

  @Constraint
  public record Order(String id, Instant placed, List<Item> items, @Nullable Deal deal) {}

  public record Item(String sku, BigDecimal price) {}

  public record Money(BigDecimal amount) {}
}
