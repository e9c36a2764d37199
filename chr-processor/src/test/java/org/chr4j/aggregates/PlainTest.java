package org.chr4j.aggregates;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chr4j.aggregates.Orders.Line;
import org.chr4j.aggregates.Orders.Total;
import org.chr4j.aggregates.depths.DepthsHandler;
import org.chr4j.aggregates.jobs.JobsHandler;
import org.chr4j.aggregates.knapsack.KnapsackHandler;
import org.chr4j.aggregates.layouts.LayoutsHandler;
import org.chr4j.aggregates.layouts.NameConstraint;
import org.chr4j.aggregates.orders.OrdersHandler;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** Aggregates, removals and replacements in plain mode. */
class PlainTest {
  /** A keyed table, a listed table, nodes with an index, nodes with terms, and one never stored. */
  @Constraint("slot(long key, long value), number(long n), name(String text), term/1, ping(long n)")
  @Constraint("job(long n), lock(long n), ran(long n)")
  @Rule("slot(K, _) \\ slot(K, _) <=> true")
  @Rule("number(A) \\ number(B) <=> A * B =:= 77 | true")
  @Rule("name(N) \\ name(N) <=> true")
  @Rule("name(\"bad\") <=> fail")
  @Rule("ping(_) <=> true")
  @Rule("job(N), absent(lock(N)) <=> ran(N)")
  public static class Layouts {}

  @Constraint("item(long weight), taken(long weight), limit(long weight)")
  @Rule("limit(L), S is sum(W, taken(W)) ==> S > L | fail")
  @Rule("item(W) <=> (taken(W) ; true)")
  public static class Knapsack {}

  @Constraint("goal(long n), step(long n)")
  @Rule("goal(G), N is count(step(_)) ==> N < G | step(N)")
  public static class Depths {}

  @Constraint("go/0, job(long priority), ran(long priority)")
  @Rule("go, job(P), P is min(Q, job(Q)) <=> ran(P), go")
  public static class Jobs {}

  private final OrdersHandler orders = new OrdersHandler();
  private final LayoutsHandler layouts = new LayoutsHandler();

  @Test
  void aPropagationFiresForEachNewValueAndWhatItAddedStays() {
    orders.order("a");
    orders.line("a", "tea", 150);
    orders.line("a", "gift", 0);
    orders.replaceLine(new Line("a", "tea", 150), new Line("a", "tea", 50));

    assertThat(orders.totalConstraints().stream().map(Total::cents))
        .containsExactly(0L, 150L, 0L, 50L)
        .inOrder();
    assertThat(orders.reviewConstraints()).hasSize(1);
  }

  @Test
  void aRollbackRestoresTheValueAndWhatHasFiredOnIt() {
    orders.order("a");
    try (Checkpoint trial = orders.newCheckpoint()) {
      orders.line("a", "tea", 5);
      trial.rollback();
    }
    orders.line("a", "gift", 0);
    orders.line("a", "tea", 5);
    assertThat(orders.totalConstraints().stream().map(Total::cents))
        .containsExactly(0L, 5L)
        .inOrder();
  }

  @Test
  void aSumPrunesASearch() {
    var knapsack = new KnapsackHandler();
    knapsack.limit(5);
    Goal items = knapsack.parseGoal("item(2), item(3), item(4)");
    for (Strategy strategy :
        List.of(Strategy.depthFirst(), Strategy.breadthFirst(), Strategy.limitedDiscrepancy())) {
      try (Stream<Solution> solutions = knapsack.solutions(items, strategy)) {
        assertThat(
                solutions.map(
                    one ->
                        knapsack.takenConstraints().stream()
                            .mapToLong(taken -> taken.weight())
                            .sum()))
            .containsExactly(0L, 2L, 3L, 4L, 5L);
      }
    }
  }

  @Test
  void aRuleMayFeedItsOwnAggregateToAnyDepth() {
    var depths = new DepthsHandler();
    depths.goal(20_000);
    assertThat(depths.stepConstraints()).hasSize(20_000);
  }

  @Test
  void aTokenMakesAQueueOfAMinimum() {
    var jobs = new JobsHandler();
    LongStream.of(5, 1, 4, 1, 9, 2).forEach(jobs::job);
    jobs.go();
    assertThat(jobs.ranConstraints().stream().map(ran -> ran.priority()))
        .containsExactly(1L, 1L, 2L, 4L, 5L, 9L)
        .inOrder();
  }

  @Test
  void oneEqualConstraintIsRemovedWhateverTheLayout() {
    LongStream.range(0, 40)
        .forEach(
            n ->
                layouts.tellTerm(
                    layouts.parseTerm(
                        "slot(%1$d, 1), number(2), name(\"n%1$d\"), term(f(%1$d)), ping(1)"
                            .formatted(n))));

    assertThat(layouts.removeSlot(3, 2)).isFalse();
    assertThat(layouts.removePing(1)).isFalse();
    assertThat(layouts.removeSlot(3, 1)).isTrue();
    assertThat(layouts.removeSlot(3, 1)).isFalse();
    assertThat(layouts.removeNumber(2)).isTrue();
    assertThat(layouts.removeName("n3")).isTrue();
    assertThat(layouts.removeTerm(layouts.parseTerm("f(3)"))).isTrue();
    assertThat(layouts.storedTerms()).hasSize(4 * 39);
  }

  @Test
  void aRemovalLooksThroughBindingsAndBindsNothing() {
    Var x = layouts.newVar();
    layouts.term(x);
    assertThat(layouts.removeTerm(Terms.of(1))).isFalse();
    layouts.equal(x, Terms.of(1));
    assertThat(layouts.removeTerm(Terms.of(1))).isTrue();
  }

  @Test
  void aRemovalTriesTheRulesThatMissTheConstraint() {
    layouts.lock(1);
    layouts.job(1);
    assertThat(layouts.removeLock(1)).isTrue();
    assertThat(layouts.toString()).isEqualTo("{ran(1)}");
  }

  @Test
  void aReplacementThatFailsOrFindsNothingChangesNothing() {
    List<Object> heard = new ArrayList<>();
    layouts.name("good");
    layouts.onNameRemoved(heard::add);

    assertThrows(
        FailureException.class,
        () -> layouts.replaceName(new NameConstraint("good"), new NameConstraint("bad")));
    assertThat(layouts.replaceName(new NameConstraint("other"), new NameConstraint("new")))
        .isFalse();
    assertThat(layouts.nameConstraints()).containsExactly(new NameConstraint("good"));
    assertThat(heard).isEmpty();
  }
}
