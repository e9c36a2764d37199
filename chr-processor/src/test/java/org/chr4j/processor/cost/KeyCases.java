package org.chr4j.processor.cost;

import static org.chr4j.processor.cost.Case.ALL_MODES;
import static org.chr4j.processor.cost.Run.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.chr4j.processor.random.Item;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** Look-ups by equality, and the order in which a join makes them. */
final class KeyCases {
  private static final String HIT = ", hit(long i, long j)";

  static final List<Case> ALL =
      List.of(
          new Case(
                  "Accessor",
                  ALL_MODES,
                  "parcel(long i, org.chr4j.processor.random.Item item), rate(long weight)" + HIT,
                  "parcel(I, P), rate(W) ==> W =:= P.weight() | hit(I, W).")
              .driver(
                  "both ways",
                  new Join(
                      i -> term("parcel", i, new Item(i / 2, "box")),
                      j -> term("rate", j),
                      (a, b) -> Math.floor(a[0] / 2) == b[0])),
          new Case(
                  "Equals",
                  ALL_MODES,
                  "parcel(long i, org.chr4j.processor.random.Item item), label(long j, String name)"
                      + HIT,
                  "parcel(I, P), label(J, N) ==> P.name().equals(N) | hit(I, J).")
              .driver(
                  "both ways",
                  new Join(
                      i -> term("parcel", i, new Item(0, "box" + i)),
                      j -> term("label", j, "box" + j),
                      (a, b) -> a[0] == b[0])),
          new Case(
                  "Remainder",
                  ALL_MODES,
                  "item(long x), slot(long s)" + HIT,
                  "item(X), slot(S) ==> S =:= X mod 8 | hit(X, S).")
              .driver(
                  "most slots stay empty",
                  new Join(i -> term("item", i), j -> term("slot", j), (a, b) -> a[0] % 8 == b[0])),
          new Case(
                  "TwoExpressions",
                  ALL_MODES,
                  "a(long x), b(long y)" + HIT,
                  "a(X), b(Y) ==> X // 2 =:= Y // 3 | hit(X, Y).")
              .driver(
                  "both ways",
                  new Join(
                      i -> term("a", i),
                      j -> term("b", j),
                      (a, b) -> Math.floor(a[0] / 2) == Math.floor(b[0] / 3))),
          new Case(
                  "PartlyKnown",
                  ALL_MODES,
                  "t/2, ask/1, hit/2",
                  "t(I, f(X, _)), ask(X) ==> hit(I, X).")
              .driver(
                  "both ways",
                  new Join(
                      i -> term("t", i, term("f", i + 1, term("g", i))),
                      j -> term("ask", j),
                      (a, b) -> a[0] + 1 == b[0])),
          new Case("LongKeys", ALL_MODES, "seen/1", "seen(X) \\ seen(X) <=> true.")
              .driver(
                  "lists that differ at the end",
                  run -> {
                    run.tellEach(KeyCases::longSeen);
                    run.tellEach(KeyCases::longSeen);
                    run.expectEach("seen", KeyCases::longSeen);
                  }),
          new Case(
                  "GuessedKey",
                  ALL_MODES,
                  "item(long generation, long id), ask(long id), yes(long id)",
                  """
                  item(G, _) \\ item(H, _) <=> G > H | true.
                  item(_, I) \\ ask(I) <=> yes(I).
                  """)
              .driver(
                  "one generation",
                  run -> {
                    run.tellEach(i -> term("item", 0, i));
                    run.tellEach(i -> term("ask", 2 * i));
                    run.expect(
                        "yes", LongStream.range(0, run.n / 2).mapToObj(i -> term("yes", 2 * i)));
                  }),
          // The first rule conserves the cursors, but nothing says that there is only one.
          new Case(
                  "GuessedSingleton",
                  ALL_MODES,
                  "cursor(long at), move(long from, long to), ask(long id), owns(long id, long at)"
                      + HIT,
                  """
                  move(A, B), cursor(A) <=> cursor(B).
                  ask(I), cursor(A), owns(I, A) ==> hit(I, A).
                  """)
              .driver(
                  "many cursors",
                  run -> {
                    run.tellEach(i -> term("cursor", i));
                    run.tellEach(i -> term("move", i, run.n + i));
                    run.tellEach(i -> term("owns", i, run.n + i));
                    run.tellEach(i -> term("ask", i));
                    run.expectEach("hit", i -> term("hit", i, run.n + i));
                  }),
          new Case(
                  "Triangle",
                  ALL_MODES,
                  "ask(long i, long a, long b), left(long a, long x), right(long b, long x)" + HIT,
                  "ask(I, A, B), left(A, X), right(B, X) ==> hit(I, X).")
              .driver("left is wide", run -> lopsided(run, "left", "right"))
              .driver("right is wide", run -> lopsided(run, "right", "left")),
          new Case(
                  "Unrelated",
                  ALL_MODES,
                  "ask(long i), left(long x), right(long x)" + HIT,
                  "ask(I), left(X), right(X) ==> hit(I, X).")
              .driver("left is large", run -> unequal(run, "left", "right"))
              .driver("right is large", run -> unequal(run, "right", "left")));

  private KeyCases() {}

  private static Term longSeen(long last) {
    List<Long> elements = new ArrayList<>(Collections.nCopies(40, 0L));
    elements.add(last);
    return term("seen", Work.uncounted(() -> Terms.list(elements)));
  }

  /** The stores are of one size, but one has all its constraints under a single key. */
  private static void lopsided(Run run, String wide, String narrow) {
    run.tellEach(i -> term(wide, 0, i));
    run.tellEach(i -> term(narrow, i, i));
    run.settle();
    run.tellEach(i -> wide.equals("left") ? term("ask", i, 0, i) : term("ask", i, i, 0));
    run.expectEach("hit", i -> term("hit", i, i));
  }

  private static void unequal(Run run, String large, String small) {
    run.tellEach(i -> term(large, i));
    run.tell(small, 7);
    run.settle();
    run.tellEach(i -> term("ask", i));
    run.expectEach("hit", i -> term("hit", i, 7));
  }
}
