package org.chr4j.processor.optimise;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.processor.random.Batch;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No depth overflows the default stack, and a store of constant size needs constant memory. */
class ScaleTest {
  private static final long FIRINGS = 100_000_000;

  /** Enough to fill the heap with a leak of four bytes a firing. */
  private static final long FEWER_FIRINGS = Long.getLong("chr.scale.firings", 10_000_000);

  private static final int MILLION = 1_000_000;

  private static Batch batch;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    Map<String, String> sources = new HashMap<>();
    sources.put(
        "Sum",
        program(
            "down(long n); add(long n); total(long n)",
            """
            down(0) <=> total(0).
            down(N) <=> down(N - 1), add(N).
            add(N), total(T) <=> total(T + N).
            """));
    sources.put(
        "Chain",
        program(
            "chain(long n, Term first, Term last); link/2; end/1",
            """
            chain(0, X, Y) <=> X = Y.
            chain(N, X, Y) <=> fresh(Z), link(X, Z), chain(N - 1, Z, Y).
            link(X, Y) <=> nonvar(X) | Y is X + 1, end(Y).
            end(X) \\ end(Y) <=> X >= Y | true.
            """));
    sources.put(
        "Deep",
        program(
            "box/1; twin/1; peel(Term term, long depth); peeled(long depth)",
            """
            box(X) \\ twin(X) <=> true.
            peel(s(X), N) <=> peel(X, N + 1).
            peel(z, N) <=> peeled(N).
            """));
    sources.put(
        "Keys",
        program(
            "run(long n); item(long key); take(long key)",
            """
            run(N) <=> N > 0 | item(N), take(N), run(N - 2).
            take(K), item(K) <=> true.
            """));
    sources.put(
        "Relay",
        program(
            "run(long n); spare/0",
            """
            run(N) \\ run(M) <=> M =:= N + 2 | true.
            run(N) ==> N > 0 | run(N - 2).
            run(_), spare ==> true.
            """));
    sources.put(
        "Remembered",
        program(
            "run(long n); anchor/1; item(Term key, Term open); take/1",
            """
            run(N) <=> N > 0 | fresh(V), item(N, V), V = 1, take(N), run(N - 3).
            anchor(A), item(_, V) ==> A \\== V | true.
            take(K), item(K, _) <=> true.
            """));
    sources.put(
        "Watched",
        program(
            "run(long n, Term shared); item(long key, Term shared); take(long key, Term shared)",
            """
            run(N, V) <=> N > 0, var(V) | item(N, V), take(N, V), run(N - 2, V).
            take(K, V), item(K, V) <=> true.
            """));
    sources.put(
        "Bound",
        program(
            "run(long n); wait(Term signal, long n)",
            """
            run(N) <=> N > 0 | fresh(V), wait(V, N), V = go.
            wait(go, N) <=> run(N - 2).
            """));
    sources.put(
        "Committed",
        program(
            "run(long n); item(long key); take(long key)",
            """
            run(N) <=> N > 0 | item(N), (take(N) -> true ; fail), run(N - 2).
            take(K), item(K) <=> true.
            """));
    sources.put(
        "CommittedRows",
        program(
            "run(long n); item(long key); take(long key)",
            """
            run(N) <=> N > 0 | (item(N), take(N) -> true ; fail), run(N - 2).
            take(K), item(K) <=> true.
            take(_) <=> fail.
            """));
    sources.put(
        "Streamed",
        program(
            "run(long n); start(long n, Term list); fill(long n, Term list); hop(long n, Term list)",
            """
            run(N) <=> fresh(L), start(N, L).
            start(N, L) <=> (fail ; fill(N, L)).
            fill(0, _) <=> true.
            fill(N, L) <=> fresh(T), L = [N|T], hop(N - 2, T).
            hop(N, L) <=> fill(N, L).
            """));
    batch = new Batch(folder, sources, true);
  }

  @AfterAll
  static void close() {
    batch.close();
  }

  @Test
  void recursesTenMillionDeep() throws Exception {
    assertThat(Runaway.run(batch, "1g", "Sum", "down(10000000)"))
        .isEqualTo("{total(50000005000000)}");
  }

  @Test
  void wakesAChainOfAMillion() throws Exception {
    assertThat(Runaway.run(batch, "1g", "Chain", "chain(1000000, X, Y), X = 0"))
        .isEqualTo("{end(1000000)}");
  }

  @Test
  void matchesUnifiesAndShowsTermsAMillionDeep() {
    PlainHandler handler = batch.newHandler("Deep");
    Var x = handler.newVar("X");
    Var y = handler.newVar("Y");
    Term left = nest(x);
    Term right = nest(y);
    tell(handler, Terms.compound("box", left));
    tell(handler, Terms.compound("twin", right));
    tell(handler, Terms.compound("peel", right, 0));

    handler.equal(Terms.list(left, x), Terms.list(right, Terms.atom("z")));

    List<Term> store = handler.storedTerms();
    assertThat(store.size()).isEqualTo(2);
    assertThat(store.get(0).sameAs(Terms.compound("box", right))).isTrue();
    assertThat(store.get(1).toString()).isEqualTo("peeled(1000000)");
    assertThat(store.get(0).toString().length()).isGreaterThan(3 * MILLION);
  }

  @Test
  void firesAHundredMillionTimesOnEverNewKeysIn32Megabytes() throws Exception {
    assertThat(Runaway.run(batch, "32m", "Keys", "run(" + FIRINGS + ")")).isEqualTo("{run(0)}");
  }

  @Test
  void dropsTheFramesOfActiveConstraintsThatTheNextOneRemoves() throws Exception {
    assertThat(small("Relay", "run(%d)", 2)).isEqualTo("{run(0)}");
  }

  @Test
  void dropsTheHistoryOfALongLivedHeadWithItsPartners() throws Exception {
    assertThat(small("Remembered", "anchor(A), run(%d)", 3)).isEqualTo("{run(0), anchor(A)}");
  }

  @Test
  void dropsTheDeadWatchersOfALongLivedVariable() throws Exception {
    assertThat(small("Watched", "run(%d, V)", 2)).isEqualTo("{run(0, V)}");
  }

  @Test
  void keepsNoFrameOfAChoiceInItsLastAlternative() throws Exception {
    assertThat(small("Streamed", "run(%d)", 2)).isEqualTo("{}");
  }

  @Test
  void keepsNoFramesForAWakeUpThatEndsItsBody() throws Exception {
    assertThat(small("Bound", "run(%d)", 2)).isEqualTo("{run(0)}");
  }

  @Test
  void dropsTheTrailOfConditionsThatHaveCommitted() throws Exception {
    assertThat(small("Committed", "run(%d)", 2)).isEqualTo("{run(0)}");
  }

  @Test
  void dropsTheLogOfRowsThatCommittedConditionsAdded() throws Exception {
    assertThat(small("CommittedRows", "run(%d)", 2)).isEqualTo("{run(0)}");
  }

  private static String small(String name, String goal, int firingsPerRound) throws Exception {
    return Runaway.run(
        batch, "32m", name, goal.formatted(FEWER_FIRINGS - FEWER_FIRINGS % firingsPerRound));
  }

  private static void tell(PlainHandler handler, Term constraint) {
    handler.tellGoal(handler.termGoal(constraint));
  }

  private static Term nest(Term innermost) {
    Term term = innermost;
    for (int i = 0; i < MILLION; i++) {
      term = Compound.of("s", term);
    }
    return term;
  }

  private static String program(String constraints, String rules) {
    return Batch.annotations(List.of(constraints.split("; ")), rules);
  }
}
