package org.chr4j.benchmarks.adaptive;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.benchmarks.plain.Edge;
import org.chr4j.benchmarks.plain.Leq;
import org.chr4j.benchmarks.plain.Primes;
import org.chr4j.benchmarks.plain.ShortestPath;
import org.chr4j.benchmarks.plain.leq.LeqAdaptiveHandler;
import org.chr4j.benchmarks.plain.primes.PrimesAdaptiveHandler;
import org.chr4j.benchmarks.plain.shortestpath.ShortestPathAdaptiveHandler;
import org.chr4j.runtime.term.Var;

/** Plain workloads on their adaptive handlers, each call under a label of its own. */
final class Labelled {
  private Labelled() {}

  record Sieve(int limit) implements Workload {
    @Override
    public IntFunction<Round> setUp() {
      return number -> {
        var handler = new PrimesAdaptiveHandler();
        return new Primes(limit).round(handler, () -> handler.assume(0).candidate(limit));
      };
    }
  }

  record Cycle(int size) implements Workload {
    @Override
    public IntFunction<Round> setUp() {
      return number -> {
        var handler = new LeqAdaptiveHandler();
        Var[] variables = Stream.generate(handler::newVar).limit(size).toArray(Var[]::new);
        Runnable goal =
            () -> {
              for (int i = 0; i < size; i++) {
                handler.assume(i).leq(variables[i], variables[(i + 1) % size]);
              }
            };
        return new Leq(size).round(handler, goal, variables);
      };
    }
  }

  record Distances(int nodes) implements Workload {
    @Override
    public IntFunction<Round> setUp() {
      List<Edge> edges = Edge.randomGraph(nodes);
      return number -> {
        var handler = new ShortestPathAdaptiveHandler();
        Runnable goal =
            () -> {
              int label = 0;
              for (Edge edge : edges) {
                handler.assume(label++).edge(edge.from(), edge.to(), edge.weight());
              }
              handler.assume(label).dist(0, 0);
            };
        return new ShortestPath(nodes).round(handler, goal);
      };
    }
  }
}
