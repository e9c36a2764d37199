package org.chr4j.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.chr4j.benchmarks.harness.BenchmarkException;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.report.Line;
import org.chr4j.benchmarks.report.Page;
import org.chr4j.benchmarks.report.Report;
import org.chr4j.benchmarks.report.Table;

/** Measures the selected rows. A row that fails is reported and does not stop the others. */
final class Run {
  private final Options options;
  private final PrintStream out;
  private final PrintStream progress;
  private final List<String> notes = new ArrayList<>();
  private final List<String> failed = new ArrayList<>();
  private final Lab lab;

  Run(Options options, PrintStream out, PrintStream progress) {
    this.options = options;
    this.out = out;
    this.progress = progress;
    this.lab = new Lab(options.effort(), options.output().resolve("scratch"), notes::add);
  }

  /** Prints and writes the report, and returns whether every row gave agreeing results. */
  boolean measure(List<Selection> selections) throws IOException {
    long start = System.nanoTime();
    List<Table> tables = new ArrayList<>();
    out.print(new Report(options.effort(), List.of()).heading());
    List<Path> files = List.of();
    for (Selection selection : selections) {
      int failedBefore = failed.size();
      Table table = measure(selection);
      out.print(table.toMarkdown());
      tables.add(table);
      if (options.page().isPresent()) {
        boolean complete =
            selection.isWholeSuite() && failed.size() == failedBefore && !table.lines().isEmpty();
        publish(new Page(options.page().get()), table, complete);
      }
      // Written after every suite, so that a run cut short leaves what it had.
      files = new Report(options.effort(), List.copyOf(tables)).writeTo(options.output());
    }
    files.forEach(file -> progress.println("Wrote " + file));
    progress.println("Took " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s");
    if (!failed.isEmpty()) {
      progress.println("Failed: " + String.join(" ", failed));
    }
    return failed.isEmpty();
  }

  private void publish(Page page, Table table, boolean complete) throws IOException {
    if (!complete) {
      progress.println(
          "Left " + table.suite() + " as it was in " + page.file() + ": rows are missing");
    } else if (page.update(table)) {
      progress.println("Updated " + table.suite() + " in " + page.file());
    } else {
      progress.println(page.file() + " has no place for " + table.suite());
    }
  }

  private Table measure(Selection selection) {
    Suite suite = selection.suite();
    List<Line> lines = new ArrayList<>();
    int failedBefore = failed.size();
    notes.clear();
    for (Row row : selection.rows()) {
      String name = suite.name() + "/" + row.name();
      progress.println("Running " + name);
      try {
        lines.addAll(row.measurement().take(lab));
      } catch (IOException | RuntimeException e) {
        failed.add(name);
        notes.add("FAILED " + name + ": " + (e instanceof BenchmarkException ? e.getMessage() : e));
      }
    }
    if (selection.isWholeSuite() && failed.size() == failedBefore) {
      lines.addAll(suite.summary(List.copyOf(lines)));
    }
    return new Table(suite.name(), lines, notes.stream().distinct().toList());
  }
}
