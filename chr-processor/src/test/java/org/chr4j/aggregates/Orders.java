package org.chr4j.aggregates;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Query;
import org.chr4j.annotations.Rule;

/** Totals, a review and the best offer, with no rule that cleans up. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@Constraint("order(String id), item(String id), open(String shop), banned(String shop)")
@Constraint("offer(String item, String shop, long cents), best(String item, long cents)")
@Rule("total  @ order(O), S is sum(C, line(O, _, C)) ==> total(O, S)")
@Rule("review @ total(O, S) ==> S > 100 | review(O)")
@Rule("best   @ item(I), P is min(W, offer(I, S, W), open(S), absent(banned(S))) ==> best(I, P)")
@Query("bigLines(Order) :- line(Order, Item, Cents) | Cents > 100")
@Query("emptyOrders :- order(Id), absent(line(Id, _, _))")
@Query("turnover :- Lines is count(line(_, _, _)), Cents is sum(C, line(_, _, C))")
public final class Orders {
  @Constraint
  public record Line(String order, String item, long cents) {}

  @Constraint
  public record Total(String order, long cents) {}

  @Constraint
  public record Review(String order) {}

  private Orders() {}
}
