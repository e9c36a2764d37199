package org.chr4j.processor.cost;

import static org.chr4j.processor.cost.Case.PLAIN;
import static org.chr4j.processor.cost.Run.term;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.chr4j.processor.random.Item;
import org.chr4j.runtime.term.Term;

/** Negated heads, whose cost should follow the change and not the store. */
final class AbsenceCases {
  private static final String VALUES = "c(long x), drop(long x), best(long x)";
  private static final String DROP = "drop(X), c(X) <=> true.\n";

  static final List<Case> ALL =
      List.of(
          new Case("Smallest", PLAIN, VALUES, DROP + "c(X), absent(c(Y) | Y < X) ==> best(X).")
              .inEachOrder(run -> extremes(run, Comparator.naturalOrder())),
          new Case("Largest", PLAIN, VALUES, DROP + "c(X), absent(c(Y) | Y > X) ==> best(X).")
              .inEachOrder(run -> extremes(run, Comparator.reverseOrder())),
          new Case(
                  "UntypedSmallest",
                  PLAIN,
                  "c/1, drop/1, best/1",
                  DROP + "c(X), absent(c(Y) | Y < X) ==> best(X).")
              .inEachOrder(run -> extremes(run, Comparator.naturalOrder())),
          new Case(
                  "Drain",
                  PLAIN,
                  "go(long turn), job(org.chr4j.processor.random.Item item), ran(long weight)",
                  "go(_) \\ job(P), absent(job(Q) | Q.weight() < P.weight()) <=> ran(P.weight()).")
              .driver(
                  "by an accessor",
                  run -> {
                    run.tellEach(i -> term("job", new Item(i, "job")));
                    run.tell("go", 0);
                    run.expectRange("ran", 0, run.n);
                  }),
          new Case(
                  "Latest",
                  PLAIN,
                  "price(long at), ask(long at), found(long asked, long at)",
                  "price(A) \\ ask(T), absent(price(B) | B > A, B =< T) <=> A =< T | found(T, A).")
              .inEachOrder(
                  run -> {
                    run.tellEach(i -> term("price", 2 * i));
                    run.tellEach(i -> term("ask", 2 * i + 1));
                    run.expectEach("found", i -> term("found", 2 * i + 1, 2 * i));
                  }),
          new Case(
                  "Cheapest",
                  PLAIN,
                  "offer(long item, long price), drop(long item, long price), best(long item, long price)",
                  """
                  drop(I, P), offer(I, P) <=> true.
                  offer(I, P), absent(offer(I, Q) | Q < P) ==> best(I, P).
                  best(I, P), absent(offer(I, P)) <=> true.
                  offer(I, Q) \\ best(I, P) <=> Q < P | true.
                  """)
              .inEachOrder(
                  run -> {
                    run.tellEach(i -> term("offer", i % 2, i));
                    LongStream.range(0, run.n / 2).forEach(i -> run.tell("drop", i % 2, i));
                    run.expect(
                        "best",
                        LongStream.of(run.n / 2, run.n / 2 + 1)
                            .mapToObj(i -> term("best", i % 2, i)));
                  }),
          new Case(
                  "Queue",
                  PLAIN,
                  "pop(long turn), job(long priority), ran(long turn, long priority)",
                  "pop(T), job(P), absent(job(Q) | Q < P) <=> ran(T, P).")
              .inEachOrder(
                  run -> {
                    run.tellEach(i -> term("job", i));
                    LongStream.range(0, run.n).forEach(turn -> run.tell("pop", turn));
                    run.expectEach("ran", i -> term("ran", i, i));
                  }),
          new Case(
                  "TieBreakingQueue",
                  PLAIN,
                  "pop(long turn), job(long priority, long id), ran(long turn, long id)",
                  "pop(T), job(P, I), absent(job(Q, J) | (Q < P ; Q =:= P, J < I)) <=> ran(T, I).")
              .inEachOrder(
                  run -> {
                    run.tellEach(i -> term("job", i / 3, i));
                    LongStream.range(0, run.n).forEach(turn -> run.tell("pop", turn));
                    run.expectEach("ran", i -> term("ran", i, i));
                  }),
          new Case(
                  "Locks",
                  PLAIN,
                  "job(long x), lock(long x), unlock(long x), done(long x)",
                  """
                  unlock(X), lock(X) <=> true.
                  job(X), absent(lock(_)) <=> done(X).
                  """)
              .driver(
                  "the last one frees all",
                  run -> {
                    run.tellEach(i -> term(",", term("lock", i), term("job", i)));
                    LongStream.range(1, run.n).forEach(i -> run.tell("unlock", i));
                    run.expectRange("done", 0, 0);
                    run.tell("unlock", 0);
                    run.expectRange("done", 0, run.n);
                  }),
          new Case(
                  "KeyedMutex",
                  PLAIN,
                  "job(long key, long x), lock(long key, long x), unlock(long key), done(long x)",
                  """
                  unlock(K), lock(K, X) <=> done(X).
                  job(K, X), absent(lock(K, _)) <=> lock(K, X).
                  """)
              .driver(
                  "two locks",
                  run -> {
                    run.tellEach(i -> term("job", i % 2, i));
                    run.tellEach(i -> term("unlock", i % 2));
                    run.expectRange("done", 0, run.n);
                  }),
          new Case(
                  "Mutex",
                  PLAIN,
                  "job(long x), lock(long x), unlock(long turn), done(long x)",
                  """
                  unlock(_), lock(X) <=> done(X).
                  job(X), absent(lock(_)) <=> lock(X).
                  """)
              .driver(
                  "each firing takes it again",
                  run -> {
                    run.tellEach(i -> term("job", i));
                    run.tellEach(i -> term("unlock", i));
                    run.expectRange("done", 0, run.n);
                  }),
          new Case(
                  "Timeout",
                  PLAIN,
                  "ping(long at), pong(long at), drop(long at), late(long at)",
                  """
                  drop(B), pong(B) <=> true.
                  ping(A), absent(pong(B) | B >= A, B - A < 5) ==> late(A).
                  """)
              .inEachOrder(
                  run -> {
                    run.tellEach(i -> term("pong", 10 * i + i % 7));
                    run.tellEach(i -> term("ping", 10 * i));
                    run.expect(
                        "late",
                        run.numbers().stream()
                            .filter(i -> i % 7 >= 5)
                            .map(i -> term("late", 10 * i)));
                    run.tellEach(i -> term("drop", 10 * i + i % 7));
                    run.expectEach("late", i -> term("late", 10 * i));
                  }),
          new Case(
                  "Uncovered",
                  PLAIN,
                  "point(long x), cover(long from, long to), drop(long from), bare(long x)",
                  """
                  drop(L), cover(L, _) <=> true.
                  point(X), absent(cover(L, H) | L =< X, X < H) ==> bare(X).
                  """)
              .inEachOrder(
                  run -> {
                    run.tellEach(i -> term("cover", i, i + 3));
                    run.tellEach(i -> term("point", i));
                    run.expectRange("bare", 0, 0);
                    run.tellEach(i -> term("drop", i));
                    run.expectRange("bare", 0, run.n);
                  }));

  private AbsenceCases() {}

  /** Adds the values and removes them. The rule fires whenever another one becomes the best. */
  private static void extremes(Run run, Comparator<Long> order) {
    TreeSet<Long> present = new TreeSet<>(order);
    List<Term> expected = new ArrayList<>();
    run.each(
        x -> {
          run.tell("c", x);
          present.add(x);
          if (present.first() == x) {
            expected.add(term("best", x));
          }
        });
    run.each(
        x -> {
          run.tell("drop", x);
          boolean wasBest = present.first() == x;
          present.remove(x);
          if (wasBest && !present.isEmpty()) {
            expected.add(term("best", present.first()));
          }
        });
    run.expect("best", expected.stream());
  }
}
