package org.chr4j.benchmarks.records;

import java.util.List;
import java.util.function.IntFunction;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.benchmarks.report.Line;

/** What record patterns cost in a join. Making the records is timed too. */
public final class RecordsSuite implements Suite {
  @Override
  public String name() {
    return "records";
  }

  @Override
  public List<Row> rows() {
    return List.of(
        row("record_key", Keyed::new), row("subtype", Subtyped::new), row("nested", Nested::new));
  }

  private static Row row(String name, IntFunction<Workload> shape) {
    return new Row(
        name,
        lab -> {
          int items = lab.size(200, 3);
          Timing flat = lab.time(new Flat(items));
          Timing ours = lab.time(shape.apply(items)).expect(flat.result(), "record patterns");
          return List.of(
              Line.cost(name, ours.millis(), "flat arguments", flat.millis()).withTarget(1.5));
        });
  }
}
