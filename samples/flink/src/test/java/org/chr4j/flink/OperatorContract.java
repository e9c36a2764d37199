package org.chr4j.flink;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.chr4j.flink.KeyedRules.Order.ARRIVAL;
import static org.chr4j.flink.KeyedRules.Order.EVENT_TIME;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.chr4j.flink.account.AccountHandler;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.persist.RestoreOptions;
import org.chr4j.runtime.term.Terms;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the operator does on every state back end. */
abstract class OperatorContract {
  private final String backEnd;
  private final List<Task> started = new ArrayList<>();

  OperatorContract(String backEnd) {
    this.backEnd = backEnd;
  }

  final Task start(KeyedRules<String, String, ?, String> rules) throws Exception {
    return start(rules, null);
  }

  final Task start(KeyedRules<String, String, ?, String> rules, OperatorSubtaskState checkpoint)
      throws Exception {
    Task task = new Task(rules, backEnd, checkpoint);
    started.add(task);
    return task;
  }

  @AfterEach
  final void closeTasks() throws Exception {
    for (Task task : started) {
      task.harness.close();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachKeyHasItsOwnHandler(boolean adaptive) throws Exception {
    Task task = start(new AccountRules(adaptive, ARRIVAL));
    assertThat(task.send("a:pay(1)", 1)).isEmpty();
    assertThat(task.send("b:pay(2)", 2)).isEmpty();
    assertThat(task.send("a:pay(3)", 3)).containsExactly("a pair 1 3");
    assertThat(task.send("b:pay(4)", 4)).containsExactly("b pair 2 4");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEventThatFailsLeavesNoTrace(boolean adaptive) throws Exception {
    Task task = start(new AccountRules(adaptive, ARRIVAL));
    task.send("a:pay(1)", 1);
    String event = "a:pay(2);Owner = ada;emit x;timer 5;drop;pay(-1)";
    assertThat(task.send(event, 2)).isEmpty();
    assertThat(task.takeRejections())
        .containsExactly(new Rejection<>("a", event, 2, "rule negative failed"));
    assertThat(task.send("a:pay(2);spin(0)", 3)).isEmpty();
    assertThat(task.takeRejections().get(0).reason()).contains("LimitExceededException");
    assertThat(task.send("a:1 = 2", 3)).isEmpty();
    assertThat(task.takeRejections().get(0).reason()).isEqualTo("the goal failed");
    assertThat(task.advance(10)).isEmpty();
    assertThat(task.send("a:pay(3);Owner = bob", 11)).containsExactly("a pair 1 3", "a owner bob");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eventsAndTimersAreToldInTheOrderOfTime(boolean adaptive) throws Exception {
    Task task = start(new AccountRules(adaptive, EVENT_TIME));
    assertThat(task.send("a:pay(3)", 21)).isEmpty();
    assertThat(task.send("a:pay(2)", 20)).isEmpty();
    assertThat(task.send("a:pay(1);timer 20;timer 20;timer 13", 10)).isEmpty();
    assertThat(task.advance(19)).isEmpty();
    assertThat(task.takeRejections())
        .containsExactly(new Rejection<>("a", null, 13, "rule negative failed"));
    assertThat(task.advance(20)).containsExactly("a pair 1 2", "a due 1 at 20", "a due 2 at 20");
    assertThat(task.advance(21)).containsExactly("a pair 1 3", "a pair 2 3", "a due 3 at 20");
  }

  @Test
  void aLateEventIsRejectedAlsoJustAfterARestore() throws Exception {
    Task task = start(new AccountRules(false, EVENT_TIME));
    task.send("a:pay(1)", 10);
    task.advance(10);
    var late = new Rejection<>("a", "a:pay(2)", 10L, "the event is late");
    task.send("a:pay(2)", 10);
    assertThat(task.takeRejections()).containsExactly(late);

    Task restored = start(new AccountRules(false, EVENT_TIME), task.checkpoint());
    restored.send("a:pay(2)", 10);
    assertThat(restored.takeRejections()).containsExactly(late);
  }

  @Test
  void onlyTheOrderOfTimeNeedsTimestamps() throws Exception {
    Task ordered = start(new AccountRules(false, EVENT_TIME));
    var event = new StreamRecord<>("a:emit x");
    assertThat(
            assertThrows(IllegalStateException.class, () -> ordered.harness.processElement(event)))
        .hasMessageThat()
        .contains("WatermarkStrategy");
    Task unordered = start(new AccountRules(false, ARRIVAL));
    unordered.harness.processElement(event);
    assertThat(unordered.harness.extractOutputValues()).containsExactly("x");
  }

  @Test
  void aDroppedHandlerStartsAfreshWithoutItsTimers() throws Exception {
    Task task =
        start(
            new AccountRules(false, EVENT_TIME) {
              private static final long serialVersionUID = 1L;

              @Override
              protected void start(ChrHandler handler, KeyContext<String, String> context) {
                ((AccountHandler) handler).opened(context.key());
              }
            });
    task.send("a:pay(-1)", 1);
    task.send("a:pay(1);timer 5;timer 6", 2);
    task.send("a:show;drop", 3);
    task.send("a:pay(2);show", 5);
    assertThat(task.advance(10))
        .containsExactly("{pay(1), opened(\"a\")}", "{pay(2), opened(\"a\")}")
        .inOrder();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void variablesOutliveARestore(boolean adaptive) throws Exception {
    Task task = start(new AccountRules(adaptive, ARRIVAL));
    task.send("a:owner(Owner)", 1);
    assertThat(task.send("b:Owner = bob", 1)).containsExactly("b owner bob");
    Task restored = start(new AccountRules(adaptive, ARRIVAL), task.checkpoint());
    assertThat(restored.send("a:Owner = ada;show", 2))
        .containsExactly("a owner ada", "{owner(ada)}");
    assertThat(restored.send("b:owner(Owner);show", 2)).containsExactly("{owner(bob)}");
  }

  @Test
  void aMigrationRunsOnceForEachHandler() throws Exception {
    Task old = start(new AccountRules(false, ARRIVAL));
    old.send("a:pay(1)", 1);
    old.send("b:pay(2)", 1);
    Task upgraded = start(new InCents(), old.checkpoint());
    assertThat(upgraded.send("a:show", 2)).containsExactly("{pay(100)}");
    Task restarted = start(new InCents(), upgraded.checkpoint());
    assertThat(restarted.send("a:show", 3)).containsExactly("{pay(100)}");
    assertThat(restarted.send("b:show", 3)).containsExactly("{pay(200)}");
  }

  private static final class InCents extends AccountRules {
    private static final long serialVersionUID = 1L;

    InCents() {
      super(false, ARRIVAL);
    }

    @Override
    protected int version() {
      return 1;
    }

    @Override
    protected RestoreOptions restoreOptions(int savedVersion, RestoreOptions standard) {
      return savedVersion == 1
          ? standard
          : standard.withMigration(
              "pay/1",
              pay -> List.of(Terms.compound("pay", 100 * pay.asCompound().arg(0).asLong())));
    }
  }

  @Test
  void aHandlerThatDoesNotFitFailsTheTaskAndNamesItsKey() throws Exception {
    Task plain = start(new AccountRules(false, ARRIVAL));
    plain.send("ada:pay(1)", 1);
    Task adaptive = start(new AccountRules(true, ARRIVAL), plain.checkpoint());
    assertThat(assertThrows(IOException.class, () -> adaptive.send("ada:pay(2)", 2)))
        .hasMessageThat()
        .containsMatch("key ada cannot be restored: .*plain");
  }

  @Test
  void theUsersCodecsSaveAndRestore() throws Exception {
    Task task = start(new NoteRules());
    task.send("a:one", 1);
    Task restored = start(new NoteRules(), task.checkpoint());
    assertThat(restored.send("a:two", 2)).containsExactly("a:one", "a:two").inOrder();
  }

  @Test
  void aCancelledTaskDoesNotBlameTheEvent() throws Exception {
    Task task = start(new AccountRules(false, ARRIVAL));
    try {
      assertThrows(LimitExceededException.class, () -> task.send("a:interrupt;spin(0)", 1));
    } finally {
      Thread.interrupted();
    }
    assertThat(task.takeRejections()).isEmpty();
  }

  @Test
  void aListenerThatThrowsFailsTheTask() throws Exception {
    Task task =
        start(
            new AccountRules(false, ARRIVAL) {
              private static final long serialVersionUID = 1L;

              @Override
              protected void listen(ChrHandler handler, KeyContext<String, String> context) {
                ((AccountHandler) handler).onPayAdded(p -> context.emit("" + 1 / p.amount()));
              }
            });
    assertThrows(ArithmeticException.class, () -> task.send("a:pay(0)", 1));
    assertThat(task.takeRejections()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTaskThatIsRestoredAtRandomEqualsOneThatNeverStopped(boolean adaptive) throws Exception {
    Random random = new Random(20);
    Task steady = new Task(new AccountRules(adaptive, EVENT_TIME), "hashmap", null);
    started.add(steady);
    Task stopping = start(new AccountRules(adaptive, EVENT_TIME));
    int outputs = 0;
    for (long now = 20; now < 220; now++) {
      String command =
          switch (random.nextInt(12)) {
            case 0 -> "drop";
            case 1 -> "timer " + (now + 10 + random.nextInt(10));
            case 2 -> "owner(Owner);Owner = " + random.nextInt(2);
            case 3 -> "show";
            default -> "pay(" + (random.nextInt(20) - 2) + ")";
          };
      String event = "k" + random.nextInt(4) + ":" + command;
      long time = now + 1 + random.nextInt(8);
      steady.send(event, time);
      stopping.send(event, time);
      if (random.nextInt(25) == 0) {
        stopping = start(new AccountRules(adaptive, EVENT_TIME), stopping.checkpoint());
      }
      List<String> expected = steady.advance(now);
      outputs += expected.size();
      assertWithMessage("at %s", now)
          .that(stopping.advance(now))
          .containsExactlyElementsIn(expected);
      assertThat(stopping.takeRejections()).containsExactlyElementsIn(steady.takeRejections());
    }
    assertThat(outputs).isGreaterThan(200);
  }
}
