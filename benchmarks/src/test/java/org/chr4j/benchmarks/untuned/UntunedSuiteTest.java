package org.chr4j.benchmarks.untuned;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Effort;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.prolog.SwiProlog;
import org.chr4j.benchmarks.report.Line;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UntunedSuiteTest {
  @ParameterizedTest
  @EnumSource
  void rulesGiveTheKnownChecksum(Untuned program) {
    assertThat(new ProgramRun(program, program.goal().size()).runOnce())
        .isEqualTo(Long.toString(program.goal().checksum()));
  }

  @Tag("external")
  @ParameterizedTest
  @EnumSource
  void swiPrologAgrees(Untuned program, @TempDir Path scratch) throws IOException {
    var run = new ProgramRun(program, program.goal().smokeSize());
    Timing peer = SwiProlog.time(new Lab(Effort.SMOKE, scratch, note -> {}), run).orElseThrow();
    assertThat(peer.result()).isEqualTo(run.runOnce());
  }

  @Test
  void theMeanIsTakenOverEachRowsOwnLevel() {
    List<Line> lines =
        Stream.of(Untuned.values())
            .map(
                program -> {
                  int overLevel = program.ordinal() % 2 == 0 ? 1 : 9;
                  return Line.speedUp("row", 1, SwiProlog.NAME, overLevel * program.level());
                })
            .toList();
    assertThat(new UntunedSuite().summary(lines).get(1).score().value()).isWithin(1e-9).of(3);
  }
}
