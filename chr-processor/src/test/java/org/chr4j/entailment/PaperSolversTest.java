package org.chr4j.entailment;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.chr4j.search.Goals.stored;
import static org.chr4j.search.Goals.tell;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.entailment.bounds.BoundsHandler;
import org.chr4j.entailment.countingeverything.CountingEverythingHandler;
import org.chr4j.entailment.eq.EqHandler;
import org.chr4j.entailment.naiveunionfind.NaiveUnionFindHandler;
import org.chr4j.entailment.order.OrderHandler;
import org.chr4j.entailment.unionfind.UnionFindHandler;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** The solvers of "Automatic Implication Checking for CHR Constraints", with its results. */
public class PaperSolversTest {
  /** Asks, and insists that asking changed nothing. */
  static boolean entails(PlainHandler handler, String goal, Var... variables) {
    List<String> before = stored(handler);
    boolean answer = handler.entails(handler.parseGoal(goal, variables));
    assertThat(stored(handler)).isEqualTo(before);
    return answer;
  }

  @Test
  void examples2And3TheEqualitySolver() {
    var eq = new EqHandler();
    tell(eq, "eq(a, b), eq(b, c)");
    assertThat(stored(eq))
        .containsExactly("eq(a,b)", "eq(b,a)", "eq(b,c)", "eq(c,b)", "eq(a,c)", "eq(c,a)");
    assertThat(entails(eq, "eq(a, c)")).isTrue();
    assertThat(entails(eq, "eq(d, d)")).isTrue();
    assertThat(entails(eq, "eq(a, d)")).isFalse();
    assertThat(entails(eq, "eq(c, a), eq(b, a)")).isTrue();
    assertThat(entails(eq, "eq(c, a), eq(b, d)")).isFalse();
  }

  @Test
  void section6AChainOfTwentyVariables() {
    var eq = new EqHandler();
    List<Var> chain = Stream.generate(eq::newVar).limit(21).toList();
    for (int i = 0; i < 19; i++) {
      eq.eq(chain.get(i), chain.get(i + 1));
    }
    assertThat(eq.entails(eq.eqGoal(chain.get(0), chain.get(19)))).isTrue();
    assertThat(eq.entails(eq.eqGoal(chain.get(0), chain.get(20)))).isFalse();
    assertThat(eq.eqConstraints()).hasSize(20 * 19);
  }

  @Test
  void example4TheOrderAsksAndTellsEquality() {
    var order = new OrderHandler();
    EqHandler eq = order.usedHandler(EqHandler.class);
    tell(order, "leq(a, b), leq(c, d)");
    assertThat(entails(order, "leq(a, d)")).isFalse();
    tell(eq, "eq(b, c)");
    assertThat(stored(order)).contains("leq(a,d)");
    assertThat(entails(order, "leq(a, c), leq(b, d), leq(c, b)")).isTrue();

    // This would remove leq(a, b) and add an equality one level down.
    assertThat(entails(order, "leq(b, a)")).isFalse();
    assertThat(stored(eq)).containsExactly("eq(b,c)", "eq(c,b)");

    tell(order, "leq(d, a)");
    assertThat(stored(order)).isEmpty();
    assertThat(stored(eq)).hasSize(12);
  }

  @Constraint("make/1")
  @Constraint("union/2")
  @Constraint("find/2")
  @Constraint("link/2")
  @Constraint("root/1")
  @Constraint("parent/2")
  @Rule(
      """
      make(X) <=> root(X).
      union(X, Y) <=> fresh(A, B), find(X, A), find(Y, B), link(A, B).
      parent(X, P) \\ find(X, R) <=> find(P, R).
      root(X) \\ find(X, R) <=> R = X.
      link(X, X) <=> true.
      link(X, Y), root(X), root(Y) <=> parent(Y, X), root(X).
      """)
  public static class NaiveUnionFind {}

  @Test
  void sections5Point1And2BothUnionFindSolversAreComplete() {
    for (int seed = 0; seed < 10; seed++) {
      for (PlainHandler sets : List.of(new NaiveUnionFindHandler(), new UnionFindHandler())) {
        Random random = new Random(seed);
        int[] colour = IntStream.range(0, 16).toArray();
        IntStream.range(0, 16).forEach(element -> tell(sets, "make(" + element + ")"));
        for (int step = 0; step < 150; step++) {
          int a = random.nextInt(16);
          int b = random.nextInt(16);
          String goal = "union(%d, %d)".formatted(a, b);
          assertWithMessage("seed %s: %s in %s", seed, goal, sets)
              .that(entails(sets, goal))
              .isEqualTo(colour[a] == colour[b]);
          if (step % 8 == 0) {
            tell(sets, goal);
            int old = colour[b];
            int merged = colour[a];
            Arrays.setAll(colour, i -> colour[i] == old ? merged : colour[i]);
          }
        }
      }
    }
  }

  @Rule(
      """
      :- chr_constraint make/1, union/2, find/2, link/2, root/2, parent/2.
      make(X) <=> root(X, 0).
      union(X, Y) <=> fresh(A, B), find(X, A), find(Y, B), link(A, B).
      parent(X, P), find(X, R) <=> find(P, R), parent(X, R).
      root(X, _) \\ find(X, R) <=> R = X.
      link(X, X) <=> true.
      link(X, Y), root(X, N), root(Y, M) <=> N >= M | parent(Y, X), K is max(N, M + 1), root(X, K).
      link(X, Y), root(Y, N), root(X, M) <=> N >= M | parent(X, Y), K is max(N, M + 1), root(Y, K).
      """)
  public static class CountingEverything {}

  @Test
  void section5Point2CompressionLooksLikeNewsUnlessOnlyRootsCount() {
    String trees = "make(1), make(2), make(3), make(4), union(1, 2), union(3, 4), union(1, 3)";
    var everything = new CountingEverythingHandler();
    tell(everything, trees);
    assertThat(entails(everything, "union(2, 4)")).isFalse();
    // Here each parent is removed and added again unchanged, which cancels out.
    assertThat(entails(everything, "union(2, 3)")).isTrue();

    var roots = new UnionFindHandler();
    tell(roots, trees);
    assertThat(entails(roots, "union(2, 4)")).isTrue();
  }

  @Constraint("domain(Term x, long low, long high)")
  @Constraint("dom_eq/2")
  @Constraint("dom_leq/2")
  @Rule(
      """
      consistent @ domain(_, L, U) ==> L =< U.
      redundant  @ domain(X, L1, U1) \\ domain(X, L2, U2) <=> L1 >= L2, U1 =< U2 | true.
      intersect  @ domain(X, L1, U1), domain(X, L2, U2) <=> domain(X, max(L1, L2), min(U1, U2)).
      eq  @ dom_eq(X, Y), domain(X, LX, UX), domain(Y, LY, UY) ==> domain(X, LY, UY), domain(Y, LX, UX).
      leq @ dom_leq(X, Y), domain(X, LX, _), domain(Y, _, UY) ==> domain(X, LX, UY), domain(Y, LX, UY).
      """)
  public static class Bounds {}

  @Test
  void section5Point3DomainsAreDecidedAndPropagatorsNeverEntailed() {
    var bounds = new BoundsHandler();
    Var x = bounds.newVar("X");
    Var y = bounds.newVar("Y");
    tell(bounds, "domain(X, 3, 9), domain(Y, 0, 6), dom_leq(X, Y)", x, y);
    for (int low = 0; low < 10; low++) {
      for (int high = 0; high < 10; high++) {
        assertThat(bounds.entails(bounds.domainGoal(y, low, high)))
            .isEqualTo(low <= 3 && high >= 6);
      }
    }
    assertThat(entails(bounds, "dom_leq(X, Y)", x, y)).isFalse();
    tell(bounds, "dom_eq(X, Y)", x, y);
    assertThat(entails(bounds, "dom_eq(X, Y)", x, y)).isFalse();
  }

  @Test
  void aGoalCanAskAndGoOn() {
    var eq = new EqHandler();
    tell(eq, "eq(a, b), entails(eq(b, a)), \\+ entails(eq(a, c)), entails(entails(eq(a, b)))");
    assertThrows(FailureException.class, () -> tell(eq, "eq(b, c), entails(eq(a, d))"));
    assertThat(stored(eq)).containsExactly("eq(a,b)", "eq(b,a)");
  }
}
