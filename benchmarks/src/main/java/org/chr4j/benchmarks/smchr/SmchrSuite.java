package org.chr4j.benchmarks.smchr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.chr4j.benchmarks.dimacs.MiniSat;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Schedule;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.report.Figure;
import org.chr4j.benchmarks.report.Line;
import org.chr4j.benchmarks.report.Mean;
import org.chr4j.runtime.sat.Status;
import org.jspecify.annotations.Nullable;

/**
 * SAT mode against SMCHR 2.1, the original system in C. That is not run: its times were recorded
 * beside MiniSat's on hole8, and are scaled by how MiniSat's time here compares.
 */
public final class SmchrSuite implements Suite {
  private static final String SMCHR = "SMCHR, scaled";
  private static final double RECORDED_HOLE8_MILLIS = 259;
  private static final int HOLE8_RUNS = 7;
  private static final double MEAN_TARGET = 8;
  private static final double ROW_TARGET = 3;

  /** A goal that SMCHR finishes sooner has no target of its own. */
  private static final double LONG_ROW_MILLIS = 20;

  record Entry(Query query, Status verdict, double recordedMillis) {}

  static final List<Entry> ENTRIES =
      List.of(
          new Entry(new Query(Theory.BOUNDS, "subsets_15_99"), Status.UNSAT, 21.7),
          new Entry(new Query(Theory.LT, "cycle_lt_100"), Status.UNSAT, 20.0),
          new Entry(new Query(Theory.LEQ, "cycle_leq_100"), Status.UNKNOWN, 257),
          new Entry(new Query(Theory.BOUNDS, "queens_12"), Status.UNKNOWN, 1.3),
          new Entry(new Query(Theory.BOUNDS, "queens_14"), Status.UNKNOWN, 2.5),
          new Entry(new Query(Theory.BOUNDS, "queens_16"), Status.UNKNOWN, 4.4));

  private @Nullable Double scale;

  @Override
  public String name() {
    return "smchr";
  }

  @Override
  public List<Row> rows() {
    return ENTRIES.stream()
        .map(entry -> new Row(entry.query().name(), lab -> List.of(measure(lab, entry))))
        .toList();
  }

  @Override
  public List<Line> summary(List<Line> lines) {
    return Mean.against(SMCHR, lines).map(mean -> mean.withTarget(MEAN_TARGET)).stream().toList();
  }

  private Line measure(Lab lab, Entry entry) throws IOException {
    String name = entry.query().name();
    Timing ours =
        lab.time(entry.query(), Schedule.SEEDS_SLOW_TO_WARM)
            .expect(entry.verdict().name(), "chr4j");
    if (!lab.has("minisat", "minisat")) {
      return Line.of(name, Figure.millis(ours.millis()));
    }
    Line line = Line.speedUp(name, ours.millis(), SMCHR, entry.recordedMillis() * scale(lab));
    return entry.recordedMillis() >= LONG_ROW_MILLIS ? line.withTarget(ROW_TARGET) : line;
  }

  private double scale(Lab lab) throws IOException {
    if (scale == null) {
      List<Timing> runs = new ArrayList<>();
      while (runs.size() < lab.repeats(HOLE8_RUNS)) {
        runs.add(MiniSat.time(lab.newFolder("minisat"), List.of(Pigeonhole.dimacs(8))));
      }
      double millis = Timing.median(runs).expect("[UNSAT]", "MiniSat").millis();
      scale = millis / RECORDED_HOLE8_MILLIS;
      lab.note(
          "MiniSat took %s on hole8, so SMCHR's recorded times are scaled by %s."
              .formatted(Figure.millis(millis), Figure.times(scale)));
    }
    return scale;
  }
}
