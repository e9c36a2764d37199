package org.chr4j.trace;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.handler.Subscription;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.term.Var;
import org.chr4j.runtime.trace.Derivation;
import org.chr4j.runtime.trace.RuleCount;
import org.chr4j.runtime.trace.Trace;
import org.chr4j.runtime.trace.TraceEvent;
import org.chr4j.trace.order.OrderHandler;
import org.chr4j.trace.ranking.RankingHandler;
import org.chr4j.trace.reach.ReachHandler;
import org.chr4j.trace.shop.ShopHandler;
import org.chr4j.trace.steps.StepsHandler;
import org.junit.jupiter.api.Test;

class EventsTest {
  private static List<String> lines(Trace trace) {
    return trace.events().stream().map(Object::toString).toList();
  }

  @Test
  void eventsKeepTheTextThatTheyHadThen() {
    var h = new OrderHandler();
    Var a = h.newVar("A");
    Var b = h.newVar("B");
    h.leq(a, b);
    h.equal(a, b);
    assertThat(lines(h.trace()))
        .containsExactly(
            "activate leq(A, B) #1",
            "bind B = A",
            "wake leq(A, A) #1",
            "fire reflexivity on leq(A, A) #1",
            "remove leq(A, A) #1")
        .inOrder();
    assertThat(h.trace().count("reflexivity")).isEqualTo(new RuleCount("reflexivity", 2, 1));
  }

  @Test
  void aFailedBranchIsUndoneAndTheNextKeepsItsCause() {
    var h = new ShopHandler();
    h.pick(h.newVar("C"));
    assertThat(lines(h.trace()))
        .containsAtLeast(
            "bind C = red", "activate note(first) #2", "fail in refuse", "undo", "bind C = blue")
        .inOrder();
    assertThat(h.trace().why("note(second)").rule()).hasValue("choose");
    Replay.assertLeadsToStore(h.trace(), h);
  }

  @Test
  void aRollbackRestoresConstraintsUnderTheirNumbers() {
    var h = new ShopHandler();
    h.stock("tea", 5);
    try (Checkpoint checkpoint = h.newCheckpoint()) {
      h.order("tea", 2);
      checkpoint.rollback();
    }
    assertThat(lines(h.trace()))
        .contains(
            "undo; drop sold(\"tea\") #3, stock(\"tea\", 3) #4; restore stock(\"tea\", 5) #1");
  }

  @Test
  void aFailedCallLeavesTheNextGoalWithoutARule() {
    var h = new ReachHandler();
    h.forbidden(2);
    h.edge(1, 2);
    assertThrows(FailureException.class, () -> h.reached(1));
    h.reached(7);
    assertThat(h.trace().why("reached(7)").source()).isEqualTo(Derivation.Source.GOAL);
    assertThat(h.trace().why("reached(2)").toString()).contains("by follow (since undone)");
  }

  @Test
  void aCutTraceSaysSoAndGoesOnCountingAndCallingListeners() {
    var h = new StepsHandler();
    Trace trace = h.trace();
    trace.setLimit(30);
    h.down(50_000);
    assertThat(trace.isCut()).isTrue();
    assertThat(trace.events()).hasSize(30);
    assertThat(trace.count("count").firings()).isEqualTo(50_000);
    String notice = "The trace is cut after 30 events, and has 10 of 50,000 firings.";
    assertThat(trace.toString()).endsWith(notice);
    assertThat(trace.toGraphviz()).contains(notice);
    assertThat(trace.toHtml("long")).contains(notice);
    assertThat(trace.why("down(0)").source()).isEqualTo(Derivation.Source.UNRECORDED);
    assertThat(trace.whyNot("count").nearest().get(0).details()).containsExactly("N > 0");

    List<TraceEvent> heard = new ArrayList<>();
    Subscription subscription = trace.listen(heard::add);
    h.down(1);
    subscription.close();
    h.down(1);
    assertThat(heard).hasSize(4);
  }

  @Test
  void aTraceOfExactlyTheLimitIsWhole() {
    var h = new StepsHandler();
    h.trace().setLimit(4);
    h.down(1);
    assertThat(h.trace().isCut()).isFalse();
    assertThrows(IllegalArgumentException.class, () -> h.trace().setLimit(-1));
  }

  @Test
  void clearingRecordsAfreshFromThePresentStore() {
    var h = new ReachHandler();
    h.trace().setLimit(3);
    h.edge(1, 2);
    h.reached(1);
    h.trace().clear();
    h.trace().setLimit(100);
    assertThat(h.trace().events()).isEmpty();
    h.edge(2, 3);
    assertThat(h.trace().isCut()).isFalse();
    assertThat(h.trace().count("follow").firings()).isEqualTo(1);
    assertThat(h.trace().why("reached(3)").premises().stream().map(Derivation::source).toList())
        .containsExactly(Derivation.Source.UNRECORDED, Derivation.Source.GOAL)
        .inOrder();
  }

  @Test
  void aListenerThatThrowsIsReportedAndChangesNothing() throws InterruptedException {
    var h = new StepsHandler();
    h.trace().listen(event -> h.down(5));
    List<Throwable> reported = new ArrayList<>();
    Thread thread = new Thread(() -> h.down(3));
    thread.setUncaughtExceptionHandler((unused, thrown) -> reported.add(thrown));
    thread.start();
    thread.join();
    assertThat(reported).hasSize(1);
    assertThat(h.toString()).isEqualTo("{down(0)}");
  }

  @Test
  void handlersThatShareAContextKeepSeparateTraces() {
    var h = new RankingHandler();
    OrderHandler order = h.usedHandler(OrderHandler.class);
    Var a = h.newVar("A");
    Var b = h.newVar("B");
    h.rivals(a, b);
    assertThat(h.trace().whyNot("settle").nearest().get(0).details()).containsExactly("leq(X, Y)");
    try (Checkpoint checkpoint = h.newCheckpoint()) {
      h.beats(a, b);
      h.beats(b, a);
      Replay.assertLeadsToStore(h.trace(), h);
      Replay.assertLeadsToStore(order.trace(), order);
      checkpoint.rollback();
    }
    h.beats(a, b);
    h.rivals(a, h.newVar("C"));
    assertThat(h.trace().why("rivals(A, C)").source()).isEqualTo(Derivation.Source.GOAL);
    Replay.assertLeadsToStore(h.trace(), h);
    Replay.assertLeadsToStore(order.trace(), order);
  }
}
