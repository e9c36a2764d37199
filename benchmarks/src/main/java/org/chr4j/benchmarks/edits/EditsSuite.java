package org.chr4j.benchmarks.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.benchmarks.drools.Drools;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Schedule;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.benchmarks.report.Line;
import org.chr4j.benchmarks.report.Mean;

/** Aggregates and absence under a stream of edits, against Drools and Timefold. */
public final class EditsSuite implements Suite {
  @Override
  public String name() {
    return "edits";
  }

  @Override
  public List<Row> rows() {
    return Stream.of(Scenario.values())
        .map(scenario -> new Row(scenario.title(), lab -> measure(scenario, lab)))
        .toList();
  }

  @Override
  public List<Line> summary(List<Line> lines) {
    return Mean.against(Drools.NAME, lines).map(mean -> mean.withTarget(5)).stream().toList();
  }

  private static List<Line> measure(Scenario scenario, Lab lab) {
    int size = lab.size(scenario.fullSize, 200);
    Timing ours = lab.time(scenario.onChr4j(size));
    List<Line> lines = new ArrayList<>();
    lines.add(compare(scenario, ours, Drools.NAME, scenario.onDrools(size), lab));
    scenario
        .onTimefold(size)
        .ifPresent(
            peer -> lines.add(compare(scenario, ours, Timefold.NAME, peer, lab).withTarget(1)));
    return lines;
  }

  private static Line compare(Scenario scenario, Timing ours, String name, Workload peer, Lab lab) {
    Timing theirs = lab.time(peer, Schedule.SLOW_TO_WARM).expect(ours.result(), name);
    return Line.speedUp(scenario.title(), ours.millis(), name, theirs.millis());
  }
}
