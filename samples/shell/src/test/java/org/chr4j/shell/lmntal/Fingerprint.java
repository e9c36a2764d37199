package org.chr4j.shell.lmntal;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.chr4j.shell.lmntal.Soup.Node;

/** A hash of a process that ignores order and the names of links, by refining colours. */
final class Fingerprint {
  private static final int ROUNDS = 6;

  private final boolean withRules;
  private Map<String, Long> colours = new HashMap<>();

  private Fingerprint(boolean withRules) {
    this.withRules = withRules;
  }

  static long of(Soup soup, boolean withRules) {
    Fingerprint print = new Fingerprint(withRules);
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, Long> next = new HashMap<>();
      print.spread(soup, 0, next);
      print.colours = next;
    }
    return print.cell(soup);
  }

  private void spread(Soup soup, long around, Map<String, Long> next) {
    long here = mix(around, cell(soup));
    for (Node node : soup.nodes) {
      for (int port = 0; port < node.links().size(); port++) {
        next.merge(node.links().get(port), mix(mix(here, node(node)), port), Long::sum);
      }
    }
    soup.cells.forEach(inner -> spread(inner, here, next));
  }

  private long cell(Soup soup) {
    long sum = soup.nodes.stream().mapToLong(this::node).sum();
    sum += soup.cells.stream().mapToLong(this::cell).sum();
    if (withRules) {
      sum += soup.rules.stream().mapToLong(r -> mix(r.law().rank(), r.history().hashCode())).sum();
    }
    return mix(1, sum);
  }

  private long node(Node node) {
    long hash = mix(2, node.name().hashCode());
    for (String link : node.links()) {
      hash = mix(hash, colours.getOrDefault(link, 0L));
    }
    return hash;
  }

  private static long mix(long one, long other) {
    return new SplittableRandom(one * 1_000_003 + other).nextLong();
  }
}
