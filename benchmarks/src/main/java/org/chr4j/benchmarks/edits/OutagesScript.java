package org.chr4j.benchmarks.edits;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.benchmarks.edits.Outages.Link;
import org.chr4j.benchmarks.edits.Outages.Node;
import org.chr4j.benchmarks.edits.Outages.Source;
import org.chr4j.benchmarks.harness.Lehmer;

/**
 * A random graph with two links for each node, in which most nodes lie on cycles and about a fifth
 * are cut off. Every hundredth node is a source. Each edit moves both ends of a link.
 */
final class OutagesScript {
  private OutagesScript() {}

  static Script of(int nodes) {
    var random = new Lehmer();
    int links = 2 * nodes;
    List<Record> facts = new ArrayList<>();
    for (int id = 0; id < links; id++) {
      facts.add(new Link(id, random.next(nodes), random.next(nodes)));
    }
    for (int node = 0; node < nodes; node++) {
      facts.add(new Node(node));
      if (node % 100 == 0) {
        facts.add(new Source(node));
      }
    }
    var script = new Script(facts);
    while (script.editCount() < nodes / 2) {
      int id = random.next(links);
      script.replace(id, new Link(id, random.next(nodes), random.next(nodes)));
    }
    return script;
  }
}
