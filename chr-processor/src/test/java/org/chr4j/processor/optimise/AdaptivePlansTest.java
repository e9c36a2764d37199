package org.chr4j.processor.optimise;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.processor.random.Batch;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.term.Term;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where adaptive mode may keep less of the derivation, and where it must keep it all. */
class AdaptivePlansTest {
  private static final String SCREENS = "the result is absorbed by";
  private static final String FORGETS = "forget the partner";
  private static final String LISTS = "which lists head 2 once";
  private static final String LEAST = "d(K, A) \\ d(K, B) <=> A =< B | true. ";
  private static final String SPREAD = "d(K, A), e(K, N) ==> d(N, A + 1). ";

  private static Batch batch;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    Map<String, String> sources = new LinkedHashMap<>();
    Map.of(
            "Relaxing", LEAST + SPREAD,
            "TwoGoals", LEAST + "d(K, A), e(K, N) ==> d(N, A + 1), e(N, 0).",
            "WithTerm", LEAST + "d(K, A), t(K) ==> d(0, A + 1).",
            "MixedKey", LEAST + "d(K, A), e(K, N) ==> d(N + A, A).",
            "HeadConsumed", LEAST + SPREAD + "e(K, N), e(N, K) <=> true.",
            "ResultConsumed", LEAST + SPREAD + "e(K, K) \\ d(K, _) <=> true.",
            "Overheard", LEAST + SPREAD + "e(K, _) ==> noted(K), K < 0 | t(K).",
            "Strict", "d(K, A) \\ d(K, B) <=> A < B | true. " + SPREAD,
            "TwoOrders", LEAST + "d(K, A) \\ d(L, A) <=> K =< L | true. " + SPREAD,
            "WithBody", "d(K, A) \\ d(K, B) <=> A =< B | e(K, B). " + SPREAD)
        .forEach(
            (name, rules) ->
                sources.put(
                    name,
                    "@Handler(modes = Mode.ADAPTIVE)\n"
                        + Batch.annotations(
                            List.of("d(long key, long value)", "e(long from, long to)", "t/1"),
                            rules)));
    batch = new Batch(folder, sources, true);
  }

  @AfterAll
  static void close() {
    batch.close();
  }

  @Test
  void aRelaxationIsScreenedAndForgetsWhatItReplaces() {
    assertThat(batch.plan("Relaxing")).contains(SCREENS);
    assertThat(batch.plan("Relaxing")).contains(FORGETS);
  }

  @Test
  void aFiringThatLeavesATraceIsCarriedOut() {
    for (String name : List.of("TwoGoals", "WithTerm", "WithBody")) {
      assertThat(batch.plan(name)).doesNotContain(SCREENS);
    }
  }

  @Test
  void withoutOneTotalOrderNothingIsForgotten() {
    for (String name : List.of("Strict", "TwoOrders")) {
      assertThat(batch.plan(name)).contains(SCREENS);
      assertThat(batch.plan(name)).doesNotContain(FORGETS);
    }
  }

  @Test
  void aRelaxationListsOnlyTheHeadThatDecidesItsKey() {
    assertThat(batch.plan("Relaxing")).contains(LISTS);
  }

  @Test
  void whereOneHeadIsNotEnoughBothAreNoted() {
    for (String name :
        List.of("MixedKey", "HeadConsumed", "ResultConsumed", "Strict", "TwoOrders")) {
      assertThat(batch.plan(name)).contains(SCREENS);
      assertThat(batch.plan(name)).doesNotContain(LISTS);
    }
  }

  @Test
  void aDeletionActivatesOnlyTheEdgesThatGaveAResult() {
    List<Term> activated = new ArrayList<>();
    batch.listen("Overheard", activated::add);
    AdaptiveHandler handler = batch.newAdaptiveHandler("Overheard");
    handler.assume(1).tellTerm(handler.parseTerm("d(0, 0)"));
    handler.tellTerm(handler.parseTerm("e(1, 0), e(2, 0), e(3, 0), d(2, 7)"));
    activated.clear();

    handler.delete(1);

    assertThat(activated.toString()).isEqualTo("[2]");
    assertThat(handler.toString()).contains("d(0, 8)");
  }

  @Test
  void deletingAValueLeavesAloneWhatAnEarlierOneAbsorbed() {
    List<Term> activated = new ArrayList<>();
    batch.listen("Overheard", activated::add);
    AdaptiveHandler handler = batch.newAdaptiveHandler("Overheard");
    handler.tellTerm(handler.parseTerm("d(0, 5), e(2, 0), d(2, 7)"));
    handler.assume(1).tellTerm(handler.parseTerm("d(0, 0)"));
    activated.clear();

    handler.delete(1);

    assertThat(activated).isEmpty();
    assertThat(handler.toString()).contains("d(0, 5)");
  }
}
