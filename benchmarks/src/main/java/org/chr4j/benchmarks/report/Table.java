package org.chr4j.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A suite's results, with notes on what was skipped or went wrong. */
public record Table(String suite, List<Line> lines, List<String> notes) {
  /** Returns the table as Markdown, padded so that it also reads well in a terminal. */
  public String toMarkdown() {
    return "## " + suite + "\n\n" + body();
  }

  /** Returns the table as users see it: the targets are for those who work on chr4j. */
  Table withoutTargets() {
    return new Table(suite, lines.stream().map(Line::withoutTarget).toList(), notes);
  }

  String body() {
    var text = new StringBuilder();
    if (!lines.isEmpty()) {
      text.append(grid()).append('\n');
    }
    notes.forEach(note -> text.append(note).append("\n\n"));
    return text.toString();
  }

  private String grid() {
    List<List<String>> columns = new ArrayList<>();
    addColumn(columns, "Row", Line::label);
    addColumn(columns, "chr4j", line -> line.measured().toString());
    addColumn(columns, "Against", line -> ofBaseline(line, Line.Baseline::name));
    addColumn(columns, "Its time", line -> ofBaseline(line, other -> other.time().toString()));
    addColumn(columns, "Ratio", Table::ratio);
    addColumn(columns, "Level", Table::level);
    addColumn(columns, "Target", line -> line.describe(line.target()));
    addColumn(columns, "Verdict", Line::verdict);
    var text = new StringBuilder();
    for (int row = 0; row < lines.size() + 2; row++) {
      for (List<String> column : columns) {
        text.append("| ").append(column.get(row)).append(' ');
      }
      text.append("|\n");
    }
    return text.toString();
  }

  /** Adds the heading, the rule under it and the cells, unless all cells are empty. */
  private void addColumn(List<List<String>> columns, String heading, Function<Line, String> cell) {
    List<String> cells = new ArrayList<>(lines.stream().map(cell).toList());
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    cells.add(0, heading);
    int width = cells.stream().mapToInt(String::length).max().orElseThrow();
    cells.add(1, "-".repeat(width));
    columns.add(cells.stream().map(text -> text + " ".repeat(width - text.length())).toList());
  }

  private static String level(Line line) {
    Double level = line.level();
    return level == null ? "" : Figure.times(level).toString();
  }

  private static String ratio(Line line) {
    return ofBaseline(
        line, other -> line.score() + (line.higherIsBetter() ? " as fast" : " as long"));
  }

  private static String ofBaseline(Line line, Function<Line.Baseline, String> part) {
    Line.Baseline baseline = line.baseline();
    return baseline == null ? "" : part.apply(baseline);
  }
}
