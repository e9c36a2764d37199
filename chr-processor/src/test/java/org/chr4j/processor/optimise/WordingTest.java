package org.chr4j.processor.optimise;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.processor.random.Batch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rules that mean the same get the same plan. */
class WordingTest {
  private static final String SPREAD = " spread @ d(V, A), e(V, W) ==> d(W, A + 1).";

  private static final List<String> KEEP_THE_LEAST =
      List.of(
          "best @ d(V, A) \\ d(V, B) <=> A =< B | true.",
          "best @ d(V, A) \\ d(V, B) <=> B >= A | true.",
          "best @ d(V, A) \\ d(V, B) <=> \\+ A > B | true.",
          "best @ d(V, A) \\ d(V, B) <=> A - B =< 0 | true.",
          "best @ d(V, A) \\ d(V, B) <=> \\+ 0 > B - A | true.",
          "best @ d(V, A) \\ d(U, B) <=> V == U, A =< B | true.",
          "best @ d(V, A) \\ d(U, B) <=> A =< B, U =:= V | true.",
          "d(V, A) \\ d(V, A) <=> true. best @ d(V, A) \\ d(V, B) <=> A < B | true.",
          "best @ d(V, A) \\ d(V, B) <=> B > A | true. d(V, A) \\ d(V, A) <=> true.");

  @TempDir Path folder;

  @Test
  void everyWordingOfKeepingTheBestHasOnePlanInEveryMode() throws IOException {
    Map<String, String> sources = new LinkedHashMap<>();
    for (String rule : KEEP_THE_LEAST) {
      sources.put(
          "Wording" + sources.size(),
          "@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT})"
              + Batch.annotations(
                  List.of("d(int key, int value)", "e(int from, int to)"), rule + SPREAD));
    }
    try (Batch batch = new Batch(folder, sources, true)) {
      String expected = batch.plan("Wording0").replace("Wording0", "");
      assertThat(expected)
          .containsMatch("(?s)kept as unique rows.*evict.*forget the partner.*lists head 2 once");
      sources.forEach(
          (name, text) ->
              assertWithMessage(text).that(batch.plan(name).replace(name, "")).isEqualTo(expected));
    }
  }

  @Test
  void theBestIsKeptByOneLookUpWhateverTheTypes() throws IOException {
    Map<String, String> sources = new LinkedHashMap<>();
    for (String types :
        List.of(
            "long key, long value",
            "String key, double value",
            "Term key, long value",
            "Term key, Term value")) {
      for (String guard : List.of("A =< B", "A >= B", "\\+ A < B")) {
        sources.put(
            "Types" + sources.size(),
            Batch.annotations(
                List.of("d(" + types + ")"),
                "d(V, A) \\ d(U, B) <=> V == U, " + guard + " | true."));
      }
    }
    sources.put(
        "Difference",
        Batch.annotations(
            List.of("d(long key, long value)"), "d(V, A) \\ d(V, B) <=> A - B =< 0 | true."));
    try (Batch batch = new Batch(folder, sources, true)) {
      sources.forEach(
          (name, text) ->
              assertWithMessage(text).that(batch.plan(name)).contains("evict partner1"));
    }
  }

  @Test
  void allPairsAreRelaxedAsOneSourceIs() throws IOException {
    String rules =
        """
        path(X, Y, A) \\ path(X, Y, B) <=> A =< B | true.
        path(X, Y, A), edge(Y, Z, C) ==> path(X, Z, A + C).
        """;
    List<String> constraints =
        List.of("path(int from, int to, double length)", "edge(int from, int to, double length)");
    try (Batch batch =
        new Batch(
            folder,
            Map.of(
                "Pairs", "@Handler(modes = Mode.ADAPTIVE)" + Batch.annotations(constraints, rules)),
            true)) {
      assertThat(batch.plan("Pairs")).contains("which lists head 2 once");
    }
  }
}
