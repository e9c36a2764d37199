package org.chr4j.benchmarks.plain;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Effort;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.prolog.RuleWorkload;
import org.chr4j.benchmarks.prolog.SwiProlog;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlainSuiteTest {
  static List<PlainSuite.Entry> entries() {
    return PlainSuite.ENTRIES;
  }

  static Stream<PlainSuite.Entry> entriesWrittenByHand() {
    return entries().stream().filter(entry -> entry.byHand() != null);
  }

  @ParameterizedTest
  @MethodSource("entries")
  void rulesGiveTheKnownResult(PlainSuite.Entry entry) {
    assertThat(entry.rules().apply(entry.size()).runOnce()).isEqualTo(entry.result());
  }

  @ParameterizedTest
  @MethodSource("entriesWrittenByHand")
  void javaByHandAgreesWithTheRules(PlainSuite.Entry entry) {
    assertThat(entry.byHand().apply(entry.size()).runOnce()).isEqualTo(entry.result());
    for (int size : new int[] {2, 7, entry.smokeSize()}) {
      assertThat(entry.byHand().apply(size).runOnce())
          .isEqualTo(entry.rules().apply(size).runOnce());
    }
  }

  @Tag("external")
  @ParameterizedTest
  @MethodSource("entries")
  void swiPrologAgrees(PlainSuite.Entry entry, @TempDir Path scratch) throws IOException {
    RuleWorkload workload = entry.rules().apply(entry.smokeSize());
    Timing peer =
        SwiProlog.time(new Lab(Effort.SMOKE, scratch, note -> {}), workload).orElseThrow();
    assertThat(peer.result()).isEqualTo(workload.runOnce());
  }
}
