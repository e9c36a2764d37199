package org.chr4j.benchmarks.heldout;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.chr4j.benchmarks.harness.Effort;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.prolog.SwiProlog;
import org.chr4j.benchmarks.untuned.ProgramRun;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HeldOutSuiteTest {
  @ParameterizedTest
  @EnumSource
  void rulesGiveTheKnownChecksum(HeldOut program) {
    assertThat(new ProgramRun(program, program.goal().size()).runOnce())
        .isEqualTo(Long.toString(program.goal().checksum()));
  }

  @Tag("external")
  @ParameterizedTest
  @EnumSource
  void swiPrologAgrees(HeldOut program, @TempDir Path scratch) throws IOException {
    var run = new ProgramRun(program, program.goal().smokeSize());
    Timing peer = SwiProlog.time(new Lab(Effort.SMOKE, scratch, note -> {}), run).orElseThrow();
    assertThat(peer.result()).isEqualTo(run.runOnce());
  }
}
