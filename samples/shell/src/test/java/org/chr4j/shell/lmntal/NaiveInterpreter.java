package org.chr4j.shell.lmntal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.chr4j.shell.lmntal.NaiveMatcher.Match;
import org.chr4j.shell.lmntal.Soup.Context;
import org.chr4j.shell.lmntal.Soup.Local;
import org.chr4j.shell.lmntal.Soup.Node;

/** Rewrites by substitution. It shares no code with the product. */
final class NaiveInterpreter {
  private int links;

  /** Returns all that one step can give, with inner cells and earlier rules first. */
  List<Soup> successors(Soup process) {
    return steps(process).stream().map(NaiveInterpreter::withoutConnectors).toList();
  }

  private List<Soup> steps(Soup cell) {
    List<Soup> results = new ArrayList<>();
    for (int i = 0; i < cell.cells.size(); i++) {
      for (Soup changed : steps(cell.cells.get(i))) {
        Soup result = cell.renamed(link -> link);
        result.cells.set(i, changed);
        results.add(result);
      }
    }
    for (int rank :
        cell.rules.stream().map(rule -> rule.law().rank()).distinct().sorted().toList()) {
      boolean blocked = !results.isEmpty();
      for (int i = 0; i < cell.rules.size() && !blocked; i++) {
        Local rule = cell.rules.get(i);
        if (rule.law().rank() == rank) {
          for (Match match : NaiveMatcher.matches(rule, cell)) {
            results.add(apply(rule, i, match));
          }
        }
      }
    }
    return results;
  }

  private Soup apply(Local rule, int index, Match match) {
    Soup result = match.received().get(NaiveMatcher.UNTOUCHED).renamed(link -> link);
    Set<String> history = new HashSet<>(rule.history());
    Optional.ofNullable(NaiveMatcher.tuple(rule, match)).ifPresent(history::add);
    result.rules.set(index, new Local(rule.law(), history));

    Map<String, String> names = new HashMap<>(match.links());
    for (Context context : contextsOf(rule)) {
      List<String> bundle = unnamedLinks(context, match);
      for (int i = 0; i < bundle.size(); i++) {
        names.put(context.bundle() + "." + i, bundle.get(i));
      }
    }
    build(rule.law().body(), result, rule, match, name -> names.computeIfAbsent(name, this::fresh));
    return result;
  }

  private void build(
      Soup body, Soup target, Local rule, Match match, Function<String, String> link) {
    for (Node node : body.nodes) {
      List<String> arguments = node.links();
      if (node.isTyped()) {
        Map<String, String> free =
            Map.of(match.links().get(node.name()), link.apply(arguments.get(0)));
        target.pour(instance(match.received().get(node.name()), free));
      } else if (!arguments.isEmpty() && arguments.get(0).startsWith("*")) {
        Context source =
            contextsOf(rule).stream()
                .filter(c -> arguments.contains(c.bundle()))
                .findAny()
                .orElseThrow();
        for (int i = 0; i < unnamedLinks(source, match).size(); i++) {
          String position = "." + i;
          target.nodes.add(
              new Node(
                  node.name(), arguments.stream().map(b -> link.apply(b + position)).toList()));
        }
      } else {
        target.nodes.add(new Node(node.name(), arguments.stream().map(link).toList()));
      }
    }
    for (Context use : body.contexts) {
      Context matched =
          contextsOf(rule).stream()
              .filter(c -> c.name().equals(use.name()))
              .findAny()
              .orElseThrow();
      Map<String, String> free = new HashMap<>();
      for (int i = 0; i < use.links().size(); i++) {
        free.put(match.links().get(matched.links().get(i)), link.apply(use.links().get(i)));
      }
      List<String> bundle = unnamedLinks(matched, match);
      for (int i = 0; i < bundle.size(); i++) {
        free.put(bundle.get(i), link.apply(use.bundle() + "." + i));
      }
      target.pour(instance(match.received().get(use.name()), free));
    }
    target.rules.addAll(body.rules);
    body.ruleContexts.forEach(name -> target.rules.addAll(match.received().get(name).rules));
    for (Soup inner : body.cells) {
      Soup cell = new Soup();
      target.cells.add(cell);
      build(inner, cell, rule, match, link);
    }
  }

  private Soup instance(Soup received, Map<String, String> free) {
    Map<String, String> names = new HashMap<>(free);
    return received.renamed(link -> names.computeIfAbsent(link, this::fresh));
  }

  private String fresh(String unused) {
    return "N" + links++;
  }

  private static List<Context> contextsOf(Local rule) {
    return rule.law().head().all().flatMap(cell -> cell.contexts.stream()).toList();
  }

  private static List<String> unnamedLinks(Context context, Match match) {
    Set<String> free = match.received().get(context.name()).freeLinks();
    context.links().forEach(name -> free.remove(match.links().get(name)));
    return List.copyOf(free);
  }

  private static Soup withoutConnectors(Soup process) {
    for (Soup cell : process.all().toList()) {
      for (int i = 0; i < cell.nodes.size(); i++) {
        if (cell.nodes.get(i).name().equals("=")) {
          List<String> ends = cell.nodes.remove(i).links();
          return withoutConnectors(
              process.renamed(link -> link.equals(ends.get(0)) ? ends.get(1) : link));
        }
      }
    }
    return process;
  }
}
