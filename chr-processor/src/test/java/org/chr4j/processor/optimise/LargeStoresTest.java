package org.chr4j.processor.optimise;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chr4j.processor.optimise.Session.Seen;
import org.chr4j.processor.random.Batch;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The passes change no answer on stores of some size, all together or with any one left out. */
class LargeStoresTest {
  private static final int SEEDS = 3;

  /** The lowering can be named, but not left out. */
  private static final String LOWER = "Lower";

  /** These change the code, but nothing that a plan prints. */
  private static final List<String> UNPRINTED = List.of("LeanStores");

  private static final Map<String, List<Seen>> EXPECTED = new HashMap<>();

  @TempDir static Path folder;
  private static Batch optimised;
  private static Batch unoptimised;

  @BeforeAll
  static void compile() throws IOException {
    optimised = compile(Workloads.ALL, "-Achr.optimize=true");
    unoptimised = compile(Workloads.ALL, "-Achr.optimize=false");
  }

  private static Batch compile(List<Workload> workloads, String option) throws IOException {
    Map<String, String> annotations = new LinkedHashMap<>();
    workloads.forEach(one -> annotations.put(one.name(), one.annotations()));
    return new Batch(folder, annotations, option);
  }

  @AfterAll
  static void close() {
    optimised.close();
    unoptimised.close();
    EXPECTED.clear();
  }

  @TestFactory
  Stream<DynamicTest> optimisingChangesNoAnswer() {
    return Workloads.ALL.stream().map(one -> dynamicTest(one.name(), () -> checkOptimised(one)));
  }

  @TestFactory
  Stream<DynamicTest> anUndoneCallChangesNoLaterOneNotEvenInItsOrder() {
    return Workloads.ALL.stream()
        .filter(one -> !one.adaptive())
        .map(one -> dynamicTest(one.name(), () -> checkUndone(one)));
  }

  @TestFactory
  Stream<DynamicTest> eachPassCanBeLeftOut() {
    return Pipeline.names().stream()
        .filter(pass -> !pass.equals(LOWER))
        .map(pass -> dynamicTest(pass, () -> checkWithout(pass)));
  }

  private static void checkOptimised(Workload workload) {
    assertThat(optimised.plan(workload.name())).containsMatch(workload.sign());
    for (int seed = 0; seed < SEEDS; seed++) {
      checkAnswers(optimised, workload, seed);
    }
    assertWithMessage("the largest store")
        .that(expected(workload, 0).stream().mapToInt(seen -> seen.store().size()).max().orElse(0))
        .isAtLeast(20);
  }

  private static void checkUndone(Workload workload) {
    for (int seed = 0; seed < SEEDS; seed++) {
      List<Seen> all = Session.play(optimised, workload, seed, true);
      checkEqual(
          all.stream().filter(seen -> !seen.undone()).toList(),
          Session.play(optimised, workload, seed, false),
          seed);
    }
  }

  private static void checkWithout(String pass) throws IOException {
    List<Workload> affected =
        Workloads.ALL.stream().filter(one -> one.passes().contains(pass)).toList();
    assertWithMessage("the workloads that name %s", pass).that(affected).isNotEmpty();
    try (Batch batch = compile(affected, "-Achr.skip=" + pass)) {
      for (Workload workload : affected) {
        if (!UNPRINTED.contains(pass)) {
          assertThat(batch.plan(workload.name())).isNotEqualTo(optimised.plan(workload.name()));
        }
        checkAnswers(batch, workload, 0);
      }
    }
  }

  private static void checkAnswers(Batch batch, Workload workload, int seed) {
    checkEqual(answers(batch, workload, seed), expected(workload, seed), seed);
  }

  private static List<Seen> expected(Workload workload, int seed) {
    return EXPECTED.computeIfAbsent(
        workload.name() + seed, key -> answers(unoptimised, workload, seed));
  }

  private static List<Seen> answers(Batch batch, Workload workload, int seed) {
    return Session.play(batch, workload, seed, true).stream().map(Seen::sorted).toList();
  }

  /** Shows only the first call that differs. */
  private static void checkEqual(List<Seen> actual, List<Seen> expected, int seed) {
    assertThat(actual).hasSize(expected.size());
    for (int call = 0; call < actual.size(); call++) {
      assertWithMessage("seed %s, call %s", seed, call)
          .that(actual.get(call))
          .isEqualTo(expected.get(call));
    }
  }
}
