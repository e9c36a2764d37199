package org.chr4j.shell.lmntal.run;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes one copy of a part of the graph. */
final class Copier {
  private final Graph graph;
  private final Map<End, Link> freeEnds;
  private final Map<Link, Link> innerLinks = new HashMap<>();

  /** Takes the link that the copy shall have in place of each free one. */
  Copier(Graph graph, Map<End, Link> freeEnds) {
    this.graph = graph;
    this.freeEnds = freeEnds;
  }

  void copyAtoms(Collection<Atom> atoms, Cell target) {
    for (Atom atom : atoms) {
      Atom copy = graph.newAtom(target, atom.name(), atom.arity(), atom.isNested());
      for (int port = 0; port < atom.arity(); port++) {
        Link link = freeEnds.get(new End(atom, port));
        if (link == null) {
          link = innerLinks.computeIfAbsent(atom.links[port], original -> graph.newLink());
        }
        graph.attach(new End(copy, port), link);
      }
    }
  }

  /** Copies the atoms and cells of a cell, with the rules of the inner cells. */
  void copyContents(Cell source, Cell target) {
    record Job(Cell from, Cell to) {}
    Deque<Job> jobs = new ArrayDeque<>(List.of(new Job(source, target)));
    while (!jobs.isEmpty()) {
      Job job = jobs.remove();
      copyAtoms(job.from.atoms, job.to);
      for (Cell inner : job.from.cells) {
        Cell copy = graph.newCell();
        graph.nest(copy, job.to);
        inner.allRules().forEach(rule -> graph.add(rule.copy(), copy));
        jobs.add(new Job(inner, copy));
      }
    }
  }
}
