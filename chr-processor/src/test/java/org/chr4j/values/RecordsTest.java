package org.chr4j.values;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.values.EveryMode.out;
import static org.chr4j.values.EveryMode.term;

import java.util.List;
import java.util.Random;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.values.Model.Box;
import org.chr4j.values.Model.Customer;
import org.chr4j.values.Model.Expr;
import org.chr4j.values.Model.Expr.Add;
import org.chr4j.values.Model.Expr.Neg;
import org.chr4j.values.Model.Expr.Num;
import org.chr4j.values.Model.Expr.Zero;
import org.chr4j.values.Model.Label;
import org.chr4j.values.Model.Point;
import org.chr4j.values.Model.Segment;
import org.chr4j.values.Model.Tier;
import org.chr4j.values.shapes.ShapesAdaptiveHandler;
import org.chr4j.values.shapes.ShapesHandler;
import org.chr4j.values.shapes.ShapesSatHandler;
import org.chr4j.values.walks.WalksHandler;
import org.junit.jupiter.api.Test;

/** Record patterns, type tests, constructors, and heads with named arguments. */
public class RecordsTest {
  @Handler(
      modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT},
      imports = Label.class)
  @Constraint("expr(Model.Expr e), test(Model.Expr e), segment(Model.Segment s), column(long x)")
  @Constraint("customer(Model.Customer c), boxed(Model.Box<String> box), any(Object value), term/1")
  @Constraint(
      "make(long n), stock(String item, int count, Model.Tier tier), sold(int count), out/2")
  @Rule(
      """
      expr(Num(N))                ==> out(num, N).
      expr(Zero())                ==> out(zero, 0).
      expr(Expr.Add(E, E))        ==> out(twice, E).
      expr(Neg(Neg(Num(7))))      ==> out(seven, 7).
      expr(E)                     ==> E = Add(Num(A), Num(B)), A < B | S is A + B, out(rising, S).
      test(E)                     ==> (E = Num(N) ; E = Neg(Num(N))), N > 0, E instanceof Num | out(positive, E.value()).
      test(E)                     ==> \\+ E instanceof Num, \\+ E = Neg(_) | out(other, E).
      test(E)                     ==> (Neg(X) = E -> out(negates, X) ; true).

      segment(Segment(A, P)), segment(Segment(P, B)) ==> out(joined, new Segment(A, B)).
      segment(Segment(Point(X, Y), _)), column(X)    ==> out(crosses, Y).
      customer(Customer(N, gold, _))                 ==> out(gold, N).
      customer(Customer("ann", T, _))                ==> out(ann, T).
      boxed(Box(S))                                  ==> out(length, S.length()).

      any(Point(X, _))            ==> out(x, X).
      any(V)                      ==> V instanceof String | out(text, V.toUpperCase()).
      term(Point(_, Y))           ==> out(y, Y).
      term(f(Box(Point(X, X))))   ==> out(diagonal, X).
      term(T)                     ==> T instanceof Customer | out(name, T.name()).

      build @ make(N) ==> new Point(N, 0).x() > 0 |
        L is new Label(N), out(label, L), out(text, new Label("a").text()),
        expr(new Neg(new Neg(new Num(N + 1)))), out(list, [new Point(N, N * 2)]).
      stock{tier: gold, item: I}  ==> out(precious, I).
      sold(N)                     ==> stock{tier: gold, count: N - 1, item: "ring"}.
      S = stock(_, 0, _)          ==> out(empty, S.item()).
      """)
  public static class Shapes {}

  private static final EveryMode SHAPES =
      new EveryMode(ShapesHandler::new, ShapesAdaptiveHandler::new, ShapesSatHandler::new);

  @Test
  void aPatternTestsTheTypeAndTheComponents() {
    Expr one = new Num(1);
    SHAPES
        .given(
            term("expr", one),
            term("expr", new Zero()),
            term("expr", new Add(new Neg(one), new Neg(new Num(1)))),
            term("expr", new Add(one, new Num(2))),
            term("expr", new Add(new Num(5), one)),
            term("expr", new Neg(new Neg(new Num(7)))),
            term("expr", new Neg(new Neg(one))),
            term("expr", new Neg(new Num(7))))
        .derive(
            out("num", 1),
            out("zero", 0),
            out("twice", new Neg(one)),
            out("rising", 3),
            out("seven", 7));
  }

  @Test
  void constantsAndTypeArgumentsReachIntoAPattern() {
    SHAPES
        .given(
            term("customer", new Customer("ann", Tier.SILVER, null)),
            term("customer", new Customer("bob", Tier.GOLD, null)),
            term("boxed", new Box<>("four")))
        .derive(out("ann", Tier.SILVER), out("gold", "bob"), out("length", 4));
  }

  @Test
  void aTypeTestNarrowsAndCanBeNegated() {
    SHAPES
        .given(
            term("test", new Num(3)),
            term("test", new Num(-3)),
            term("test", new Zero()),
            term("test", new Neg(new Num(4))))
        .derive(out("positive", 3), out("other", new Zero()), out("negates", new Num(4)));
  }

  @Test
  void variablesInPatternsJoin() {
    Point a = new Point(1, 10);
    Point c = new Point(3, 30);
    SHAPES
        .given(
            term("segment", new Segment(a, new Point(2, 20))),
            term("segment", new Segment(new Point(2, 20), c)),
            term("segment", new Segment(new Point(2, 21), new Point(9, 9))),
            term("column", 2),
            term("column", (1L << 32) + 1))
        .derive(out("joined", new Segment(a, c)), out("crosses", 20), out("crosses", 21));
  }

  @Test
  void patternsLookIntoObjectsAndTerms() {
    SHAPES
        .given(
            term("any", new Point(1, 2)),
            term("any", "text"),
            term("any", 5),
            term("term", new Point(3, 4)),
            term("term", term("Point", 5, 6)),
            term("term", term("f", new Box<>(new Point(7, 7)))),
            term("term", term("f", new Box<>(new Point(8, 9)))),
            term("term", term("f", new Box<>("no point"))),
            term("term", new Customer("cy", Tier.GOLD, null)))
        .derive(
            out("x", 1), out("text", "TEXT"), out("y", 4), out("diagonal", 7), out("name", "cy"));
  }

  @Test
  void aPatternOrATypeTestOnAnUnboundTermWaits() {
    var shapes = new ShapesAdaptiveHandler();
    Var first = shapes.newVar(), second = shapes.newVar();
    shapes.term(first);
    shapes.term(second);
    shapes.assume(1).equal(first, Terms.of(new Point(1, 2)));
    shapes.assume(2).equal(second, Terms.of(new Customer("cy", Tier.GOLD, null)));
    assertThat(shapes.outConstraints().stream().map(shapes::labelsOf).map(List::copyOf))
        .containsExactly(List.of(1), List.of(2));
    shapes.delete(1, 2);
    assertThat(shapes.outConstraints()).isEmpty();
  }

  @Test
  void aConstructorStandsWhereACallMay() {
    SHAPES
        .given(term("make", 6), term("make", 0))
        .derive(
            out("label", new Label("#6")),
            out("text", "a"),
            out("seven", 7),
            out("list", Terms.list(new Point(6, 12))));
    SHAPES.given(term("make", 1L << 40)).raise("build", "int");
  }

  @Test
  void argumentsGoByName() {
    SHAPES
        .given(term("stock", "tin", 3, Tier.BRONZE), term("sold", 1))
        .derive(out("precious", "ring"), out("empty", "ring"));
  }

  @Constraint("eval(Model.Expr e, Term value), sum/3, minus/2")
  @Constraint("segment(Model.Segment s), end(Model.Point p), cut(Model.Segment s)")
  @Rule(
      """
      eval(Num(N), V)    <=> V = N.
      eval(Zero(), V)    <=> V = 0.
      eval(Neg(E), V)    <=> fresh(A), minus(A, V), eval(E, A).
      eval(Add(L, R), V) <=> fresh(A, B), sum(A, B, V), eval(L, A), eval(R, B).
      minus(A, V)        <=> number(A) | V is -A.
      sum(A, B, V)       <=> number(A), number(B) | V is A + B.

      cut(S), segment(S) <=> true.
      segment(Segment(_, P)), absent(segment(Segment(P, _))) ==> end(P).
      segment(Segment(P, _)) \\ end(P) <=> true.
      """)
  public static class Walks {}

  @Test
  void rulesWalkASealedTree() {
    Random random = new Random(3);
    for (int i = 0; i < 50; i++) {
      Expr tree = tree(random, 7);
      var walks = new WalksHandler();
      Var value = walks.newVar();
      walks.eval(tree, value);
      assertThat(value.asLong()).isEqualTo(valueOf(tree));
      assertThat(walks.storedTerms()).isEmpty();
    }
  }

  @Test
  void aPatternStandsInAnAbsentHead() {
    Point a = new Point(0, 0), b = new Point(1, 1), c = new Point(2, 2);
    var walks = new WalksHandler();
    walks.segment(new Segment(b, c));
    walks.segment(new Segment(a, b));
    assertThat(walks.endConstraints().stream().map(it -> it.p())).containsExactly(c);
    walks.cut(new Segment(b, c));
    assertThat(walks.endConstraints().stream().map(it -> it.p())).containsExactly(c, b);
  }

  private static Expr tree(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(8)) {
      case 0 -> new Num(random.nextInt(100));
      case 1 -> new Zero();
      case 2, 3 -> new Neg(tree(random, depth - 1));
      default -> new Add(tree(random, depth - 1), tree(random, depth - 1));
    };
  }

  private static long valueOf(Expr tree) {
    if (tree instanceof Add add) {
      return valueOf(add.left()) + valueOf(add.right());
    }
    if (tree instanceof Neg neg) {
      return -valueOf(neg.operand());
    }
    return tree instanceof Num num ? num.value() : 0;
  }
}
