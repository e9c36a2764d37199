package org.chr4j.processor.optimise;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.chr4j.processor.random.Batch;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a call is stopped or refused, the handler is as it was and goes on working. */
class AtomicCallsTest {
  private static final String NAME = "Busy";

  /** Removes and adds constraints, binds a variable and extends a history. */
  private static final String CHANGES = "drop(2), item(9), X = 1, ";

  private static Batch batch;

  private PlainHandler handler;
  private Var x;
  private String before;
  private int pairings;
  private Runnable callback = () -> {};

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    String annotations =
        Batch.annotations(
            List.of(
                "item(long n)",
                "drop(long n)",
                "open/1",
                "spin(long n)",
                "count(long n)",
                "deep(long n)",
                "ask/0",
                "ping/0",
                "pong/0",
                "coin(long n)"),
            """
            drop(N), item(N) <=> true.
            open(X), item(N) ==> X == N | note(pair).
            spin(N) <=> spin(N + 1).
            ping <=> pong.
            pong <=> ping.
            count(N) <=> N > 0 | count(N - 1).
            deep(0) <=> note(call).
            deep(N) <=> deep(N - 1), item(N + 100).
            ask <=> noted(call) | true.
            coin(N) <=> N > 0 | coin(N - 1), (true ; true).
            """);
    batch = new Batch(folder, Map.of(NAME, annotations), true);
  }

  @AfterAll
  static void close() {
    batch.close();
  }

  @BeforeEach
  void fill() {
    handler = batch.newHandler(NAME);
    x = handler.newVar("X");
    batch.listen(
        NAME,
        term -> {
          if (term.toString().equals("pair")) {
            pairings++;
          } else {
            callback.run();
          }
        });
    tell("item(1), item(2), item(3), open(X)");
    before = handler.toString();
  }

  @Test
  void theStepLimitAllowsExactlyItsFirings() {
    handler.setLimits(Limits.none().withSteps(5002));
    assertStopped(LimitExceededException.Reason.STEPS, "count(5001)");
    handler.setLimits(Limits.none().withSteps(5000));
    tell("count(5000)");
    tell("count(5000)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"spin(0)", "ping", "coin(60), fail"})
  void aTimeoutStopsARunawayCall(String runaway) {
    handler.setLimits(Limits.none().withTimeout(Duration.ofMillis(30)));
    assertStopped(LimitExceededException.Reason.TIME, runaway);
  }

  @Test
  void aDeadlineStopsARunawayCall() {
    handler.setLimits(Limits.none().withDeadline(Instant.now().plusMillis(30)));
    assertStopped(LimitExceededException.Reason.TIME, "spin(0)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ask, spin(0)", "ask, ping", "coin(60), ask, fail"})
  void anInterruptStopsARunawayCallAndStaysSet(String runaway) {
    callback = Thread.currentThread()::interrupt;
    LimitExceededException stop;
    boolean stillSet;
    try {
      stop = assertThrows(LimitExceededException.class, () -> tell(CHANGES + runaway));
    } finally {
      stillSet = Thread.interrupted();
    }
    assertThat(stop.reason()).isEqualTo(LimitExceededException.Reason.INTERRUPT);
    assertThat(stillSet).isTrue();
    assertUndamaged();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ask", "deep(3)", "deep(1000)", "(ask ; true)", "\\+ deep(1000)"})
  void anExceptionFromJavaPassesThroughUnchanged(String goal) {
    RuntimeException thrown = new UnsupportedOperationException();
    callback =
        () -> {
          throw thrown;
        };
    assertThat(assertThrows(RuntimeException.class, () -> tell(CHANGES + goal)))
        .isSameInstanceAs(thrown);
    assertUndamaged();
  }

  @Test
  void anErrorFromJavaUndoesTheCallToo() {
    callback =
        () -> {
          throw new StackOverflowError();
        };
    assertThrows(StackOverflowError.class, () -> tell(CHANGES + "deep(1000)"));
    assertUndamaged();
  }

  @Test
  void aVariableOfAnotherHandlerIsRefused() throws ReflectiveOperationException {
    Var foreign = batch.newHandler(NAME).newVar("Foreign");
    Term nested = Terms.compound("f", Terms.list(x, foreign));
    Method open = handler.getClass().getMethod("open", Term.class);
    assertThat(assertThrows(InvocationTargetException.class, () -> open.invoke(handler, nested)))
        .hasCauseThat()
        .hasMessageThat()
        .contains("Foreign");
    assertThrows(IllegalArgumentException.class, () -> handler.equal(x, foreign));
    assertThrows(IllegalArgumentException.class, () -> handler.equal(nested, x));
    assertThrows(
        IllegalArgumentException.class,
        () ->
            handler.tellGoal(Goal.allOf(goal(CHANGES + "true"), Goal.equal(foreign, Terms.of(1)))));
    assertThat(foreign.isBound()).isFalse();
    assertUndamaged();
  }

  @Test
  void aCallBackFromAGuardIsRefused() {
    Goal inner = goal("item(7)");
    callback = () -> handler.tellGoal(inner);
    assertThat(assertThrows(IllegalStateException.class, () -> tell(CHANGES + "ask")))
        .hasMessageThat()
        .contains("call back");
    assertUndamaged();
  }

  @Test
  void aCallGoesOnIfItsGuardCatchesTheRefusal() {
    callback =
        () -> intrusions().forEach(one -> assertThrows(IllegalStateException.class, one::run));
    tell(CHANGES + "ask, item(4)");
    assertThat(handler.toString()).isEqualTo("{item(1), item(3), item(9), item(4), open(1)}");
  }

  @Test
  void aSecondThreadIsRefusedDuringACallAndServedAfterIt() {
    List<String> refusals = new ArrayList<>();
    callback =
        () ->
            intrusions()
                .forEach(
                    one ->
                        refusals.add(
                            assertThrows(CompletionException.class, () -> elsewhere(one))
                                .getMessage()));
    tell(CHANGES + "ask");
    assertThat(refusals).hasSize(intrusions().size());
    refusals.forEach(refusal -> assertThat(refusal).contains("another thread"));
    elsewhere(() -> tell("item(4)"));
    assertThat(handler.toString()).isEqualTo("{item(1), item(3), item(9), item(4), open(1)}");
  }

  private List<Runnable> intrusions() {
    return List.of(
        () -> tell("item(7)"),
        () -> handler.equal(x, Terms.of(1)),
        handler::storedTerms,
        handler::newCheckpoint,
        () -> handler.setLimits(Limits.none().withSteps(0)));
  }

  private static void elsewhere(Runnable work) {
    CompletableFuture.runAsync(work, task -> new Thread(task).start()).join();
  }

  private void assertStopped(LimitExceededException.Reason reason, String runaway) {
    assertThat(assertThrows(LimitExceededException.class, () -> tell(CHANGES + runaway)).reason())
        .isEqualTo(reason);
    handler.setLimits(Limits.none());
    assertUndamaged();
  }

  private void assertUndamaged() {
    assertThat(handler.toString()).isEqualTo(before);
    pairings = 0;
    tell("X = 1, drop(2)");
    assertThat(pairings).isEqualTo(1);
    assertThat(handler.toString()).isEqualTo("{item(1), item(3), open(1)}");
  }

  private Goal goal(String text) {
    return handler.parseGoal(text, x);
  }

  private void tell(String text) {
    handler.tellGoal(goal(text));
  }
}
