package org.chr4j.processor.optimise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chr4j.processor.random.Batch;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each optimisation applies where it should, and not at the edge where it would change an answer.
 */
class OptimisationsTest {
  @TempDir static Path folder;

  @TestFactory
  Stream<DynamicTest> plansAndAnswers() throws IOException {
    return cases(true, (one, batch, name) -> one.check(batch, name));
  }

  @TestFactory
  Stream<DynamicTest> answersWithoutOptimising() throws IOException {
    return cases(false, (one, batch, name) -> one.checkAnswer(batch, name));
  }

  private interface Check {
    void run(Case one, Batch batch, String name);
  }

  private static Stream<DynamicTest> cases(boolean optimize, Check check) throws IOException {
    Map<String, Case> cases = new LinkedHashMap<>();
    Stream.of(
            StorageCases.ALL,
            RowCases.ALL,
            WakingCases.ALL,
            JoinCases.ALL,
            RangeErrorCases.ALL,
            EstimateCases.ALL,
            AbsenceCases.ALL,
            CallCases.ALL)
        .flatMap(List::stream)
        .forEach(one -> cases.put("Case" + cases.size(), one));
    Map<String, String> sources = new LinkedHashMap<>();
    cases.forEach((name, one) -> sources.put(name, one.annotations()));
    Batch batch = new Batch(Files.createTempDirectory(folder, "batch"), sources, optimize);
    return cases.entrySet().stream()
        .map(
            entry ->
                DynamicTest.dynamicTest(
                    entry.getValue().title(),
                    () -> check.run(entry.getValue(), batch, entry.getKey())))
        .onClose(batch::close);
  }
}
