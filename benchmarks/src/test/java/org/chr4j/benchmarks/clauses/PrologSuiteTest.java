package org.chr4j.benchmarks.clauses;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.chr4j.benchmarks.harness.Effort;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.prolog.RuleWorkload;
import org.chr4j.benchmarks.prolog.SwiProlog;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrologSuiteTest {
  @Test
  void theProgramsGiveTheKnownAnswers() {
    assertThat(new NaiveReverse(3).runOnce()).isEqualTo("61");
    assertThat(new Queens(8).runOnce()).isEqualTo("92");
    assertThat(new Labelling(8).runOnce()).isEqualTo("92");
    assertThat(new Derivative(1).runOnce()).isEqualTo("902");
  }

  @Test
  @Tag("external")
  void swiPrologAgrees(@TempDir Path scratch) throws IOException {
    Lab lab = new Lab(Effort.SMOKE, scratch, note -> {});
    for (PrologSuite.Entry entry : PrologSuite.ENTRIES) {
      RuleWorkload run = entry.rules().apply(entry.smokeSize());
      assertThat(SwiProlog.time(lab, run).orElseThrow().result()).isEqualTo(run.runOnce());
    }
  }
}
