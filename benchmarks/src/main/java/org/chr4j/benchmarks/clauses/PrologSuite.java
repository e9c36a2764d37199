package org.chr4j.benchmarks.clauses;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.prolog.RuleWorkload;
import org.chr4j.benchmarks.prolog.SwiProlog;
import org.chr4j.benchmarks.report.Figure;
import org.chr4j.benchmarks.report.Line;

/** Compiled clauses against SWI-Prolog, at sizes that take it under a second. */
public final class PrologSuite implements Suite {
  private static final double TARGET = 3;

  record Entry(String name, IntFunction<RuleWorkload> rules, int size, int smokeSize) {}

  static final List<Entry> ENTRIES =
      List.of(
          new Entry("naive_reverse", NaiveReverse::new, 20_000, 10),
          new Entry("queens", Queens::new, 11, 6),
          new Entry("derivative", Derivative::new, 2000, 3),
          new Entry("labelling", Labelling::new, 10, 6));

  @Override
  public String name() {
    return "prolog";
  }

  @Override
  public List<Row> rows() {
    return ENTRIES.stream()
        .map(entry -> new Row(entry.name(), lab -> measure(lab, entry)))
        .toList();
  }

  private static List<Line> measure(Lab lab, Entry entry) throws IOException {
    RuleWorkload workload = entry.rules().apply(lab.size(entry.size(), entry.smokeSize()));
    return List.of(
        SwiProlog.compare(lab, entry.name(), workload)
            .map(line -> line.withTarget(TARGET))
            .orElse(Line.of(entry.name(), Figure.millis(lab.time(workload).millis()))));
  }
}
