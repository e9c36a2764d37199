package org.chr4j.benchmarks.classic;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.classic.dijkstra.DijkstraHandler;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.plain.Edge;
import org.chr4j.benchmarks.prolog.Answer;

/** Distances from node 0 of a random graph, nearest first. */
@RuleFile("dijkstra.chr")
record Dijkstra(int nodes) implements CallWorkload {
  @Override
  public String ruleFile() {
    return "dijkstra.chr";
  }

  @Override
  public List<Call> calls() {
    return Stream.concat(
            Edge.randomGraph(nodes).stream()
                .map(edge -> new Call("edge", edge.from(), edge.to(), edge.weight())),
            Stream.of(new Call("source", 0)))
        .toList();
  }

  @Override
  public IntFunction<Round> setUp() {
    return rounds(
        DijkstraHandler::new,
        (handler, call) -> {
          switch (call.name()) {
            case "edge" -> handler.edge(call.arg(0), call.arg(1), call.arg(2));
            case "source" -> handler.source(call.arg(0));
            default -> throw new IllegalArgumentException(call.name());
          }
        });
  }

  @Override
  public String check(Answer answer) {
    return Long.toString(answer.sum("distance", 1));
  }
}
