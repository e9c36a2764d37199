package org.chr4j.shell.lmntal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chr4j.shell.lmntal.translate.Anchor;

/** Keeps track of the membranes that each link crosses, so that a cell knows its free links. */
final class Router {
  private final Graph graph;

  Router(Graph graph) {
    this.graph = graph;
  }

  /** Brings the crossings of a link in line with where its ends now are. */
  void reroute(Link link) {
    List<Cell> route =
        link.first == null || link.second == null
            ? List.of()
            : route(link.first.atom().cell(), link.second.atom().cell());
    if (route.isEmpty() && link.crossings.isEmpty()) {
      return;
    }
    long missing = graph.tick();
    route.forEach(cell -> cell.visit = missing);
    List<Crossing> crossings = new ArrayList<>(route.size());
    for (Crossing crossing : link.crossings) {
      if (crossing.cell.visit == missing) {
        crossing.cell.visit = 0;
        crossings.add(crossing);
      } else {
        crossing.gone = true;
        crossing.cell.crossings.remove(link);
        note(crossing);
      }
    }
    for (Cell cell : route) {
      if (cell.visit == missing) {
        Crossing crossing = new Crossing(graph.tick(), cell, link);
        cell.crossings.put(link, crossing);
        crossings.add(crossing);
        note(crossing);
      }
    }
    link.crossings = crossings;
  }

  /** Climbs from both cells in turn, so that the cost is their distance and not their depth. */
  private List<Cell> route(Cell from, Cell to) {
    if (from == to) {
      return List.of();
    }
    long seen = graph.tick();
    Cell climber = from;
    Cell other = to;
    while (climber.visit != seen) {
      climber.visit = seen;
      Cell next = climber.parent;
      if (other == null) {
        climber = Objects.requireNonNull(next);
      } else {
        climber = other;
        other = next;
      }
    }
    List<Cell> route = new ArrayList<>();
    for (Cell start : List.of(from, to)) {
      for (Cell cell = start; cell != climber; cell = Objects.requireNonNull(cell.parent)) {
        route.add(cell);
      }
    }
    return route;
  }

  private void note(Crossing crossing) {
    graph.note(crossing);
    graph.note(crossing.cell, Anchor.Aspect.FREE_LINKS);
  }
}
