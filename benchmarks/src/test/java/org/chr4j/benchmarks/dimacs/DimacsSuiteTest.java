package org.chr4j.benchmarks.dimacs;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Lehmer;
import org.chr4j.benchmarks.report.Line;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DimacsSuiteTest {
  @Test
  @Tag("external")
  void allThreeSolversAgree(@TempDir Path scratch) throws IOException {
    var random = new Lehmer();
    List<String> formulas =
        Stream.generate(() -> Solving.text(Solving.randomFormula(50, random))).limit(12).toList();
    String ours = new Solving(Solver.CHR4J, formulas, 0).runOnce();

    assertThat(ours).contains("UNSAT");
    assertThat(ours).containsMatch("\\bSAT");
    assertThat(new Solving(Solver.SAT4J, formulas, 0).runOnce()).isEqualTo(ours);
    assertThat(MiniSat.time(scratch, formulas).result()).isEqualTo(ours);
  }

  @Test
  void theTargetIsOnSummedTimesOfAllFamilies() {
    var suite = new DimacsSuite(Optional.empty());
    List<Line> lines =
        List.of(
            Line.speedUp("a", 1, "Sat4j", 10),
            Line.speedUp("b", 2, "Sat4j", 1),
            Line.speedUp("c", 3, "Sat4j", 1));

    assertThat(suite.summary(lines))
        .containsExactly(Line.speedUp("all", 6, "Sat4j", 12).withTarget(1));
    assertThat(suite.summary(lines.subList(0, 2))).isEmpty();
  }
}
