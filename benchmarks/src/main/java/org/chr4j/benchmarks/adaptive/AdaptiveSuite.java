package org.chr4j.benchmarks.adaptive;

import java.util.List;
import java.util.function.IntFunction;
import org.chr4j.benchmarks.drools.Drools;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Schedule;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.benchmarks.plain.Leq;
import org.chr4j.benchmarks.plain.Primes;
import org.chr4j.benchmarks.plain.ShortestPath;
import org.chr4j.benchmarks.report.Line;

/** Adaptive mode against itself, against plain mode and against Drools. */
public final class AdaptiveSuite implements Suite {
  @Override
  public String name() {
    return "adaptive";
  }

  @Override
  public List<Row> rows() {
    return List.of(
        new Row("deletion", AdaptiveSuite::deletion),
        adding("primes", 5000, Labelled.Sieve::new, Primes::new),
        // Rules on terms get neither screening nor forgetting, so the whole derivation is kept.
        adding("leq", 100, Labelled.Cycle::new, Leq::new),
        adding("shortest_path", 1000, Labelled.Distances::new, ShortestPath::new),
        new Row("reachability", AdaptiveSuite::reachability));
  }

  /** The larger store misses the cache in its index and in the map of labels. */
  private static List<Line> deletion(Lab lab) {
    int small = lab.size(100_000, 1000);
    int large = 10 * small;
    double inSmall = millisForOneDeletion(lab, small);
    double inLarge = millisForOneDeletion(lab, large);
    Timing rebuilding = lab.time(new Rebuilding(large)).expect(Integer.toString(large), "chr4j");
    String label = "deletion among " + large;
    return List.of(
        Line.cost(label, inLarge, "among " + small, inSmall).withTarget(2),
        Line.speedUp(label, inLarge, "rebuilding", rebuilding.millis()).withTarget(1000));
  }

  private static double millisForOneDeletion(Lab lab, int storeSize) {
    var deletions = new Deletions(storeSize, lab.size(1000, 10));
    return lab.time(deletions).expect(deletions.expected(), "chr4j").millis() / deletions.count();
  }

  private static Row adding(
      String name, int realSize, IntFunction<Workload> labelled, IntFunction<Workload> plain) {
    return new Row(
        "labelled_" + name,
        lab -> {
          int size = lab.size(realSize, 12);
          Timing base = lab.time(plain.apply(size));
          Timing ours = lab.time(labelled.apply(size)).expect(base.result(), "adaptive mode");
          return List.of(
              Line.cost("labelled " + name, ours.millis(), "plain mode", base.millis())
                  .withTarget(4));
        });
  }

  /**
   * A third of the routes that a deletion removes are derived again. Drools avoids that by counting
   * supports, which would be wrong on a graph with cycles.
   */
  private static List<Line> reachability(Lab lab) {
    int nodes = lab.size(300, 30);
    Timing ours = lab.time(new Reachability(nodes));
    Timing peer =
        lab.time(new ReachabilityOnDrools(nodes), Schedule.SLOW_TO_WARM)
            .expect(ours.result(), Drools.NAME);
    return List.of(
        Line.speedUp("reachability", ours.millis(), Drools.NAME, peer.millis()).withTarget(5));
  }
}
