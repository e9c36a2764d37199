package org.chr4j.benchmarks.business;

import java.util.List;
import org.chr4j.benchmarks.drools.Drools;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Schedule;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.report.Line;

/** Business rules against Drools. */
public final class BusinessSuite implements Suite {
  @Override
  public String name() {
    return "business";
  }

  @Override
  public List<Row> rows() {
    return List.of(new Row("discounts", BusinessSuite::discounts));
  }

  private static List<Line> discounts(Lab lab) {
    int orders = lab.size(20_000, 200);
    Timing ours = lab.time(new Discounts(orders));
    Timing peer =
        lab.time(new DiscountsOnDrools(orders), Schedule.SLOW_TO_WARM)
            .expect(ours.result(), Drools.NAME);
    return List.of(
        Line.speedUp("discounts", ours.millis(), Drools.NAME, peer.millis()).withTarget(5));
  }
}
