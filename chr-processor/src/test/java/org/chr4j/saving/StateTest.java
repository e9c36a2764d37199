package org.chr4j.saving;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.saving.Saved.bytes;
import static org.chr4j.saving.Saved.copy;
import static org.chr4j.saving.Saved.move;
import static org.chr4j.saving.Saved.restore;
import static org.chr4j.saving.Saved.store;
import static org.chr4j.saving.Saved.tell;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.persist.Persistence;
import org.chr4j.runtime.persist.RestoreException;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.chr4j.saving.desk.DeskHandler;
import org.chr4j.saving.ledger.LedgerAdaptiveHandler;
import org.chr4j.saving.ledger.LedgerHandler;
import org.chr4j.saving.links.LinksAdaptiveHandler;
import org.chr4j.saving.mail.MailAdaptiveHandler;
import org.chr4j.saving.mail.MailHandler;
import org.chr4j.saving.oneway.OneWayHandler;
import org.chr4j.saving.traced.TracedHandler;
import org.chr4j.saving.traced.TracedSatHandler;
import org.junit.jupiter.api.Test;

/** What a saved handler takes with it, and when it cannot be saved. */
public class StateTest {
  @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
  @Constraint("order/1, points(Term order, long n)")
  @Rule("order(O) ==> send(O) | points(O, 10)")
  public static final class Mail {
    static int sent;

    public static boolean send(Term order) {
      sent++;
      return true;
    }
  }

  @Constraint("a/1, b/1, both/2")
  @Rule("a(X), b(Y) # passive ==> X \\== Y | both(X, Y)")
  public static final class OneWay {}

  @Handler(
      modes = {Mode.PLAIN, Mode.SAT},
      trace = true)
  @Constraint("a/1, b/1")
  @Rule("copy @ a(X) ==> b(X)")
  public static final class Traced {}

  private final Map<String, Var> named = new HashMap<>();

  @Test
  void noRuleAndNoListenerRunsInPlainMode() {
    MailHandler before = new MailHandler();
    tell(before, "order(A)");
    MailHandler after = new MailHandler();
    List<Object> heard = new ArrayList<>();
    after.onPointsAdded(heard::add);
    Mail.sent = 0;
    Map<String, Var> variables = move(before, after);
    assertThat(Mail.sent).isEqualTo(0);
    tell(after, "A = 1", variables);
    assertThat(heard).isEmpty();
    tell(after, "order(2)");
    assertThat(heard).hasSize(1);
    assertThat(store(after))
        .containsExactly("order(1)", "order(2)", "points(1,10)", "points(2,10)")
        .inOrder();
  }

  @Test
  void noRuleAndNoListenerRunsInAdaptiveMode() {
    MailAdaptiveHandler before = new MailAdaptiveHandler();
    before.assume(1).order(Atom.of("a"));
    MailAdaptiveHandler after = new MailAdaptiveHandler();
    List<String> heard = new ArrayList<>();
    after.onPointsAdded(points -> heard.add("added"));
    after.onPointsRemoved(points -> heard.add("removed"));
    Mail.sent = 0;
    move(before, after);
    assertThat(Mail.sent).isEqualTo(0);
    after.delete(1);
    assertThat(heard).containsExactly("removed");
    assertThat(store(after)).isEmpty();
  }

  @Test
  void aMatchThatAPassiveHeadHeldBackCanStillFireOnce() {
    OneWayHandler before = new OneWayHandler();
    tell(before, "b(1), a(X), b(2)");
    OneWayHandler after = new OneWayHandler();
    Map<String, Var> variables = move(before, after);
    assertThat(after.bothConstraints()).hasSize(1);
    tell(after, "X = 0", variables);
    assertThat(store(after)).containsExactly("b(1)", "a(0)", "b(2)", "both(0,1)", "both(0,2)");
  }

  @Test
  void absencesTotalsAndWalksGoOnWhereTheyWere() {
    LedgerHandler before = new LedgerHandler();
    tell(before, "shop, order(1, 5), paid(2), order(2, 6), basket([x, A, x])", named);
    LedgerHandler after = new LedgerHandler();
    Map<String, Var> variables = move(before, after);
    tell(before, "A = y, order(3, 7)", named);
    tell(after, "A = y, order(3, 7)", variables);
    before.removePaid(2);
    after.removePaid(2);
    assertThat(store(after)).isEqualTo(store(before));
    assertThat(store(after)).containsAtLeast("total(18)", "late(2)", "line(y)");
    assertThat(after.lineConstraints()).hasSize(3);
    assertThat(after.lateConstraints()).hasSize(3);
  }

  @Test
  void usedHandlersClausesGlobalsAndDisequationsComeAlong() {
    DeskHandler after = new DeskHandler();
    Map<String, Var> variables = move(Archive.desk(named), after);
    tell(after, "report, wait(B, A), tie(D, C)", variables);
    assertThat(store(after)).containsAtLeast("log([home,rome,oslo],oslo)", "met(B,A)", "met(C,D)");
    assertThrows(FailureException.class, () -> tell(after, "A = E", variables));
  }

  @Test
  void anInconsistentHandlerCanBeRepairedAfterwards() {
    LinksAdaptiveHandler before = Archive.links(named);
    LinksAdaptiveHandler after = copy(before, new LinksAdaptiveHandler());
    assertThat(after.isConsistent()).isFalse();
    assertThat(after.explanation()).isEqualTo(before.explanation());
    before.delete(7);
    after.delete(7);
    assertThat(store(after)).isEqualTo(store(before));
    assertThat(store(after)).contains("path(1,3)");
  }

  @Test
  void aTraceStartsAfresh() {
    TracedHandler before = new TracedHandler();
    tell(before, "a(X)");
    TracedHandler after = new TracedHandler();
    tell(after, "X = 1, a(2)", move(before, after));
    assertThat(store(after)).containsExactly("a(1)", "a(2)", "b(1)", "b(2)").inOrder();
    assertThat(after.trace().why(after.parseTerm("b(2)")).toString()).contains("copy");
    assertThat(after.trace().why(after.parseTerm("b(1)")).toString()).doesNotContain("copy");
  }

  @Test
  void namedVariablesComeBackEvenIfNoConstraintHoldsThem() {
    LedgerHandler before = new LedgerHandler();
    before.newVar("X");
    tell(before, "X = f(Y), keep(_)", named);
    Map<String, Var> variables = move(before, new LedgerHandler());
    assertThat(variables.keySet()).containsExactly("X", "Y");
    assertThat(variables.get("X").asCompound().arg(0)).isSameInstanceAs(variables.get("Y"));
  }

  @Test
  void aTermCanBeAMillionDeep() {
    Term term = Atom.of("z");
    for (int i = 0; i < 1_000_000; i++) {
      term = Compound.of("s", term);
    }
    int depth = 0;
    for (Term at = throughPlain(term); at instanceof Compound next; at = next.arg(0)) {
      depth++;
    }
    assertThat(depth).isEqualTo(1_000_000);
  }

  @Test
  void sharedPartsStayShared() throws IOException {
    LedgerHandler plain = new LedgerHandler();
    LedgerAdaptiveHandler adaptive = new LedgerAdaptiveHandler();
    plain.keep(doubled(plain.newVar("X")));
    adaptive.assume(1).keep(doubled(adaptive.newVar("X")));
    assertThat(bytes(plain).length).isLessThan(4000);
    assertThat(bytes(adaptive).length).isLessThan(4000);
    LedgerHandler after = new LedgerHandler();
    Var leaf = move(plain, after).get("X");
    assertThat(kept(after).sameAs(doubled(leaf))).isTrue();
    LedgerAdaptiveHandler adaptiveAfter = new LedgerAdaptiveHandler();
    Var other = move(adaptive, adaptiveAfter).get("X");
    assertThat(kept(adaptiveAfter).sameAs(doubled(other))).isTrue();
  }

  @Test
  void aCycleStaysACycle() {
    LedgerHandler before = new LedgerHandler();
    tell(before, "X = f(Y, Z), Y = g(X), keep(X)", named);
    LedgerHandler after = new LedgerHandler();
    Map<String, Var> variables = move(before, after);
    assertThat(kept(after).sameAs(after.parseTerm("f(g(X), Z)", variables))).isTrue();
    assertThat(kept(after).sameAs(after.parseTerm("f(g(Y), Z)", variables))).isFalse();
  }

  @Test
  void savingIsRefusedInsideACheckpointASearchAndABatch() throws IOException {
    LedgerHandler plain = new LedgerHandler();
    try (var checkpoint = plain.newCheckpoint()) {
      assertRefused(plain);
      checkpoint.commit();
    }
    try (Stream<?> solutions = plain.solutions(plain.parseGoal("keep(1) ; keep(2)"))) {
      assertThat(solutions.peek(solution -> assertRefused(plain)).toList()).hasSize(2);
    }
    LedgerAdaptiveHandler adaptive = new LedgerAdaptiveHandler();
    adaptive.batch(() -> assertRefused(adaptive));
    assertThat(bytes(plain)).isNotEmpty();
    assertThat(bytes(adaptive)).isNotEmpty();
  }

  @Test
  void theHandlerMustBeEmptyAndInTheSameMode() throws IOException {
    byte[] saved = bytes(Archive.plainLedger(named));
    LedgerHandler used = new LedgerHandler();
    used.shop();
    assertThrows(IllegalStateException.class, () -> restore(used, saved));
    assertThat(
            assertThrows(RestoreException.class, () -> restore(new LedgerAdaptiveHandler(), saved)))
        .hasMessageThat()
        .contains("saved in plain mode");
    assertThat(assertThrows(IllegalArgumentException.class, () -> bytes(new TracedSatHandler())))
        .hasMessageThat()
        .contains("SAT mode");
  }

  @Test
  void handlersCanFollowOneAnotherInAStream() throws IOException {
    LedgerHandler ledger = Archive.plainLedger(named);
    DeskHandler desk = Archive.desk(new HashMap<>());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Persistence.save(ledger, out);
    Persistence.save(desk, out);
    InputStream in = new ByteArrayInputStream(out.toByteArray());
    Persistence.restore(new LedgerHandler(), in);
    DeskHandler second = new DeskHandler();
    Persistence.restore(second, in);
    assertThat(store(second)).isEqualTo(store(desk));
    assertThat(in.read()).isEqualTo(-1);
  }

  private static void assertRefused(ChrHandler handler) {
    assertThat(assertThrows(IllegalStateException.class, () -> bytes(handler)))
        .hasMessageThat()
        .contains("cannot be saved inside a checkpoint, a batch or a search");
  }

  private static Term doubled(Term leaf) {
    Term term = leaf;
    for (int i = 0; i < 60; i++) {
      term = Compound.of("f", term, term);
    }
    return term;
  }

  private static Term throughPlain(Term term) {
    LedgerHandler before = new LedgerHandler();
    before.keep(term);
    return kept(copy(before, new LedgerHandler()));
  }

  private static Term kept(ChrHandler handler) {
    return handler.storedTerms().get(0).asCompound().arg(0);
  }
}
