package org.chr4j.benchmarks.adaptive;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Lehmer;

/** An acyclic graph with three links for each node, and changes that each replace one link. */
record Rewiring(List<Network.Link> links, List<Change> changes) {
  /** Replaces the link at a position. */
  record Change(int position, Network.Link link) {}

  static Rewiring random(int nodes) {
    var random = new Lehmer();
    Supplier<Network.Link> link =
        () -> {
          int a = random.next(nodes);
          int b = (a + 1 + random.next(nodes - 1)) % nodes;
          return new Network.Link(Math.min(a, b), Math.max(a, b));
        };
    return new Rewiring(
        Stream.generate(link).limit(3L * nodes).toList(),
        Stream.generate(() -> new Change(random.next(3 * nodes), link.get()))
            .limit(nodes)
            .toList());
  }
}
