package org.chr4j.benchmarks.models;

import java.util.List;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Schedule;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.report.Figure;
import org.chr4j.benchmarks.report.Line;
import org.chr4j.benchmarks.report.Mean;

/** {@code IntModel} against Choco, on models of the kinds that people write first. */
public final class ModelsSuite implements Suite {
  private static final String CHOCO = "Choco";

  /** The data of the published rows. The solver was tuned on other seeds. */
  private static final long SEED = 42;

  private static final int PATIENCE_SECONDS = 10;

  record Entry(String name, Instance real, Instance small) {}

  static final List<Entry> ENTRIES =
      List.of(
          new Entry("all_different_20", new Distinct(20, 100_000), new Distinct(5, 1000)),
          new Entry("knapsack_40", Knapsack.of(40, SEED), Knapsack.of(12, SEED)),
          new Entry("assignment_15", Assignment.of(15, SEED), Assignment.of(6, SEED)),
          new Entry("bin_packing_15", BinPacking.of(15, SEED), BinPacking.of(9, SEED)),
          new Entry("magic_square_5", new MagicSquare(5), new MagicSquare(3)),
          new Entry("job_shop_6", JobShop.of(6, SEED), JobShop.of(3, SEED)),
          new Entry("golomb_8", new Golomb(8), new Golomb(5)));

  @Override
  public String name() {
    return "models";
  }

  @Override
  public List<Row> rows() {
    return Stream.concat(
            ENTRIES.stream().map(entry -> new Row(entry.name(), lab -> compare(lab, entry))),
            Stream.of(new Row("roster_30", ModelsSuite::roster)))
        .toList();
  }

  @Override
  public List<Line> summary(List<Line> lines) {
    return Mean.against(CHOCO, lines).map(mean -> mean.withTarget(0.5)).stream().toList();
  }

  private static List<Line> compare(Lab lab, Entry entry) {
    Instance instance = lab.size(entry.real(), entry.small());
    Timing ours = lab.time(new Solving(instance, false), Schedule.SEEDS);
    Timing choco =
        lab.time(new Solving(instance, true), Schedule.SEEDS).expect(ours.result(), CHOCO);
    return List.of(Line.speedUp(entry.name(), ours.millis(), CHOCO, choco.millis()));
  }

  /** Choco does not finish this one, so the row compares costs, and is left out of the mean. */
  private static List<Line> roster(Lab lab) {
    Roster roster = lab.size(Roster.of(30, 14, SEED), Roster.of(5, 3, SEED));
    Timing ours = lab.time(new Solving(roster, false), Schedule.ONCE);
    Model model = new Model();
    model.getSolver().limitTime(PATIENCE_SECONDS * 1000L);
    double ratio = ((Long) roster.onChoco(model)).doubleValue() / Long.parseLong(ours.result());
    return List.of(
        Line.of("roster_30, cold, to a proved optimum", Figure.millis(ours.millis()))
            .withTarget(PATIENCE_SECONDS * 1000),
        Line.of("roster_30, Choco's cost after 10 s over that optimum", Figure.times(ratio)));
  }
}
