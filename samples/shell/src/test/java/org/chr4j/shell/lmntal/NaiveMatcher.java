package org.chr4j.shell.lmntal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.chr4j.shell.lmntal.Soup.Check;
import org.chr4j.shell.lmntal.Soup.Context;
import org.chr4j.shell.lmntal.Soup.Local;
import org.chr4j.shell.lmntal.Soup.Node;

/** Finds the matches of a head by trying every assignment, straight from the definitions. */
final class NaiveMatcher {
  /** What the names of a head stand for. A typed context's free link is under its own name. */
  record Match(Map<String, String> links, Map<String, Soup> received) {
    Match copy() {
      return new Match(new HashMap<>(links), new HashMap<>(received));
    }
  }

  /** The key of what the head leaves of the rule's own cell. */
  static final String UNTOUCHED = "untouched";

  private final Local rule;
  private final List<Match> found = new ArrayList<>();

  /** The real cell of each cell of the head, in the assignment being tried. */
  private final Map<Soup, Soup> cells = new HashMap<>();

  private final Map<Soup, Soup> leftovers = new HashMap<>();

  private NaiveMatcher(Local rule) {
    this.rule = rule;
  }

  static List<Match> matches(Local rule, Soup home) {
    NaiveMatcher matcher = new NaiveMatcher(rule);
    Match empty = new Match(new HashMap<>(), new HashMap<>());
    matcher.enter(rule.law().head(), home, empty, matcher::finish);
    return matcher.found;
  }

  /** Returns the tuple that a rule's {@code uniq} asks about, or null if it has none. */
  static String tuple(Local rule, Match match) {
    return rule.law().guard().stream()
        .filter(test -> test.name().equals("uniq"))
        .map(test -> test.contexts().stream().map(name -> shape(name, match)).toList().toString())
        .findAny()
        .orElse(null);
  }

  private void enter(Soup pattern, Soup cell, Match match, Consumer<Match> then) {
    cells.put(pattern, cell);
    assign(pattern, 0, cell.renamed(link -> link), match, then);
  }

  /**
   * Gives the pattern's atoms, cells and typed contexts, from the given one on, parts of a cell.
   */
  private void assign(Soup pattern, int index, Soup left, Match match, Consumer<Match> then) {
    List<Node> nodes = pattern.nodes.stream().sorted(Comparator.comparing(Node::isTyped)).toList();
    if (index == nodes.size() + pattern.cells.size()) {
      leftovers.put(pattern, left);
      then.accept(match);
    } else if (index >= nodes.size()) {
      for (int i = 0; i < left.cells.size(); i++) {
        Soup rest = left.renamed(link -> link);
        Soup cell = rest.cells.remove(i);
        enter(
            pattern.cells.get(index - nodes.size()),
            cell,
            match,
            m -> assign(pattern, index + 1, rest, m, then));
      }
    } else if (nodes.get(index).isTyped()) {
      Soup rest = left.renamed(link -> link);
      Match next = match.copy();
      if (takeGround(nodes.get(index), rest, next)) {
        assign(pattern, index + 1, rest, next, then);
      }
    } else {
      for (int i = 0; i < left.nodes.size(); i++) {
        Match next = match.copy();
        if (unify(nodes.get(index), left.nodes.get(i), next)) {
          Soup rest = left.renamed(link -> link);
          rest.nodes.remove(i);
          assign(pattern, index + 1, rest, next, then);
        }
      }
    }
  }

  private static boolean unify(Node pattern, Node atom, Match match) {
    boolean fits =
        pattern.name().equals(atom.name()) && pattern.links().size() == atom.links().size();
    for (int i = 0; fits && i < atom.links().size(); i++) {
      String link = atom.links().get(i);
      fits = match.links.computeIfAbsent(pattern.links().get(i), name -> link).equals(link);
    }
    return fits;
  }

  private static boolean takeGround(Node context, Soup left, Match match) {
    String root = match.links.get(context.links().get(0));
    Soup graph = new Soup();
    Set<String> reached = new HashSet<>(Set.of(root));
    for (int i = 0; i < left.nodes.size(); i++) {
      if (!Collections.disjoint(left.nodes.get(i).links(), reached)) {
        reached.addAll(left.nodes.get(i).links());
        graph.nodes.add(left.nodes.remove(i));
        i = -1;
      }
    }
    match.received.put(context.name(), graph);
    match.links.put(context.name(), root);
    return graph.freeLinks().equals(Set.of(root));
  }

  /** Chooses a link for each name that only contexts mention, and then checks all the rest. */
  private void finish(Match match) {
    Soup head = rule.law().head();
    for (Soup pattern : head.all().toList()) {
      for (Context context : pattern.contexts) {
        for (String name : context.links()) {
          if (!match.links.containsKey(name)) {
            for (String link : leftovers.get(pattern).freeLinks()) {
              Match next = match.copy();
              next.links.put(name, link);
              finish(next);
            }
            return;
          }
        }
      }
    }
    Match whole = match.copy();
    whole.received.put(UNTOUCHED, leftovers.get(head));
    if (head.all().skip(1).allMatch(pattern -> fits(pattern, whole))
        && rule.law().guard().stream().allMatch(test -> holds(test, whole))) {
      found.add(whole);
    }
  }

  private boolean fits(Soup pattern, Match match) {
    Soup left = leftovers.get(pattern);
    Set<String> free = cells.get(pattern).freeLinks();
    pattern.ruleContexts.forEach(name -> match.received.put(name, left));
    if (!pattern.freeLinks().stream().map(match.links::get).allMatch(free::contains)
        || (pattern.ruleContexts.isEmpty() && !left.rules.isEmpty())) {
      return false;
    } else if (pattern.contexts.isEmpty()) {
      return left.nodes.isEmpty() && left.cells.isEmpty();
    }
    Context context = pattern.contexts.get(0);
    match.received.put(context.name(), left);
    Set<String> others = left.freeLinks();
    return context.links().stream().map(match.links::get).allMatch(others::remove)
        && (others.isEmpty() || !context.bundle().isEmpty());
  }

  private boolean holds(Check test, Match match) {
    List<String> shapes = test.contexts().stream().map(name -> shape(name, match)).toList();
    return switch (test.name()) {
      case "int" -> shapes.get(0).matches("\\d");
      case "unary" -> shapes.get(0).length() == 1;
      case "<" ->
          String.join("<", shapes).matches("\\d<\\d") && shapes.get(0).compareTo(shapes.get(1)) < 0;
      case "=" -> shapes.get(0).equals(shapes.get(1));
      case "\\=" -> !shapes.get(0).equals(shapes.get(1));
      case "uniq" -> !rule.history().contains(tuple(rule, match));
      default -> true;
    };
  }

  private static String shape(String context, Match match) {
    Soup graph = match.received.get(context).renamed(link -> link);
    if (graph.nodes.size() == 1 && graph.nodes.get(0).links().size() == 1) {
      return graph.nodes.get(0).name();
    }
    graph.nodes.add(new Node("root", List.of(match.links.get(context))));
    return "graph" + Fingerprint.of(graph, false);
  }
}
