package org.chr4j.benchmarks.report;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.chr4j.benchmarks.harness.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final Table TABLE =
      new Table(
          "demo",
          List.of(
              Line.speedUp("fast, <very>", 2, "Peer", 500).withTarget(100),
              Line.speedUp("slow", 0.05, "Peer", 1).withLevel(10).withTarget(30),
              Line.cost("grows", 160, "itself", 10).withTarget(15),
              Line.of("memory", Figure.bytes(80)).withTarget(80)),
          List.of("Skipped something."));

  @Test
  void speedUpsMustReachTheirTargetAndCostsStayWithinIt() {
    assertThat(TABLE.lines().stream().map(Line::verdict).toList())
        .containsExactly("met", "missed (level met)", "missed", "met")
        .inOrder();
  }

  @Test
  void markdownHasScaledTimesRatiosAndNotes() {
    String text = TABLE.toMarkdown().replaceAll(" +", " ");
    assertThat(text).contains("| slow | 50 us | Peer | 1 ms | 20x as fast | 10x | at least 30x |");
    assertThat(text)
        .contains("| grows | 160 ms | itself | 10 ms | 16x as long | | at most 15x | missed |");
    assertThat(text).contains("Skipped something.");
  }

  @Test
  void csvQuotesCommas() {
    assertThat(Csv.of(List.of(TABLE)))
        .contains("demo,\"fast, <very>\",2.0,ms,Peer,500.0,250.0,higher,,100.0,met\n");
  }

  @Test
  void chartIsWellFormedWithABarForEachSpeedUp(@TempDir Path folder) throws Exception {
    new Report(Effort.FULL, List.of(TABLE)).writeTo(folder);
    var chart =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("results.svg").toFile());
    int backgrounds = 1;
    assertThat(chart.getElementsByTagName("rect").getLength()).isEqualTo(backgrounds + 2);
  }
}
