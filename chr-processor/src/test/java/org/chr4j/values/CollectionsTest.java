package org.chr4j.values;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.values.EveryMode.term;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.values.Model.Path;
import org.chr4j.values.Model.Point;
import org.chr4j.values.elements.ElementsAdaptiveHandler;
import org.chr4j.values.elements.ElementsHandler;
import org.chr4j.values.elements.ElementsSatHandler;
import org.junit.jupiter.api.Test;

/** Patterns on a {@link List}, and what {@code each} means in every mode. */
public class CollectionsTest {
  @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT})
  @Constraint("words(List<String> words), total(List<Long> rest, long sum), make(long n)")
  @Constraint("made(List<Long> numbers), opaque(Object value), term/1, path(Model.Path path)")
  @Constraint("basket(int id, Set<String> items), price(String item, long cents), terms/1, want/1")
  @Constraint("grid(List<List<Integer>> rows), pairs/1, take(List<Long> numbers), out/2")
  @Rule(
      """
      words([])          ==> out(empty, 0).
      words([W, W])      ==> out(twice, W.length()).
      words(["a" | T])   ==> out(tail, T.size()).
      words(Ws)          ==> length(Ws, N), N > 2, memberchk("c", Ws) | out(long, N).
      total([N | Ns], S) <=> total(Ns, S + N).
      total([], S)       <=> out(total, S).
      make(N)            ==> made([]), made([N, N + 1]).
      made(Ns)           ==> length(Ns, 2) | total([10 | Ns], 0).
      term([_ | _])      ==> out(list, 0).
      opaque(V)          ==> is_list(V) | out(list, 1).

      basket(B, Is), each(I, Is), price(I, C)          ==> out(B, C).
      path(P), each(Point(X, X), P.points())           ==> out(diagonal, X).
      grid(Rows), each(Row, Rows), each(N, Row)        ==> N > 0 | out(N, Row.size()).
      terms(Ts), each(T, Ts)                           ==> out(element, T).
      want(K), pairs(Ps), each(K - V, Ps)              ==> out(K, V).
      take(Ns), each(N, Ns)                            <=> N > 5 | out(taken, N).
      """)
  public static class Elements {}

  private static final EveryMode RULES =
      new EveryMode(ElementsHandler::new, ElementsAdaptiveHandler::new, ElementsSatHandler::new);

  @Test
  @SuppressWarnings("JdkObsolete") // A list without random access.
  void listPatternsAndBuiltInsTakeAJavaList() {
    RULES
        .given(
            term("words", List.of()),
            term("words", List.of("bb", "bb")),
            term("words", List.of("bb", "c")),
            term("words", List.of("d", "d", "d")),
            term("words", new LinkedList<>(List.of("a", "b", "c", "d"))))
        .derive("out(empty, 0), out(twice, 2), out(tail, 3), out(long, 4)");
  }

  @Test
  void aListIsOpaqueInATermOrAnObject() {
    RULES.given(term("term", List.of(1)), term("opaque", List.of(1))).derive("");
  }

  @Test
  void aListIsBuiltWhereOneIsWanted() {
    RULES.given("make(3)").derive("out(total, 17)");
    var handler = new ElementsHandler();
    handler.make(3);
    List<Long> built = handler.madeConstraints().get(1).numbers();
    assertThat(built).isEqualTo(List.of(3L, 4L));
    assertThrows(UnsupportedOperationException.class, () -> built.set(0, 9L));
  }

  @Test
  void aLongListIsWalkedByItsTails() {
    var handler = new ElementsHandler();
    handler.total(LongStream.rangeClosed(1, 100_000).boxed().toList(), 0);
    assertThat(handler.toString()).isEqualTo("{out(total, 5000050000)}");
  }

  @Test
  void aLaterHeadJoinsOnTheElement() {
    RULES
        .given(
            term("basket", 1, Set.of("tea", "rice", "salt")),
            term("price", "tea", 450),
            term("basket", 2, Set.of("tea")),
            term("price", "rice", 120),
            term("basket", 3, Set.of()))
        .derive("out(1, 450), out(1, 120), out(2, 450)");
  }

  @Test
  void theElementIsAPatternAndTheCollectionACall() {
    RULES
        .given(term("path", new Path(List.of(new Point(1, 1), new Point(1, 2), new Point(3, 3)))))
        .derive("out(diagonal, 1), out(diagonal, 3)");
    RULES.given("want(a), pairs([a-1, b-2, c, a-3])").derive("out(a, 1), out(a, 3)");
  }

  @Test
  void oneEachRangesOverTheElementOfAnother() {
    RULES
        .given(term("grid", List.of(List.of(1, 0, 2), List.of(), List.of(1))))
        .derive("out(1, 3), out(2, 3), out(1, 1)");
  }

  @Test
  void anOpenListWaitsAndNoElementMatchesTwice() {
    RULES.given("terms([a, b | _]), terms([a | b]), terms(a), terms(L), L = [a | L]").derive("");
    RULES.given("terms([a | T]), T = [b | U], U = []").derive("out(element, a), out(element, b)");
    RULES
        .given("want(a), pairs([a-1, K-2, P]), K = a, P = a-3")
        .derive("out(a, 1), out(a, 2), out(a, 3)");
  }

  @Test
  void aRuleThatRemovesAHeadFiresOnce() {
    RULES
        .given(term("take", List.of(1L, 7L, 9L)), term("take", List.of(2L)))
        .derive("out(taken, 7)");
  }

  @Test
  void equalElementsAreTwoMatches() {
    var plain = new ElementsHandler();
    plain.terms(plain.parseTerm("[b, a, b]"));
    assertThat(plain.outConstraints().stream().map(it -> it.arg2().asString()))
        .containsExactly("b", "a", "b")
        .inOrder();
    var adaptive = new ElementsAdaptiveHandler();
    adaptive.terms(adaptive.parseTerm("[b, a, b]"));
    assertThat(adaptive.outConstraints()).hasSize(3);
  }

  @Test
  void aMatchRestsOnTheBindingThatClosedTheList() {
    var handler = new ElementsAdaptiveHandler();
    Var tail = handler.newVar();
    handler.assume(1).terms(Terms.cons(Terms.atom("a"), tail));
    handler.assume(2).equal(tail, Terms.list());
    assertThat(handler.labelsOf(handler.outConstraints().get(0))).containsExactly(1, 2);

    var solver = new ElementsSatHandler();
    solver.add(solver.parseFormula("terms([a | T]), (T = [b] ; T = [c] ; T = d)"));
    solver.add(solver.parseFormula("not out(element, a)"));
    assertThat(solver.solve()).isEqualTo(Status.UNKNOWN);
    assertThat(solver.printTerm(solver.termsConstraints().get(0).arg1())).isEqualTo("[a|d]");
  }
}
