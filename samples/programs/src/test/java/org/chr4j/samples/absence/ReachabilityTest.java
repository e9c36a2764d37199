package org.chr4j.samples.absence;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.chr4j.samples.absence.reachability.ReachabilityHandler;
import org.junit.jupiter.api.Test;

/** Figure 1 of the paper, against a graph search from scratch after every change. */
class ReachabilityTest {
  private static final int NODES = 7;

  private record Edge(String from, String to) {}

  private static Set<Edge> closure(Set<String> nodes, List<Edge> edges) {
    Set<Edge> pairs = new HashSet<>();
    for (String start : nodes) {
      Deque<String> pending = new ArrayDeque<>(List.of(start));
      while (!pending.isEmpty()) {
        String node = pending.pop();
        if (pairs.add(new Edge(start, node))) {
          edges.stream().filter(edge -> edge.from().equals(node)).forEach(e -> pending.add(e.to()));
        }
      }
    }
    return pairs;
  }

  private static List<Edge> reaches(ReachabilityHandler graph) {
    return graph.reachesConstraints().stream().map(r -> new Edge(r.from(), r.to())).toList();
  }

  @Test
  void isRightUnderRandomChangesToAnAcyclicGraph() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      var graph = new ReachabilityHandler();
      Set<String> nodes = new HashSet<>();
      List<Edge> edges = new ArrayList<>();
      for (int step = 0; step < 150; step++) {
        int low = random.nextInt(NODES - 1);
        Edge edge = new Edge("n" + low, "n" + random.nextInt(low + 1, NODES));
        String node = "n" + random.nextInt(NODES);
        int action = random.nextInt(20);
        if (action < 5) {
          graph.node(node);
          nodes.add(node);
        } else if (action < 13) {
          graph.edge(edge.from(), edge.to());
          edges.add(edge);
        } else if (action < 18) {
          graph.removeEdge(edge.from(), edge.to());
          edges.remove(edge);
        } else if (action == 18) {
          graph.removeNode(node);
          nodes.remove(node);
        } else {
          var checkpoint = graph.newCheckpoint();
          graph.removeNode(node);
          graph.edge(edge.from(), edge.to());
          checkpoint.rollback();
        }
        edges.removeIf(e -> !nodes.contains(e.from()) || !nodes.contains(e.to()));
        assertWithMessage("seed %s, step %s", seed, step)
            .that(reaches(graph))
            .containsExactlyElementsIn(closure(nodes, edges));
      }
    }
  }

  @Test
  void onACyclePathsKeepEachOtherAlive() {
    var graph = new ReachabilityHandler();
    List.of("a", "b", "c").forEach(graph::node);
    graph.edge("a", "b");
    graph.edge("b", "a");
    graph.edge("b", "c");
    graph.removeEdge("b", "c");
    assertThat(reaches(graph)).contains(new Edge("a", "c"));
  }
}
