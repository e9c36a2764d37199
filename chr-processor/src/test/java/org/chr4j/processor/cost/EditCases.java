package org.chr4j.processor.cost;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.processor.cost.Case.ADAPTIVE;
import static org.chr4j.processor.cost.Case.NOT_SAT;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/**
 * A fixed number of edits or questions on a store of n facts, the filling of which does not count.
 */
final class EditCases {
  private static final int EDITS = 100;
  private static final String LINES =
      "order(long id), line(long order, long cents), result(long value)";
  private static final String PAYMENTS =
      "pay(long card, long time), clock(long time), result(long value)";

  static final List<Case> ALL =
      List.of(
          new Case("EditedSum", NOT_SAT, LINES, "order(O), S is sum(C, line(O, C)) ==> result(S).")
              .driver(
                  "one group",
                  run -> editLines(run, k -> k * (run.n / EDITS), run.n * (run.n - 1) / 2)),
          new Case(
                  "EditedMinimum",
                  NOT_SAT,
                  LINES,
                  "order(O), M is min(C, line(O, C)) ==> result(M).")
              .driver("the least goes", run -> editLines(run, k -> 0, 0)),
          new Case(
                  "EditedJoin",
                  ADAPTIVE,
                  LINES + ", waived(long cents)",
                  "order(O), M is max(C, line(O, C), order(O), absent(waived(C))) ==> result(M).")
              .driver("the greatest goes", run -> editLines(run, k -> run.n - 1, run.n - 1)),
          new Case(
                  "EditedWindow",
                  NOT_SAT,
                  PAYMENTS,
                  "pay(C, T), N is count(pay(C, U) | U > T - 4, U =< T) ==> N > 4 | result(T).")
              .driver("a reader for each member", EditCases::editPayments),
          new Case(
                  "EditedWideWindow",
                  NOT_SAT,
                  PAYMENTS,
                  "clock(T), S is sum(U, pay(_, U) | U < T), M is max(V, pay(_, V) | T - V > 0) ==> result(S + M).")
              .driver("the window moves", EditCases::moveClock),
          new Case(
                  "Asked",
                  NOT_SAT,
                  LINES,
                  """
                  order(O) \\ order(O) <=> true.
                  lines(O) :- line(O, C), N is count(line(_, D) | D < C).
                  """)
              .driver("one fact by its key", EditCases::ask));

  private EditCases() {}

  /** Takes out a line and puts it back, again and again. */
  private static void editLines(Run run, LongUnaryOperator chosen, long result) {
    measure(
        () -> {
          run.each(i -> run.insert("Line", 1L, i));
          run.insert("Order", 1L);
        },
        k -> {
          assertThat(run.call("removeLine", 1L, chosen.applyAsLong(k))).isEqualTo(true);
          run.insert("Line", 1L, chosen.applyAsLong(k));
        });
    assertThat(Iterables.getLast(results(run)).toString()).isEqualTo("result(" + result + ")");
  }

  private static void editPayments(Run run) {
    measure(
        () -> run.each(i -> run.insert("Pay", 1L, i)),
        k -> {
          long time = 4 + k * (run.n - 8) / EDITS;
          run.insert("Pay", 1L, time);
          assertThat(results(run)).isNotEmpty();
          assertThat(run.call("removePay", 1L, time)).isEqualTo(true);
        });
  }

  private static void moveClock(Run run) {
    measure(
        () -> run.each(i -> run.insert("Pay", 1L, i)),
        k -> {
          long last = k * (run.n / EDITS);
          run.insert("Clock", last + 1);
          assertThat(Iterables.getLast(results(run)).toString())
              .isEqualTo("result(" + (last * (last + 1) / 2 + last) + ")");
          run.call("removeClock", last + 1);
        });
  }

  private static void ask(Run run) {
    measure(
        () -> run.each(i -> run.insert("Line", i, i)),
        k -> assertThat((List<?>) run.call("lines", k * (run.n / EDITS))).hasSize(1));
  }

  /** The first rounds may build indexes and summaries, once and for all. */
  private static void measure(Runnable filling, LongConsumer edit) {
    Work.uncounted(
        () -> {
          filling.run();
          LongStream.range(0, 5).forEach(k -> edit.accept(EDITS - 1 - k));
          return true;
        });
    LongStream.range(0, EDITS).forEach(edit);
  }

  private static List<?> results(Run run) {
    return Work.uncounted(() -> (List<?>) run.call("resultConstraints"));
  }
}
