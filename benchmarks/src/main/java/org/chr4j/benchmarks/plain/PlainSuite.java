package org.chr4j.benchmarks.plain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.benchmarks.prolog.RuleWorkload;
import org.chr4j.benchmarks.prolog.SwiProlog;
import org.chr4j.benchmarks.report.Figure;
import org.chr4j.benchmarks.report.Line;
import org.jspecify.annotations.Nullable;

/** The six reference workloads against SWI-Prolog and, for scale, against Java by hand. */
public final class PlainSuite implements Suite {
  /**
   * A workload at its real size and at a small one, with the real size's known result.
   *
   * @param level the speed-up over SWI-Prolog of the faster of JCHR and CCHR
   */
  record Entry(
      String name,
      IntFunction<RuleWorkload> rules,
      @Nullable IntFunction<Workload> byHand,
      int size,
      int smokeSize,
      String result,
      double level,
      double target) {}

  static final List<Entry> ENTRIES =
      List.of(
          new Entry("gcd", Gcd::new, GcdByHand::new, 5_000_000, 5003, "[gcd(5)]", 80, 160),
          new Entry("fib", Fib::new, null, 1000, 50, "484732854872", 570, 3000),
          new Entry("primes", Primes::new, PrimesByHand::new, 5000, 200, "1548136", 30, 40),
          new Entry("leq", Leq::new, LeqByHand::new, 100, 12, Leq.describe(1, 0), 100, 300),
          new Entry(
              "union_find",
              UnionFind::new,
              UnionFindByHand::new,
              100_000,
              1000,
              "805040159",
              8,
              50),
          // Bound by short look-ups that cannot be predicted, each followed by dependent loads.
          new Entry("shortest_path", ShortestPath::new, null, 1000, 50, "205100", 23, 70));

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public List<Row> rows() {
    return ENTRIES.stream()
        .map(entry -> new Row(entry.name(), lab -> measure(lab, entry)))
        .toList();
  }

  private static List<Line> measure(Lab lab, Entry entry) throws IOException {
    int size = lab.size(entry.size(), entry.smokeSize());
    RuleWorkload workload = entry.rules().apply(size);
    Timing ours = lab.time(workload);
    if (!lab.isSmoke()) {
      ours.expect(entry.result(), "chr4j");
    }
    List<Line> lines = new ArrayList<>();
    lines.add(
        SwiProlog.compare(lab, entry.name(), workload)
            .map(line -> line.withLevel(entry.level()).withTarget(entry.target()))
            .orElse(Line.of(entry.name(), Figure.millis(ours.millis()))));
    IntFunction<Workload> byHand = entry.byHand();
    if (byHand != null) {
      Timing floor = lab.time(byHand.apply(size)).expect(ours.result(), "Java by hand");
      lines.add(Line.cost(entry.name(), ours.millis(), "Java by hand", floor.millis()));
    }
    return lines;
  }
}
