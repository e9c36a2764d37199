package org.chr4j.benchmarks.report;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Draws every speed-up as a bar from 1x on a logarithmic axis, with a mark at its target. */
final class Chart {
  private static final int WIDTH = 900;
  private static final int AXIS_LEFT = 340;
  private static final int AXIS_RIGHT = 830;
  private static final int TOP = 56;
  private static final int ROW_HEIGHT = 20;

  private final StringBuilder svg = new StringBuilder();
  private final int lowestPower;
  private final int highestPower;

  private Chart(List<Line> lines) {
    var powers =
        lines.stream()
            .flatMap(
                line ->
                    Stream.of(line.score().value(), Objects.requireNonNullElse(line.target(), 1.0)))
            .mapToDouble(Math::log10)
            .summaryStatistics();
    lowestPower = (int) Math.floor(Math.min(0, powers.getMin()));
    highestPower = (int) Math.ceil(Math.max(1, powers.getMax()));
  }

  static String of(List<Table> tables, String title) {
    List<Table> shown =
        tables.stream()
            .map(table -> new Table(table.suite(), speedUps(table), List.of()))
            .filter(table -> !table.lines().isEmpty())
            .toList();
    List<Line> lines = shown.stream().flatMap(table -> table.lines().stream()).toList();
    return new Chart(lines).draw(shown, title, TOP + ROW_HEIGHT * (lines.size() + shown.size()));
  }

  private static List<Line> speedUps(Table table) {
    return table.lines().stream().filter(Line::higherIsBetter).toList();
  }

  private String draw(List<Table> tables, String title, int bottom) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>",
        WIDTH, bottom + 30);
    add("<rect width='100%%' height='100%%' fill='white'/>");
    add("<text x='10' y='22' font-size='15' font-weight='bold'>%s</text>", escape(title));
    boolean hasTargets =
        tables.stream()
            .flatMap(table -> table.lines().stream())
            .anyMatch(line -> line.target() != null);
    add(
        "<text x='10' y='40'>Times as fast.%s</text>",
        hasTargets
            ? " A black mark is a target: blue met it, orange missed it, grey has none."
            : "");
    for (int power = lowestPower; power <= highestPower; power++) {
      double ratio = Math.pow(10, power);
      add("<path d='M%.1f %dV%d' stroke='#ddd'/>", x(ratio), TOP, bottom);
      add(
          "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
          x(ratio), bottom + 16, Figure.times(ratio));
    }
    int y = TOP;
    for (Table table : tables) {
      add("<text x='10' y='%d' font-weight='bold'>%s</text>", y + 14, escape(table.suite()));
      y += ROW_HEIGHT;
      for (Line line : table.lines()) {
        bar(line, y);
        y += ROW_HEIGHT;
      }
    }
    return svg.append("</svg>\n").toString();
  }

  private void bar(Line line, int y) {
    Line.Baseline baseline = line.baseline();
    Double target = line.target();
    double end = x(line.score().value());
    double right = Math.max(end, x(1));
    String label = line.label() + (baseline == null ? "" : " against " + baseline.name());
    String colour = target == null ? "#999" : line.reaches(target) ? "#2a6fb0" : "#e08a1e";
    add("<text x='20' y='%d'>%s</text>", y + 14, escape(label));
    add(
        "<rect x='%.1f' y='%d' width='%.1f' height='14' fill='%s'/>",
        Math.min(end, x(1)), y + 3, Math.abs(end - x(1)), colour);
    if (target != null) {
      add("<path d='M%.1f %dv18' stroke='black' stroke-width='2'/>", x(target), y + 1);
      right = Math.max(right, x(target));
    }
    add("<text x='%.1f' y='%d'>%s</text>", right + 6, y + 14, line.score());
  }

  private double x(double ratio) {
    double share = (Math.log10(ratio) - lowestPower) / (highestPower - lowestPower);
    return AXIS_LEFT + share * (AXIS_RIGHT - AXIS_LEFT);
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
