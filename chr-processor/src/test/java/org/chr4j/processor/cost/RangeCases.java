package org.chr4j.processor.cost;

import static org.chr4j.processor.cost.Case.ALL_MODES;
import static org.chr4j.processor.cost.Case.NOT_SAT;
import static org.chr4j.processor.cost.Case.PLAIN;
import static org.chr4j.processor.cost.Run.term;

import java.util.List;
import java.util.stream.LongStream;

/** Guards that bound an argument. */
final class RangeCases {
  private static final String HIT = ", hit(long i, long j)";
  private static final String BAND = "band(I, L, H), item(J, V) ==> V >= L, V < H | hit(I, J).";
  private static final String EVENTS = "start(long i, long at), stop(long j, long at)" + HIT;

  static final List<Case> ALL =
      List.of(
          new Case(
                  "Bands",
                  ALL_MODES,
                  "band(long i, long l, long h), item(long j, long v)" + HIT,
                  BAND)
              .inEachOrder(bands(0))
              .driver("one band spans all", bands(1_000_000)),
          new Case(
                  "DoubleBands",
                  ALL_MODES,
                  "band(long i, double l, double h), item(long j, double v)" + HIT,
                  BAND)
              .driver(
                  "around zero",
                  new Join(
                      i -> term("band", i, i / 4.0 - 20, i / 4.0 - 19.5),
                      j -> term("item", j, j / 8.0 - 20),
                      RangeCases::inBand)),
          new Case("UntypedBands", ALL_MODES, "band/3, item/2, hit/2", BAND)
              .driver("integers", bands(0)),
          new Case(
                  "Overlaps",
                  ALL_MODES,
                  "stay(long i, long from, long to), repair(long j, long from, long to)" + HIT,
                  "stay(I, A, B), repair(J, C, D) ==> A < D, C < B | hit(I, J).")
              .driver(
                  "shuffled",
                  new Join(
                      i -> term("stay", i, 10 * i, 10 * i + 1 + i % 23),
                      j -> term("repair", j, 10 * j + 5, 10 * j + 6 + j % 17),
                      (a, b) -> a[1] < b[2] && b[1] < a[2])),
          new Case(
                  "DoubleWindow",
                  ALL_MODES,
                  "start(long i, double at), stop(long j, double at)" + HIT,
                  """
                  start(I, A), stop(J, B) ==> A < B, B - A =< 1.0 | hit(I, J).
                  start(I, A), stop(J, B) ==> abs(A - B) < 0.1 | hit(I, J).
                  start(I, A), stop(J, B) ==> A - B > 0.1, B > A - 0.6 | hit(I, J).
                  """)
              .driver(
                  "shuffled",
                  new Join(
                      i -> term("start", i, i * 0.75),
                      j -> term("stop", j, j * 0.5),
                      (a, b) -> b[1] - a[1] <= 1.0 && a[1] - b[1] < 0.6)),
          new Case(
                  "Window",
                  ALL_MODES,
                  EVENTS,
                  "start(I, A), stop(J, B) ==> A =< B, B - A < 5 | hit(I, J).")
              .driver(
                  "shuffled",
                  new Join(
                      i -> term("start", i, 3 * i),
                      j -> term("stop", j, 2 * j),
                      (a, b) -> a[1] <= b[1] && b[1] - a[1] < 5)),
          new Case(
                  "Distance",
                  ALL_MODES,
                  EVENTS,
                  "start(I, A), stop(J, B) ==> abs(A - B) < 5 | hit(I, J).")
              .driver(
                  "either side",
                  new Join(
                      i -> term("start", i, 3 * i - 100),
                      j -> term("stop", j, 4 * j - 100),
                      (a, b) -> Math.abs(a[1] - b[1]) < 5)),
          new Case(
                  "Adjacent",
                  PLAIN,
                  EVENTS,
                  "start(I, A), stop(J, B) ==> abs(A - B) =:= 1 | hit(I, J).")
              .driver(
                  "either side",
                  new Join(
                      i -> term("start", i, i),
                      j -> term("stop", j, j),
                      (a, b) -> Math.abs(a[1] - b[1]) == 1)),
          new Case(
                  "Pareto",
                  PLAIN,
                  "point(long x, long y)",
                  "point(A, B) \\ point(C, D) <=> A =< C, B =< D | true.")
              .driver(
                  "all on the front",
                  run -> {
                    run.tellEach(i -> term("point", i, -i));
                    run.expectEach("point", i -> term("point", i, -i));
                  }),
          new Case(
                  "Scaled",
                  PLAIN,
                  EVENTS,
                  "start(I, A), stop(J, B) ==> D is B - 2 * A, \\+ D < 0, D < 3 | hit(I, J).")
              .driver(
                  "around zero",
                  new Join(
                      i -> term("start", i, i - 100),
                      j -> term("stop", j, 2 * j - 101),
                      (a, b) -> b[1] >= 2 * a[1] && b[1] < 2 * a[1] + 3)),
          new Case(
                  "Merging",
                  NOT_SAT,
                  "span(long from, long to)",
                  "span(A, B), span(C, D) <=> A =< C, C =< B | span(A, max(B, D)).")
              .inEachOrder(
                  run -> {
                    run.tellEach(i -> term("span", 10 * i, 10 * i + 3));
                    run.tellEach(i -> term("span", 10 * i + 2, 10 * i + 5));
                    run.expectEach("span", i -> term("span", 10 * i, 10 * i + 5));
                  }),
          new Case(
                  "KeyedWindow",
                  ALL_MODES,
                  "login(long i, long user, long at), pay(long j, long user, long at)" + HIT,
                  "login(I, U, A), pay(J, U, B) ==> B > A, B =< A + 2 | hit(I, J).")
              .driver(
                  "few keys",
                  new Join(
                      i -> term("login", i, i % 9 / 8, i),
                      j -> term("pay", j, j % 9 / 8, j),
                      RangeCases::paysSoon))
              .driver(
                  "few times",
                  new Join(
                      i -> term("login", i, i / 3, i % 3),
                      j -> term("pay", j, j / 3, j % 3),
                      RangeCases::paysSoon)),
          new Case(
                  "Expiry",
                  ALL_MODES,
                  "now(long t), event(long at)",
                  "now(T) \\ event(A) <=> A < T | true.")
              .driver("old clocks stay", RangeCases::expire),
          new Case(
                  "Clock",
                  ALL_MODES,
                  "now(long t), event(long at)",
                  """
                  now(T) \\ now(S) <=> S < T | true.
                  now(T) \\ event(A) <=> T - A > 0 | true.
                  """)
              .driver("one clock", RangeCases::expire));

  private RangeCases() {}

  private static Join bands(long firstWidth) {
    return new Join(
        i -> term("band", i, 10 * i, 10 * i + 15 + (i == 0 ? firstWidth : 0)),
        j -> term("item", j, 9 * j),
        RangeCases::inBand);
  }

  private static boolean inBand(double[] band, double[] item) {
    return item[1] >= band[1] && item[1] < band[2];
  }

  private static boolean paysSoon(double[] login, double[] pay) {
    return login[1] == pay[1] && pay[2] > login[2] && pay[2] <= login[2] + 2;
  }

  private static void expire(Run run) {
    run.tellEach(i -> term("event", i));
    LongStream.rangeClosed(0, run.n / 2).forEach(t -> run.tell("now", t));
    run.tellEach(i -> term("event", run.n + i));
    run.expectRange("event", run.n / 2, 2 * run.n);
  }
}
