package org.chr4j.processor.cost;

import static org.chr4j.processor.cost.Case.ALL_MODES;
import static org.chr4j.processor.cost.Case.NOT_SAT;
import static org.chr4j.processor.cost.Run.term;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.LongStream;
import org.chr4j.values.Model.Expr;
import org.chr4j.values.Model.Point;

/** Joins on the parts of records, on decimals and on dates, and walks over lists. */
final class ValueCases {
  private static final String HIT = ", hit(long i, long j)";
  private static final String MODEL = "org.chr4j.values.Model.";
  private static final String PRICES = "bid(long i, BigDecimal a), ask(long j, BigDecimal b)" + HIT;

  static final List<Case> ALL =
      List.of(
          new Case(
                  "Components",
                  ALL_MODES,
                  "tree(long i, " + MODEL + "Expr e), at(long j, " + MODEL + "Point p)" + HIT,
                  "tree(I, Neg(Num(X))), at(J, Point(_, X)) ==> hit(I, J).")
              .driver(
                  "both ways",
                  new Join(
                      i -> term("tree", i, i % 3 == 0 ? new Expr.Num(i) : negated(i)),
                      j -> term("at", j, new Point(0, (int) j / 2)),
                      (a, b) -> a[0] % 3 != 0 && a[0] == Math.floor(b[0] / 2))),
          new Case(
                  "SameDecimal", ALL_MODES, PRICES, "bid(I, A), ask(J, B) ==> A =:= B | hit(I, J).")
              .driver(
                  "other scales",
                  new Join(
                      i -> term("bid", i, BigDecimal.valueOf(i, 1)),
                      j -> term("ask", j, BigDecimal.valueOf(20 * j, 2)),
                      (a, b) -> a[0] == 2 * b[0])),
          new Case(
                  "DecimalWindow",
                  ALL_MODES,
                  PRICES,
                  "bid(I, A), ask(J, B) ==> B >= A, B < A + 0.25 | hit(I, J).")
              .driver(
                  "both ways",
                  new Join(
                      i -> term("bid", i, BigDecimal.valueOf(i, 1)),
                      j -> term("ask", j, BigDecimal.valueOf(10 * j, 2)),
                      (a, b) -> b[0] >= a[0] && b[0] < a[0] + 2.5)),
          new Case(
                  "Stays",
                  ALL_MODES,
                  "stay(long i, LocalDate from, LocalDate to), feast(long j, LocalDate day)" + HIT,
                  "stay(I, A, B), feast(J, D) ==> A =< D, D < B | hit(I, J).")
              .driver(
                  "both ways",
                  new Join(
                      i -> term("stay", i, day(3 * i), day(3 * i + 5)),
                      j -> term("feast", j, day(2 * j)),
                      (a, b) -> 3 * a[0] <= 2 * b[0] && 2 * b[0] < 3 * a[0] + 5)),
          new Case(
                  "ExpiryByDate",
                  NOT_SAT,
                  "today(LocalDate day), order(long i, LocalDate placed), expired(long i)",
                  "today(T) \\ order(I, P) <=> P + Period.ofDays(30) < T | expired(I).")
              .driver(
                  "day by day",
                  run -> {
                    run.tellEach(i -> term("order", i, day(i)));
                    LongStream.rangeClosed(0, run.n).forEach(t -> run.tell("today", day(t)));
                    run.expectRange("expired", 0, run.n - 30);
                  }),
          new Case(
                  "Elements",
                  ALL_MODES,
                  "basket(long i, List<Long> items), price(long item)" + HIT,
                  "basket(I, Is), each(J, Is), price(J) ==> hit(I, J).")
              .driver(
                  "one long list",
                  run -> {
                    run.tellEach(i -> term("price", i));
                    run.settle();
                    run.tell("basket", 0, run.numbers());
                    run.expectEach("hit", j -> term("hit", 0, j));
                  }),
          new Case(
                  "Tails",
                  ALL_MODES,
                  "walk(List<Long> rest), seen(long n)",
                  "walk([N | Ns]) <=> seen(N), walk(Ns).")
              .driver(
                  "one long list",
                  run -> {
                    run.tell("walk", run.numbers());
                    run.expectRange("seen", 0, run.n);
                  }));

  private ValueCases() {}

  private static Expr negated(long value) {
    return new Expr.Neg(new Expr.Num(value));
  }

  private static LocalDate day(long number) {
    return LocalDate.ofEpochDay(number);
  }
}
