package org.chr4j.benchmarks.plain;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.plain.shortestpath.ShortestPathHandler;
import org.chr4j.benchmarks.prolog.Answer;
import org.chr4j.benchmarks.prolog.RuleWorkload;

/** Distances from node 0 of a random graph, by relaxing edges in no clever order. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@RuleFile("shortest_path.chr")
public record ShortestPath(int nodes) implements RuleWorkload {
  @Override
  public String ruleFile() {
    return "shortest_path.chr";
  }

  @Override
  public Stream<String> goals() {
    return Stream.concat(
        Edge.randomGraph(nodes).stream().map(Edge::asGoal), Stream.of("dist(0, 0)"));
  }

  @Override
  public IntFunction<Round> setUp() {
    List<Edge> edges = Edge.randomGraph(nodes);
    return number -> {
      var handler = new ShortestPathHandler();
      return round(
          handler,
          () -> {
            for (Edge edge : edges) {
              handler.edge(edge.from(), edge.to(), edge.weight());
            }
            handler.dist(0, 0);
          });
    };
  }

  @Override
  public String check(Answer answer) {
    return Long.toString(answer.sum("dist", 1));
  }
}
