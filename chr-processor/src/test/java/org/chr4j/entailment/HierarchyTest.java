package org.chr4j.entailment;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.chr4j.search.Goals.stored;
import static org.chr4j.search.Goals.tell;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Rule;
import org.chr4j.entailment.apart.ApartHandler;
import org.chr4j.entailment.eq.EqHandler;
import org.chr4j.entailment.max.MaxHandler;
import org.chr4j.entailment.order.OrderHandler;
import org.chr4j.entailment.top.TopHandler;
import org.chr4j.entailment.waiting.WaitingHandler;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** A diamond: {@code Max} uses {@code Order} and {@code Apart}, which both use {@code Eq}. */
public class HierarchyTest {
  @Handler(uses = Eq.class)
  @Constraint("neq/2")
  @Rule("clash @ neq(X, Y) <=> eq(X, Y) | fail")
  @Rule("neq(X1, Y1) \\ neq(X2, Y2) <=> eq(X1, X2), eq(Y1, Y2) | true")
  @Rule("neq(X, Y) ==> neq(Y, X)")
  public static class Apart {}

  @Handler(uses = {Order.class, Apart.class, Eq.class})
  @Constraint("max/3")
  @Constraint("watch/2")
  @Rule("max(X, Y, Z) <=> leq(X, Y) | eq(Y, Z)")
  @Rule("max(X, Y, Z) <=> leq(Y, X) | eq(X, Z)")
  @Rule("max(X, Y, Z) <=> neq(X, Z) | eq(Y, Z), leq(X, Y)")
  @Rule("watch(X, Y) ==> leq(X, Y) | heard()")
  public static class Max {
    int heard;

    public void heard() {
      heard++;
    }
  }

  @Handler(uses = Max.class)
  @Constraint("winner/3")
  @Constraint("won/1")
  @Rule("winner(X, Y, Z) <=> max(X, Y, Z) | won(Z)")
  public static class Top {}

  private final Max rules = new Max();
  private final MaxHandler max = new MaxHandler(rules);
  private final OrderHandler order = max.usedHandler(OrderHandler.class);
  private final ApartHandler apart = max.usedHandler(ApartHandler.class);
  private final EqHandler eq = max.usedHandler(EqHandler.class);
  private final Var a = max.newVar("A");
  private final Var b = max.newVar("B");
  private final Var c = max.newVar("C");
  private final Var d = max.newVar("D");

  @Test
  void aDiamondHasOneInstanceOfEachHandler() {
    assertThat(order.usedHandler(EqHandler.class)).isSameInstanceAs(eq);
    assertThat(apart.usedHandler(EqHandler.class)).isSameInstanceAs(eq);
    assertThrows(IllegalArgumentException.class, () -> eq.usedHandler(OrderHandler.class));
    assertThrows(IllegalArgumentException.class, () -> new EqHandler().eq(a, b));
  }

  @Test
  void newsClimbsFromTheBottomAndComesDownTheOtherSide() {
    max.max(a, b, c);
    apart.neq(a, d);
    assertThat(stored(max)).hasSize(1);
    eq.eq(d, c);
    assertThat(stored(max)).isEmpty();
    assertThat(stored(order)).containsExactly("leq(A,B)");
    assertThat(stored(eq)).contains("eq(B,D)");
  }

  @Test
  void aFailureAnywhereUndoesEveryHandler() {
    max.max(a, b, c);
    apart.neq(b, c);
    FailureException failure = assertThrows(FailureException.class, () -> order.leq(a, b));
    assertThat(failure.rule()).isEqualTo("clash");
    assertThat(stored(max)).containsExactly("max(A,B,C)");
    assertThat(stored(order)).isEmpty();
    assertThat(stored(eq)).isEmpty();
  }

  @Test
  void aCheckDoesNotWakeTheHandlersAbove() {
    max.watch(a, b);
    assertThat(order.entails(order.leqGoal(a, b))).isFalse();
    assertThat(eq.entails(eq.eqGoal(a, b))).isFalse();
    assertThat(eq.entails(Goal.equal(a, b))).isFalse();
    assertThat(rules.heard).isEqualTo(0);
    order.leq(a, b);
    eq.eq(a, b);
    assertThat(rules.heard).isEqualTo(1);
  }

  @Test
  void checksNestThreeDeep() {
    var top = new TopHandler();
    Var[] variables = Stream.of("A", "B", "C", "D").map(top::newVar).toArray(Var[]::new);
    tell(top, "winner(A, B, C), leq(A, D), eq(B, C)", variables);
    assertThat(stored(top)).containsExactly("winner(A,B,C)");
    tell(top, "eq(D, B)", variables);
    assertThat(stored(top)).containsExactly("won(C)");
  }

  @Test
  void searchMovesAllHandlersTogether() {
    max.max(a, b, c);
    Goal goal = max.parseGoal("(leq(A, B) ; leq(B, A)), (neq(A, C) ; neq(B, C))", a, b, c);
    assertThat(max.solutions(goal, Strategy.breadthFirst()).map(s -> stored(eq).get(0)).toList())
        .containsExactly("eq(B,C)", "eq(A,C)");
    assertThat(stored(eq)).isEmpty();
  }

  /** However the facts arrive, a constraint must not sleep on while its guard is entailed. */
  @Test
  void noWakeUpIsMissed() {
    String[] forms = {
      "leq(%s, %s)", "leq(%s, %s)", "eq(%s, %s)", "%s = %s", "%s = %4$d", "max(%s, %s, %s)"
    };
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      var handler = new MaxHandler(new Max());
      Var[] all = IntStream.range(0, 8).mapToObj(i -> handler.newVar("V" + i)).toArray(Var[]::new);
      List<String> told = new ArrayList<>();
      for (int step = 0; step < 8; step++) {
        String form = step < 3 ? "max(%s, %s, %s)" : forms[random.nextInt(forms.length)];
        told.add(
            form.formatted(
                "V" + random.nextInt(8),
                "V" + random.nextInt(8),
                "V" + random.nextInt(8),
                step % 2));
        tell(handler, "(" + told.get(step) + " ; true)", all);
        for (Term asleep : handler.storedTerms()) {
          List<Term> xyz = asleep.asCompound().args();
          Term forth = Terms.compound("leq", xyz.get(0), xyz.get(1));
          Term back = Terms.compound("leq", xyz.get(1), xyz.get(0));
          assertWithMessage("seed %s: %s after %s", seed, asleep, told)
              .that(handler.entails(handler.termGoal(Terms.compound(";", forth, back))))
              .isFalse();
        }
      }
    }
  }

  /** Stores nothing that follows from its edges, so a binding alone can be news. */
  @Constraint("edge/2")
  @Constraint("linked/2")
  @Rule("edge(X, Y), edge(Y, Z) \\ linked(X, Z) <=> true")
  public static class Edges {}

  @Handler(uses = {Edges.class, UnionFind.class})
  @Constraint("awaitLink/2")
  @Constraint("awaitUnion(long a, long b)")
  @Rule("awaitLink(X, Y) <=> linked(X, Y) | true")
  @Rule("awaitUnion(X, Y) <=> union(X, Y) | true")
  public static class Waiting {}

  @Test
  void aBindingInsideTheUsedStoreWakesThoseWhoAsk() {
    var waiting = new WaitingHandler();
    tell(waiting, "edge(A, X), edge(Y, B), awaitLink(A, B), X = Y");
    assertThat(stored(waiting)).isEmpty();
  }

  @Test
  void newsAboutGroundValuesWakesThoseWhoAsk() {
    var waiting = new WaitingHandler();
    tell(waiting, "make(1), make(2), make(3), make(4), awaitUnion(1, 4), union(1, 2), union(3, 4)");
    assertThat(stored(waiting)).hasSize(1);
    tell(waiting, "union(2, 3)");
    assertThat(stored(waiting)).isEmpty();
  }

  @Test
  void variablesThatMeetInAValueWakeThoseWhoAsk() {
    tell(max, "leq(A, B), eq(A, C), max(B, 1, Z), C = 1");
    tell(max, "eq(X, 2), eq(Y, 3), max(2, 3, Z), leq(X, Y)");
    assertThat(stored(max)).isEmpty();
  }

  @Test
  void aLimitInsideANestedCheckUndoesTheWholeCall() {
    tell(max, "leq(A, B), leq(B, C)", a, b, c);
    List<String> before = stored(order);
    for (int steps = 0; ; steps++) {
      max.setLimits(Limits.none().withSteps(steps));
      try {
        max.max(a, c, d);
        assertThat(steps).isGreaterThan(3);
        break;
      } catch (LimitExceededException tooFew) {
        assertThat(stored(order)).isEqualTo(before);
        assertThat(stored(eq)).isEmpty();
        assertThat(stored(max)).isEmpty();
      }
    }
    assertThat(stored(eq)).containsExactly("eq(C,D)", "eq(D,C)");
  }
}
