package org.chr4j.benchmarks.classic;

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

/** The classic programs against SWI-Prolog, at sizes that take it under a second. */
public final class ClassicSuite implements Suite {
  private static final double TARGET = 30;

  record Entry(String name, IntFunction<RuleWorkload> rules, int size, int smokeSize) {}

  static final List<Entry> ENTRIES =
      List.of(
          new Entry("register_machine", RegisterMachine::new, 3000, 100),
          // Bound by four cache misses in a row for each call: hash, slot, node and variable.
          new Entry("tak", Tak::new, 60, 4),
          new Entry("memo_fib", MemoFib::new, 50_000, 100),
          new Entry("full_adder", FullAdder::new, 10_000, 50),
          new Entry("zebra", Zebra::new, 50, 1),
          new Entry("well_founded", WellFounded::new, 7000, 200),
          new Entry("merge_sort", MergeSort::new, 1 << 14, 1 << 6),
          new Entry("closure", Closure::new, 140, 20),
          new Entry("dijkstra", Dijkstra::new, 1200, 50));

  @Override
  public String name() {
    return "classic";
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
