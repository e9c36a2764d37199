package org.chr4j.samples.absence;

import java.util.List;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.samples.absence.reachability.ReachabilityHandler;

/**
 * Keeps {@code reaches} true to an acyclic graph that changes. The program is figure 1 of Van
 * Weert, Sneyers, Schrijvers and Demoen, "Extending CHR with Negation as Absence", with two
 * constraints added that take things out.
 *
 * <p>On a cycle the paths keep each other alive after their support is gone. Graphs with cycles
 * call for adaptive mode.
 */
@Constraint("node(String name)")
@Constraint("edge(String from, String to)")
@Constraint("path(String from, String over, String to)")
@Constraint("reaches(String from, String to)")
@Constraint("removeNode(String name)")
@Constraint("removeEdge(String from, String to)")
@Rule(
    """
    one_node    @ node(A) \\ node(A) <=> true.
    no_source   @ edge(A, _), absent(node(A)) <=> true.
    no_target   @ edge(_, B), absent(node(B)) <=> true.

    one_path    @ path(A, B, C) \\ path(A, B, C) <=> true.
    stay        @ node(A) ==> path(A, A, A).
    extend      @ edge(A, B), path(B, _, C) ==> A \\== B, A \\== C | path(A, B, C).
    no_start    @ path(A, _, _), absent(node(A)) <=> true.
    broken      @ path(A, B, C), absent(edge(A, B), path(B, _, C)) <=> A \\== B | true.

    one_reaches @ reaches(A, B) \\ reaches(A, B) <=> true.
    reach       @ path(A, _, B) ==> reaches(A, B).
    no_path     @ reaches(A, B), absent(path(A, _, B)) <=> true.

    removeNode(A), node(A) <=> true.
    removeNode(_) <=> true.
    removeEdge(A, B), edge(A, B) <=> true.
    removeEdge(_, _) <=> true.
    """)
public final class Reachability {
  private Reachability() {}

  /** Shows what a build target depends on as the dependencies change. */
  public static void main(String[] args) {
    var graph = new ReachabilityHandler();
    List.of("app", "web", "db", "log").forEach(graph::node);
    graph.edge("app", "web");
    graph.edge("app", "db");
    graph.edge("web", "log");
    graph.edge("db", "log");
    show("at first", graph);
    graph.removeEdge("web", "log");
    show("without web -> log", graph);
    graph.removeNode("db");
    show("without db", graph);
  }

  private static void show(String when, ReachabilityHandler graph) {
    List<String> needed =
        graph.reachesConstraints().stream()
            .filter(pair -> pair.from().equals("app") && !pair.to().equals("app"))
            .map(pair -> pair.to())
            .sorted()
            .toList();
    System.out.println(when + ", app needs " + needed);
  }
}
