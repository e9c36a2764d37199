package org.chr4j.benchmarks.sat;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chr4j.benchmarks.harness.Effort;
import org.chr4j.benchmarks.harness.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("external")
class SatPeersTest {
  static List<SatSuite.Entry> entries() {
    return SatSuite.ENTRIES;
  }

  @ParameterizedTest
  @MethodSource("entries")
  void peersAgree(SatSuite.Entry entry, @TempDir Path scratch) throws IOException {
    var lab = new Lab(Effort.SMOKE, scratch, note -> {});
    Problem problem = entry.problem(lab);
    String ours = problem.runOnce();
    for (String script : SmtLib.of(problem)) {
      assertThat(new Z3().time(lab, script).result()).isEqualTo(ours);
    }
    if (Choco.KINDS.contains(problem.kind())) {
      assertThat(new Choco(problem.kind(), problem.size()).runOnce()).isEqualTo(ours);
    }
  }
}
