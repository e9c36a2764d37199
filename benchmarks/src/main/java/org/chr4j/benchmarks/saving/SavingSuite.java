package org.chr4j.benchmarks.saving;

import java.util.List;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.report.Line;

/** What it costs to save a handler and to restore it, both together. */
public final class SavingSuite implements Suite {
  @Override
  public String name() {
    return "saving";
  }

  @Override
  public List<Row> rows() {
    return List.of(new Row("save_and_restore", SavingSuite::measure));
  }

  private static List<Line> measure(Lab lab) {
    int facts = lab.size(1_000_000, 1000);
    Timing told = time(lab, facts, false);
    Timing large = time(lab, facts, true).expect(told.result(), "a restored handler");
    Timing small =
        time(lab, facts / 10, true)
            .expect(new Stage(facts / 10, false).runOnce(), "a restored handler");
    String label = "save and restore " + facts;
    return List.of(
        Line.cost(label, large.millis(), "telling them", told.millis()).withTarget(2),
        Line.cost(label, large.millis(), "itself at " + facts / 10, small.millis()).withTarget(15));
  }

  private static Timing time(Lab lab, int facts, boolean bySaving) {
    return lab.time(new Stage(facts, bySaving));
  }
}
