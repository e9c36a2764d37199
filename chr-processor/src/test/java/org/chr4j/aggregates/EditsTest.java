package org.chr4j.aggregates;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.chr4j.aggregates.Orders.Line;
import org.chr4j.aggregates.Orders.Review;
import org.chr4j.aggregates.Orders.Total;
import org.chr4j.aggregates.cells.CellConstraint;
import org.chr4j.aggregates.cells.CellsAdaptiveHandler;
import org.chr4j.aggregates.graph.GraphAdaptiveHandler;
import org.chr4j.aggregates.namesakes.NamesakesAdaptiveHandler;
import org.chr4j.aggregates.orders.OrdersAdaptiveHandler;
import org.chr4j.aggregates.shares.SharesAdaptiveHandler;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** Insertions, removals, batches, checkpoints and listeners of adaptive handlers. */
class EditsTest {
  @Handler(modes = Mode.ADAPTIVE)
  @Constraint("node(int n), root(int n), edge(int from, int to), reached(int n), lost(int n)")
  @Rule("reached(N) \\ reached(N) <=> true")
  @Rule("root(N) ==> reached(N)")
  @Rule("reached(A), edge(A, B) ==> reached(B)")
  @Rule("node(N), absent(reached(N)) ==> lost(N)")
  public static class Graph {}

  @Handler(modes = Mode.ADAPTIVE)
  @Constraint("pot(long cents), team(long size), member(long n), share(long cents)")
  @Constraint("ticket(long n), gate(long n), seat(long n), free(long n)")
  @Rule("pot(C), N is count(member(_)) ==> share(C // N)")
  @Rule("team(S) ==> S > 0 | member(S), team(S - 1)")
  @Rule("gate(N) \\ ticket(N) <=> true")
  @Rule("seat(N), M is count(seat(K), absent(seat(N)) | K =\\= N) ==> free(M)")
  public static class Shares {}

  @Handler(modes = Mode.ADAPTIVE)
  @Constraint("cell(Term value)")
  public static class Cells {}

  @Handler(modes = Mode.ADAPTIVE)
  @Constraint("batch(long n), item(long n), insertItem(long n), conflict/0")
  public static class Namesakes {}

  private final OrdersAdaptiveHandler orders = new OrdersAdaptiveHandler();
  private final SharesAdaptiveHandler shares = new SharesAdaptiveHandler();
  private final List<String> heard = new ArrayList<>();

  @Test
  void aFiringGoesWithTheValueThatItSaw() {
    var tea = new Line("a", "tea", 150);
    orders.insertOrder("a");
    orders.insertLine(tea);
    assertThat(orders.reviewConstraints()).containsExactly(new Review("a"));

    orders.replaceLine(tea, new Line("a", "tea", 50));
    assertThat(orders.totalConstraints()).containsExactly(new Total("a", 50));
    assertThat(orders.reviewConstraints()).isEmpty();
  }

  @Test
  void aMinimumFollowsAJoinAndAnAbsenceInsideIt() {
    orders.onBestAdded(best -> heard.add("best " + best.cents()));
    orders.insertItem("tea");
    orders.insertOffer("tea", "cheap", 3);
    orders.insertOffer("tea", "dear", 8);
    orders.insertOpen("dear");
    orders.insertOpen("cheap");
    orders.insertBanned("cheap");
    orders.removeOpen("dear");

    assertThat(heard).containsExactly("best 8", "best 3", "best 8").inOrder();
    assertThat(orders.bestConstraints()).isEmpty();
  }

  @Test
  void aCycleDoesNotKeepItselfReachable() {
    var graph = new GraphAdaptiveHandler();
    graph.tellTerm(graph.parseTerm("node(1), node(2), node(3), root(1), edge(2, 3), edge(3, 2)"));
    graph.insertEdge(1, 2);
    assertThat(graph.lostConstraints()).isEmpty();
    graph.removeEdge(1, 2);
    assertThat(graph.lostConstraints().stream().map(lost -> lost.n())).containsExactly(2, 3);
  }

  @Test
  void anAbsenceInAnAggregateSeesTheRulesOwnHead() {
    shares.insertSeat(1);
    shares.insertSeat(2);
    assertThat(shares.freeConstraints().stream().map(free -> free.n())).containsExactly(0L, 0L);
  }

  @Test
  void insertionsAreApartFromLabelsAndFromEachOther() {
    orders.order("a");
    orders.assume(0).line("a", "tea", 1);
    orders.insertLine("a", "tea", 1);
    orders.insertLine("a", "tea", 1);

    assertThat(orders.assumedLabels()).containsExactly(0);
    assertThat(orders.removeLine("a", "tea", 1)).isTrue();
    assertThat(orders.removeLine("a", "tea", 1)).isTrue();
    assertThat(orders.removeLine("a", "tea", 1)).isFalse();
    assertThat(orders.replaceLine(new Line("a", "tea", 1), new Line("a", "tea", 2))).isFalse();
    assertThat(orders.removeOrder("a")).isFalse();
    assertThat(orders.removeTotal("a", 1)).isFalse();
    assertThat(orders.totalConstraints()).containsExactly(new Total("a", 1));
  }

  @Test
  void noRuleThrowsOnAValueThatIsOnlyPassing() {
    shares.insertTeam(2);
    shares.insertPot(60);
    shares.batch(
        () -> {
          shares.removeTeam(2);
          shares.insertTeam(3);
        });
    assertThat(Iterables.getOnlyElement(shares.shareConstraints()).cents()).isEqualTo(20);
  }

  @Test
  void anExceptionOrALimitInMidEditLosesNothing() {
    shares.insertTeam(2);
    shares.insertPot(60);
    shares.onMemberRemoved(member -> heard.add("gone"));
    String before = shares.toString();

    assertThrows(EvaluationException.class, () -> shares.removeTeam(2));
    shares.setLimits(Limits.none().withSteps(5));
    assertThrows(LimitExceededException.class, () -> shares.batch(() -> shares.insertTeam(10)));
    assertThat(shares.toString()).isEqualTo(before);
    assertThat(heard).isEmpty();

    shares.insertTeam(1);
    assertThat(shares.removeTeam(2)).isTrue();
    assertThat(Iterables.getOnlyElement(shares.shareConstraints()).cents()).isEqualTo(60);
  }

  @Test
  void listenersHearTheNetChangeOfABatch() {
    orders.insertOrder("a");
    orders.onTotalRemoved(total -> heard.add("was " + total.cents()));
    orders.onTotalAdded(total -> heard.add("is " + total.cents()));
    orders.onReviewAdded(review -> heard.add("review"));

    orders.batch(
        () -> {
          orders.insertLine("a", "tea", 150);
          orders.insertLine("a", "refund", -100);
        });
    orders.replaceLine(new Line("a", "tea", 150), new Line("a", "coffee", 150));

    assertThat(heard).containsExactly("was 0", "is 50").inOrder();
  }

  @Test
  void aListenerMayEdit() {
    orders.insertOrder("a");
    orders.onReviewAdded(review -> orders.insertLine(review.order(), "rebate", -60));
    orders.onTotalAdded(total -> heard.add("is " + total.cents()));
    orders.insertLine("a", "tea", 150);
    assertThat(heard).containsExactly("is 150", "is 90").inOrder();
    assertThat(orders.reviewConstraints()).isEmpty();
  }

  @Test
  void aCheckpointAnswersWhatIfAndTellsNobody() {
    orders.insertOrder("a");
    orders.onReviewAdded(review -> heard.add("review"));
    try (Checkpoint trial = orders.newCheckpoint()) {
      orders.insertLine("a", "tea", 150);
      assertThat(orders.reviewConstraints()).hasSize(1);
      trial.rollback();
    }
    assertThat(orders.totalConstraints()).containsExactly(new Total("a", 0));
    assertThat(heard).isEmpty();
  }

  @Test
  void aRollbackRestoresWhatWasConsumedAndThenRemoved() {
    shares.insertTicket(1);
    try (Checkpoint trial = shares.newCheckpoint()) {
      shares.insertGate(1);
      shares.removeTicket(1);
      trial.rollback();
    }
    shares.insertGate(1);
    assertThat(shares.ticketConstraints()).isEmpty();
    shares.removeGate(1);
    assertThat(shares.ticketConstraints()).hasSize(1);
  }

  @Test
  void aBindingThatComesOrGoesChangesTheRecordsThatShowIt() {
    var cells = new CellsAdaptiveHandler();
    Var x = cells.newVar("X");
    cells.assume(1).equal(x, Terms.of(7));
    cells.insertCell(x);
    List<CellConstraint> mirror = new ArrayList<>(cells.cellConstraints());
    cells.onCellAdded(mirror::add);
    cells.onCellRemoved(mirror::remove);
    cells.onBound(x, value -> heard.add(cells.printTerm(value)));

    cells.delete(1);
    assertThat(mirror).containsExactly(new CellConstraint(x));
    cells.assume(1).equal(x, Terms.of(8));
    assertThat(mirror).containsExactly(new CellConstraint(Terms.of(8)));
    assertThat(heard).containsExactly("X", "8").inOrder();

    assertThat(cells.removeCell(Terms.of(8))).isFalse();
    assertThat(cells.factsOf(mirror.get(0))).containsExactly(new CellConstraint(x));
    assertThat(cells.removeCell(x)).isTrue();
    assertThat(mirror).isEmpty();
  }

  @Test
  void theNewMethodsGiveWayToConstraints() {
    var namesakes = new NamesakesAdaptiveHandler();
    namesakes.batch_(
        () -> {
          namesakes.batch(1);
          namesakes.insertItem(2);
          namesakes.insertItem_(3);
        });
    assertThat(namesakes.toString()).isEqualTo("{batch(1), item(3), insertItem(2)}");
    assertThat(namesakes.conflict_()).isEmpty();
  }
}
