package org.chr4j.benchmarks.plain;

import java.util.List;
import java.util.stream.IntStream;
import org.chr4j.benchmarks.harness.Lehmer;

/** A weighted edge of an input graph. */
public record Edge(int from, int to, int weight) {
  /** Returns a graph with three edges from each node, to random nodes, weighing 1 to 100. */
  public static List<Edge> randomGraph(int nodes) {
    var random = new Lehmer();
    return IntStream.range(0, 3 * nodes)
        .mapToObj(i -> new Edge(i / 3, random.next(nodes), random.next(100) + 1))
        .toList();
  }

  /** Returns the edge in Prolog's syntax. */
  public String asGoal() {
    return "edge(" + from + ", " + to + ", " + weight + ")";
  }
}
