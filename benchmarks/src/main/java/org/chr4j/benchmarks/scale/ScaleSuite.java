package org.chr4j.benchmarks.scale;

import java.util.List;
import java.util.function.IntFunction;
import org.chr4j.benchmarks.classic.RegisterMachine;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.benchmarks.plain.Fib;
import org.chr4j.benchmarks.plain.UnionFind;
import org.chr4j.benchmarks.plain.UnionFindByHand;
import org.chr4j.benchmarks.report.Line;

/** What chr4j costs, judged against itself or against a fixed budget. */
public final class ScaleSuite implements Suite {
  @Override
  public String name() {
    return "scale";
  }

  @Override
  public List<Row> rows() {
    return List.of(
        // The larger tables do not fit the cache, so this grows faster than its work.
        growth("union_find", 100_000, UnionFind::new, size -> new UnionFindByHand(size).runOnce()),
        growth("fib", 1000, Fib::new, size -> new Fib(size).expected()),
        growth(
            "register_machine",
            100_000,
            RegisterMachine::new,
            size -> new RegisterMachine(size).expected()),
        new Row("footprint", Footprint::measure),
        new Row("gcd_allocation", GcdAllocation::measure),
        new Row("new_handler", NewHandlers::measure),
        new Row("start_up", StartUp::measure),
        new Row("javac", CompileTime::measure));
  }

  private static Row growth(
      String name, int realSize, IntFunction<Workload> workload, IntFunction<String> expected) {
    return new Row(
        name + "_growth",
        lab -> {
          int size = lab.size(realSize, 50);
          Timing small = lab.time(workload.apply(size)).expect(expected.apply(size), "chr4j");
          Timing large =
              lab.time(workload.apply(10 * size)).expect(expected.apply(10 * size), "chr4j");
          return List.of(
              Line.cost(
                      name + " at " + 10 * size,
                      large.millis(),
                      "itself at " + size,
                      small.millis())
                  .withTarget(15));
        });
  }
}
