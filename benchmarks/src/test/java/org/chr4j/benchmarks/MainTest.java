package org.chr4j.benchmarks;

import static com.google.common.truth.Truth.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.report.Figure;
import org.chr4j.benchmarks.report.Line;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);

  private String output() {
    return printed.toString(StandardCharsets.UTF_8);
  }

  @Test
  void namesSelectSuitesAndRows() {
    assertThat(Main.run(List.of("--list", "search", "gcd", "sat/zebra"), out, out)).isEqualTo(0);
    assertThat(output().lines().toList())
        .containsExactly("plain: gcd", "sat: zebra", "search: breadth_first entailment");
  }

  @Test
  void misuseNamesTheBadWord() {
    for (String word : List.of("plain/nothing", "--fast", "--dimacs", "--update")) {
      assertThat(Main.run(List.of(word), out, out)).isEqualTo(2);
      assertThat(output()).contains(word);
    }
  }

  @Test
  void aMismatchFailsTheRunButAMissingPeerDoesNot(@TempDir Path folder) throws IOException {
    var mismatch =
        new Row(
            "mismatch",
            lab ->
                List.of(
                    Line.of(
                        "never", Figure.millis(new Timing(1, "7").expect("8", "Peer").millis()))));
    var absent =
        new Row(
            "absent",
            lab -> List.of(Line.of("found: " + lab.has("no-such-peer", "none"), Figure.millis(1))));

    assertThat(measure(folder, absent)).isTrue();
    assertThat(measure(folder, mismatch, absent)).isFalse();
    String report = Files.readString(folder.resolve("results.md"));
    assertThat(report).contains("FAILED demo/mismatch: results differ: Peer gave \"7\"");
    assertThat(report).contains("Skipped no-such-peer");
    assertThat(report).contains("found: false");
  }

  @Test
  void aPageGetsTheTableOfASuiteOnlyIfEveryRowSucceeds(@TempDir Path folder) throws IOException {
    String before = "Intro\n<!-- results: demo -->\nold\n<!-- end -->\nkept\n<!-- end -->\n";
    Path page = Files.writeString(folder.resolve("page.md"), before);
    List<String> update = List.of("--output", folder.toString(), "--update", page.toString());
    var good =
        new Row("good", lab -> List.of(Line.of("a long name", Figure.millis(2)).withTarget(3)));
    var bad =
        new Row(
            "bad",
            lab -> {
              throw new IOException("no peer");
            });

    measure(update, good, bad);
    assertThat(Files.readString(page)).isEqualTo(before);
    measure(update, good);
    assertThat(Files.readString(page))
        .isEqualTo(
            before.replace("old", "\n| Row | chr4j |\n| --- | --- |\n| a long name | 2 ms |\n"));
    assertThat(Files.readString(folder.resolve("results.md"))).contains("Verdict");
  }

  @Test
  @Tag("external")
  void aSmokeRunForksJmhAndThePeer(@TempDir Path folder) throws IOException {
    assertThat(Main.run(List.of("--smoke", "--output", folder.toString(), "plain/fib"), out, out))
        .isEqualTo(0);
    assertThat(Files.readString(folder.resolve("smoke.csv")))
        .containsMatch("plain,fib,.*,SWI-Prolog,");
  }

  private boolean measure(Path folder, Row... rows) throws IOException {
    return measure(List.of("--output", folder.toString()), rows);
  }

  private boolean measure(List<String> arguments, Row... rows) throws IOException {
    record Demo(String name, List<Row> rows) implements Suite {}
    Options options = Options.parse(arguments, Map.of());
    return new Run(options, out, out)
        .measure(Selection.of(List.of(new Demo("demo", List.of(rows))), List.of()));
  }
}
