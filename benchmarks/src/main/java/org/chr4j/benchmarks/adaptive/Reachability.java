package org.chr4j.benchmarks.adaptive;

import java.util.function.IntFunction;
import org.chr4j.benchmarks.adaptive.network.NetworkAdaptiveHandler;
import org.chr4j.benchmarks.harness.Digest;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;

/** Keeps the routes of a graph right through its changes. The first closure is not timed. */
record Reachability(int nodes) implements Workload {
  @Override
  public IntFunction<Round> setUp() {
    Rewiring input = Rewiring.random(nodes);
    return number -> {
      var handler = new NetworkAdaptiveHandler();
      for (int position = 0; position < input.links().size(); position++) {
        add(handler, position, input.links().get(position));
      }
      Runnable goal =
          () -> {
            for (Rewiring.Change change : input.changes()) {
              handler.delete(change.position());
              add(handler, change.position(), change.link());
            }
          };
      return new Round(goal, () -> Digest.of("routes", handler.routeConstraints().stream()));
    };
  }

  private static void add(NetworkAdaptiveHandler handler, int label, Network.Link link) {
    handler.assume(label).link(link.source(), link.target());
  }
}
