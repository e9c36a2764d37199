package org.chr4j.benchmarks.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes results unrounded, for other programs to read. */
final class Csv {
  private Csv() {}

  static String of(List<Table> tables) {
    var text =
        new StringBuilder(
            "suite,row,chr4j,unit,against,against_ms,score,better,level,target,verdict\n");
    for (Table table : tables) {
      for (Line line : table.lines()) {
        Line.Baseline baseline = line.baseline();
        text.append(
            Stream.<Object>of(
                    table.suite(),
                    line.label(),
                    line.measured().value(),
                    line.measured().unit(),
                    baseline == null ? "" : baseline.name(),
                    baseline == null ? "" : baseline.time().value(),
                    line.score().value(),
                    line.higherIsBetter() ? "higher" : "lower",
                    Objects.toString(line.level(), ""),
                    Objects.toString(line.target(), ""),
                    line.verdict())
                .map(cell -> quote(cell.toString()))
                .collect(Collectors.joining(",", "", "\n")));
      }
    }
    return text.toString();
  }

  private static String quote(String cell) {
    return cell.contains(",") || cell.contains("\"")
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }
}
