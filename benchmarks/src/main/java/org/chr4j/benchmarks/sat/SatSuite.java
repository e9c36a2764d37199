package org.chr4j.benchmarks.sat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Schedule;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.report.Figure;
import org.chr4j.benchmarks.report.Line;
import org.chr4j.benchmarks.sat.Problem.Kind;
import org.jspecify.annotations.Nullable;

/**
 * SAT mode against its peers. SMCHR 2.1, the original system in C, is not run: its times were
 * recorded beside those of Z3 4.8.12, and are scaled by how Z3's times here compare. One factor,
 * the geometric mean, serves all rows, since any one search is much a matter of luck.
 */
public final class SatSuite implements Suite {
  private static final String SMCHR = "SMCHR, scaled";

  /** Recorded times are in milliseconds; SMCHR's are with its solver written in CHR. */
  record Entry(
      String name, Kind kind, int size, int smokeSize, double smchr, @Nullable Integer z3) {
    Problem problem(Lab lab) {
      return new Problem(kind, lab.size(size, smokeSize));
    }
  }

  static final List<Entry> ENTRIES =
      List.of(
          new Entry("cycle_lt_100", Kind.CYCLE_LT, 100, 8, 22, 1850),
          new Entry("cycle_lt_200", Kind.CYCLE_LT, 200, 8, 128, null),
          new Entry("cycle_leq_100", Kind.CYCLE_LEQ, 100, 8, 540, 476),
          new Entry("queens_16", Kind.QUEENS, 16, 6, 386, 218),
          new Entry("queens_20", Kind.QUEENS, 20, 6, 561, 558),
          new Entry("queens_20_domain", Kind.QUEENS_DOMAIN, 20, 6, 1570, null),
          new Entry("subsets_15", Kind.SUBSETS, 15, 10, 56, 252),
          new Entry("subsets_20", Kind.SUBSETS, 20, 10, 407, null),
          new Entry("money", Kind.MONEY, 0, 0, 24, null),
          new Entry("zebra", Kind.ZEBRA, 0, 0, 5, null),
          new Entry("sudoku", Kind.SUDOKU, 0, 0, 240, null),
          new Entry("steiner_7", Kind.STEINER, 7, 3, 787, null));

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

  @Override
  public List<Line> summary(List<Line> lines) {
    return geometricMean(
            lines.stream()
                .filter(line -> line.isAgainst(SMCHR))
                .map(line -> line.score().value())
                .toList())
        .map(mean -> Line.of("geometric mean against SMCHR", Figure.times(mean)).withTarget(3))
        .stream()
        .toList();
  }

  private List<Line> measure(Lab lab, Entry entry) throws IOException {
    Problem problem = entry.problem(lab);
    Timing ours = lab.time(problem, Schedule.SEEDS);
    List<Line> lines = new ArrayList<>();
    if (lab.has("z3", "z3")) {
      lines.add(
          Line.speedUp(entry.name(), ours.millis(), SMCHR, entry.smchr() * scale(lab))
              .withTarget(1));
      Optional<String> script = SmtLib.of(problem);
      if (script.isPresent()) {
        lines.add(againstZ3(entry.name(), ours, z3.time(lab, script.get())));
      }
    } else {
      lines.add(Line.of(entry.name(), Figure.millis(ours.millis())));
    }
    if (Choco.KINDS.contains(entry.kind())) {
      Timing choco =
          lab.time(new Choco(problem.kind(), problem.size()), Schedule.SEEDS)
              .expect(ours.result(), "Choco");
      lines.add(Line.speedUp(entry.name(), ours.millis(), "Choco", choco.millis()));
    }
    return lines;
  }

  private static Line againstZ3(String name, Timing ours, Timing peer) {
    return peer.result().equals(Z3.GAVE_UP)
        ? Line.speedUp(name, ours.millis(), "Z3, stopped unfinished", peer.millis())
        : Line.speedUp(name, ours.millis(), "Z3", peer.expect(ours.result(), "Z3").millis());
  }

  private double scale(Lab lab) throws IOException {
    List<Double> ratios = new ArrayList<>();
    for (Entry entry : ENTRIES) {
      Integer recorded = entry.z3();
      if (recorded != null) {
        ratios.add(z3.time(lab, SmtLib.of(entry.problem(lab)).orElseThrow()).millis() / recorded);
      }
    }
    double scale = geometricMean(ratios).orElseThrow();
    lab.note(
        "SMCHR's recorded times are scaled by %s, the geometric mean of Z3's times here over its recorded ones: %s."
            .formatted(Figure.times(scale), ratios.stream().map(Figure::times).toList()));
    return scale;
  }

  private static Optional<Double> geometricMean(List<Double> values) {
    return values.stream().mapToDouble(Math::log).average().stream().mapToObj(Math::exp).findAny();
  }

  /** The row fails if the heap does not suffice. */
  private static List<Line> inSmallHeap(Lab lab) {
    int size = lab.size(30, 8);
    Timing ours =
        lab.time(new Problem(Kind.QUEENS, size), Schedule.ONCE, "-Xmx512m").expect("SAT", "chr4j");
    return List.of(Line.of("queens_" + size + ", cold, in 512 MB", Figure.millis(ours.millis())));
  }
}
