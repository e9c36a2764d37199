package org.chr4j.benchmarks.sat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Schedule;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.report.Figure;
import org.chr4j.benchmarks.report.Line;
import org.chr4j.benchmarks.sat.Problem.Kind;

/** The solver library against Z3 and Choco, each on the model that its own users would write. */
public final class SatSuite implements Suite {
  record Entry(String name, Kind kind, int size, int smokeSize) {
    Problem problem(Lab lab) {
      return new Problem(kind, lab.size(size, smokeSize));
    }
  }

  static final List<Entry> ENTRIES =
      List.of(
          new Entry("cycle_lt_100", Kind.CYCLE_LT, 100, 8),
          new Entry("cycle_lt_200", Kind.CYCLE_LT, 200, 8),
          new Entry("cycle_leq_100", Kind.CYCLE_LEQ, 100, 8),
          new Entry("queens_16", Kind.QUEENS, 16, 6),
          new Entry("queens_20", Kind.QUEENS, 20, 6),
          new Entry("queens_20_domain", Kind.QUEENS_DOMAIN, 20, 6),
          new Entry("subsets_15", Kind.SUBSETS, 15, 10),
          new Entry("subsets_20", Kind.SUBSETS, 20, 10),
          new Entry("money", Kind.MONEY, 0, 0),
          new Entry("zebra", Kind.ZEBRA, 0, 0),
          new Entry("sudoku", Kind.SUDOKU, 0, 0),
          new Entry("steiner_7", Kind.STEINER, 7, 3));

  private final Z3 z3 = new Z3();

  @Override
  public String name() {
    return "sat";
  }

  @Override
  public List<Row> rows() {
    return Stream.concat(
            ENTRIES.stream().map(entry -> new Row(entry.name(), lab -> measure(lab, entry))),
            Stream.of(new Row("queens_30", SatSuite::inSmallHeap)))
        .toList();
  }

  private List<Line> measure(Lab lab, Entry entry) throws IOException {
    Problem problem = entry.problem(lab);
    Timing ours = lab.time(problem, Schedule.SEEDS);
    List<Line> lines = new ArrayList<>();
    List<String> scripts = SmtLib.of(problem);
    if (!scripts.isEmpty() && lab.has("z3", "z3")) {
      lines.add(Line.speedUp(entry.name(), ours.millis(), "Z3", fastestOnZ3(lab, scripts, ours)));
    }
    if (Choco.KINDS.contains(entry.kind())) {
      Timing choco =
          lab.time(new Choco(problem.kind(), problem.size()), Schedule.SEEDS)
              .expect(ours.result(), "Choco");
      lines.add(Line.speedUp(entry.name(), ours.millis(), "Choco", choco.millis()));
    }
    return lines.isEmpty() ? List.of(Line.of(entry.name(), Figure.millis(ours.millis()))) : lines;
  }

  private double fastestOnZ3(Lab lab, List<String> scripts, Timing ours) throws IOException {
    double fastest = Double.POSITIVE_INFINITY;
    for (String script : scripts) {
      fastest = Math.min(fastest, z3.time(lab, script).expect(ours.result(), "Z3").millis());
    }
    return fastest;
  }

  /** The row fails if the heap does not suffice. */
  private static List<Line> inSmallHeap(Lab lab) {
    int size = lab.size(30, 8);
    Timing ours =
        lab.time(new Problem(Kind.QUEENS, size), Schedule.ONCE, "-Xmx512m").expect("SAT", "chr4j");
    return List.of(Line.of("queens_" + size + ", cold, in 512 MB", Figure.millis(ours.millis())));
  }
}
