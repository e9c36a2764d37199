package org.chr4j.shell.lmntal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.shell.lmntal.run.Atom;
import org.chr4j.shell.lmntal.run.Cell;
import org.chr4j.shell.lmntal.run.End;
import org.chr4j.shell.lmntal.syntax.Names;

/**
 * A process or a side of a rule, for the naive interpreter. Links are names, and nothing is
 * abbreviated.
 */
final class Soup {
  /**
   * An atom, a connector, a typed context if its name starts with $, or an aggregate of bundles.
   */
  record Node(String name, List<String> links) {
    boolean isTyped() {
      return name.startsWith("$");
    }

    @Override
    public String toString() {
      String shown = isTyped() ? name + "[%s]" : "'" + name + "'(%s)";
      return (name.matches("\\d") ? name + "(%s)" : shown).formatted(String.join(",", links));
    }
  }

  /** A process context. The bundle is empty if it has none. */
  record Context(String name, List<String> links, String bundle) {
    @Override
    public String toString() {
      return name + "[" + String.join(",", links) + (bundle.isEmpty() ? "" : "|" + bundle) + "]";
    }
  }

  /** A test of a guard, such as {@code int} or {@code <}. */
  record Check(String name, List<String> contexts) {
    @Override
    public String toString() {
      return "'" + name.replace("\\", "\\\\") + "'(" + String.join(",", contexts) + ")";
    }
  }

  record Law(int rank, Soup head, List<Check> guard, Soup body) {
    @Override
    public String toString() {
      String tests = guard.stream().map(Check::toString).collect(Collectors.joining(", "));
      return "(" + head + " :- " + tests + " | " + body + ")";
    }
  }

  /** A rule in a cell, with what {@code uniq} has seen. */
  record Local(Law law, Set<String> history) {}

  final List<Node> nodes = new ArrayList<>();
  final List<Soup> cells = new ArrayList<>();
  final List<Local> rules = new ArrayList<>();
  final List<Context> contexts = new ArrayList<>();
  final List<String> ruleContexts = new ArrayList<>();

  /** Returns it and all the cells inside it. */
  Stream<Soup> all() {
    return Stream.concat(Stream.of(this), cells.stream().flatMap(Soup::all));
  }

  /** Returns the names that occur once in it. */
  Set<String> freeLinks() {
    Set<String> free = new TreeSet<>();
    for (Soup cell : all().toList()) {
      Stream.concat(
              cell.nodes.stream().map(Node::links), cell.contexts.stream().map(Context::links))
          .flatMap(List::stream)
          .forEach(
              link -> {
                if (!free.add(link)) {
                  free.remove(link);
                }
              });
    }
    return free;
  }

  /** Copies a process. */
  Soup renamed(Function<String, String> rename) {
    Soup copy = new Soup();
    nodes.forEach(
        node -> copy.nodes.add(new Node(node.name, node.links.stream().map(rename).toList())));
    cells.forEach(cell -> copy.cells.add(cell.renamed(rename)));
    copy.rules.addAll(rules);
    return copy;
  }

  void pour(Soup other) {
    nodes.addAll(other.nodes);
    cells.addAll(other.cells);
  }

  /** Reads a machine's process, without its rules. */
  static Soup of(Cell cell) {
    Soup soup = new Soup();
    for (Atom atom : cell.atoms()) {
      List<String> links = new ArrayList<>();
      for (int port = 0; port < atom.arity(); port++) {
        End far = atom.neighbour(port);
        List<String> ends =
            List.of(atom.serial() + "_" + port, far.atom().serial() + "_" + far.port());
        links.add("L" + Collections.min(ends));
      }
      soup.nodes.add(
          new Node(
              Names.isNumber(atom.name()) ? atom.name().toString() : atom.name().asString(),
              links));
    }
    cell.cells().forEach(inner -> soup.cells.add(of(inner)));
    return soup;
  }

  @Override
  public String toString() {
    return Stream.of(
            rules.stream().map(rule -> rule.law + "\n"),
            Stream.of(nodes, contexts, ruleContexts).flatMap(List::stream).map(String::valueOf),
            cells.stream().map(cell -> "{" + cell + "}"))
        .flatMap(items -> items)
        .collect(Collectors.joining(", "));
  }
}
