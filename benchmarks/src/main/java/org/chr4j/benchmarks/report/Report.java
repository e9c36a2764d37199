package org.chr4j.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.chr4j.benchmarks.harness.Effort;

/**
 * The results of a run. Those of a lesser effort go by another name, so as not to pass for real.
 */
public record Report(Effort effort, List<Table> tables) {
  /** Returns the title and a line on the platform, as Markdown. */
  public String heading() {
    return "# %s\n\n%s %s on %s (%s), %d processors.\n\n"
        .formatted(
            title(),
            System.getProperty("java.vm.name"),
            System.getProperty("java.version"),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            Runtime.getRuntime().availableProcessors());
  }

  /** Writes the Markdown, the CSV and the chart, and returns their paths. */
  public List<Path> writeTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    String name = effort == Effort.FULL ? "results" : effort.name().toLowerCase(Locale.ROOT);
    String markdown = tables.stream().map(Table::toMarkdown).collect(Collectors.joining());
    return List.of(
        Files.writeString(folder.resolve(name + ".md"), heading() + markdown),
        Files.writeString(folder.resolve(name + ".csv"), Csv.of(tables)),
        Files.writeString(folder.resolve(name + ".svg"), Chart.of(tables, title())));
  }

  private String title() {
    return switch (effort) {
      case FULL -> "chr4j benchmarks";
      case QUICK -> "Quick run: short warm-ups, so the times are rough";
      case SMOKE -> "Smoke run: small sizes and cold JVMs, so the times mean nothing";
    };
  }
}
