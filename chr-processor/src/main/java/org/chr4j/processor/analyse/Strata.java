package org.chr4j.processor.analyse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Needs;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.ir.View;
import org.jspecify.annotations.Nullable;

/**
 * The order in which the rules settle, so that none reads a value that is only passing. A rule
 * comes no earlier than its heads, and after all that it aggregates or misses. A constraint comes
 * no earlier than the rules that add it, remove it or may bind a variable in it.
 */
public final class Strata {
  /** Stands for all variables. Every constraint with a term depends on it. */
  private static final Symbol BINDINGS =
      new Symbol("a binding", List.of(), null, Symbol.Variant.GONE);

  /** A way in which one constraint has a bearing on another. */
  private record Edge(Symbol from, Symbol to, @Nullable Rule rule) {}

  private final RuleSet rules;
  private final Map<Symbol, Integer> ofSymbol = new HashMap<>();
  private final Map<Integer, Integer> ofRule = new HashMap<>();
  private final Map<Symbol, List<Edge>> edges = new HashMap<>();

  /** Finds the strata, or rejects a cycle. Where the mode has none, everything is in stratum 0. */
  Strata(RuleSet rules, Needs needs) {
    this.rules = rules;
    if (needs.strata() && rules.rules().stream().anyMatch(Rule::reads)) {
      rules.symbols().stream().filter(Symbol::hasTerms).forEach(to -> link(BINDINGS, to, null));
      for (Rule rule : rules.rules()) {
        inputs(rule).forEach(from -> changedBy(rule).forEach(to -> link(from, to, rule)));
      }
      rules.rules().forEach(this::rejectCycle);
      for (boolean raised = true; raised; ) {
        raised = raise();
      }
    }
  }

  public boolean exist() {
    return !ofRule.isEmpty();
  }

  public int of(Rule rule) {
    return ofRule.getOrDefault(rule.index(), 0);
  }

  public int of(Symbol symbol) {
    return ofSymbol.getOrDefault(symbol, 0);
  }

  /** Returns the highest stratum in which a rule binds. */
  public int ofBindings() {
    return of(BINDINGS);
  }

  /** Returns whether a constraint fills a head in a higher stratum than its own. */
  public boolean isSeenHigher(Symbol symbol) {
    return exist()
        && rules.rules().stream()
            .filter(rule -> of(rule) > of(symbol))
            .flatMap(rule -> rule.heads().stream())
            .anyMatch(head -> head.symbol().equals(symbol));
  }

  /**
   * Returns whether a rule, its results and all that removes those rest on nothing lower that can
   * go.
   */
  public boolean isLevel(Rule rule) {
    return !exist()
        || (!rule.reads()
            && changedBy(rule).allMatch(result -> of(result) == of(rule))
            && changedBy(rule)
                .flatMap(rules::removersOf)
                .allMatch(
                    remover ->
                        !remover.reads()
                            && remover.heads().stream()
                                .allMatch(head -> of(head.symbol()) == of(rule))));
  }

  /** Returns whether telling more can take a member out of some view. */
  public boolean viewsCanShrink() {
    Set<Symbol> viewed =
        rules.rules().stream()
            .flatMap(rules::viewedBy)
            .map(Head::symbol)
            .collect(Collectors.toSet());
    return !rules.views().stream().allMatch(Strata::onlyGrows)
        || rules.rules().stream()
            .filter(rule -> rule.reads() || !rule.propagates())
            .flatMap(Strata::changedBy)
            .distinct()
            .anyMatch(changed -> !Collections.disjoint(reach(changed).keySet(), viewed));
  }

  private static boolean onlyGrows(View view) {
    return View.readBy(view.allSteps()).isEmpty()
        && view.members().heads().stream().noneMatch(head -> head.symbol().hasTerms());
  }

  private void link(Symbol from, Symbol to, @Nullable Rule rule) {
    edges.computeIfAbsent(from, key -> new ArrayList<>()).add(new Edge(from, to, rule));
  }

  private Stream<Symbol> inputs(Rule rule) {
    return Stream.concat(rule.heads().stream(), rules.viewedBy(rule)).map(Head::symbol).distinct();
  }

  private static Stream<Symbol> changedBy(Rule rule) {
    return Stream.concat(
            rule.heads().stream().filter(Head::removed).map(Head::symbol),
            Steps.all(rule.body())
                .filter(step -> step instanceof Step.Tell || step instanceof Step.Unify)
                .map(step -> step instanceof Step.Tell tell ? tell.symbol() : BINDINGS))
        .distinct();
  }

  /**
   * Returns what depends on a constraint, itself included, each with the last step of a shortest
   * way.
   */
  private Map<Symbol, Edge> reach(Symbol start) {
    Map<Symbol, Edge> reached = new HashMap<>(Map.of(start, new Edge(start, start, null)));
    Deque<Symbol> pending = new ArrayDeque<>(List.of(start));
    for (Symbol at; (at = pending.poll()) != null; ) {
      for (Edge edge : edges.getOrDefault(at, List.of())) {
        if (reached.putIfAbsent(edge.to(), edge) == null) {
          pending.add(edge.to());
        }
      }
    }
    return reached;
  }

  private void rejectCycle(Rule rule) {
    for (Symbol changed : rule.reads() ? changedBy(rule).toList() : List.<Symbol>of()) {
      Map<Symbol, Edge> reached = reach(changed);
      for (View view : rules.viewsBehind(rule.guardSteps()).toList()) {
        for (Head head : view.members().heads()) {
          if (reached.containsKey(head.symbol())) {
            String way = "";
            for (Symbol at = head.symbol(); !at.equals(changed); ) {
              Edge edge = Objects.requireNonNull(reached.get(at));
              way = describe(edge) + way;
              at = edge.from();
            }
            way = head.symbol() + describe(new Edge(head.symbol(), changed, rule)) + way;
            throw Message.CYCLE.at(rule.place(), view.text(), way).reject();
          }
        }
      }
    }
  }

  private static String describe(Edge edge) {
    return " -> "
        + (edge.to().equals(BINDINGS) ? BINDINGS.name() : edge.to())
        + (edge.rule() == null ? "" : " (rule " + edge.rule().name() + ")");
  }

  /** Raises whatever comes too early; returns whether there was any such. */
  private boolean raise() {
    Map<Symbol, Integer> before = Map.copyOf(ofSymbol);
    for (Rule rule : rules.rules()) {
      int stratum =
          IntStream.concat(
                  rule.heads().stream().mapToInt(head -> of(head.symbol())),
                  rules.viewedBy(rule).mapToInt(head -> of(head.symbol()) + 1))
              .max()
              .orElseThrow();
      ofRule.put(rule.index(), stratum);
      changedBy(rule).forEach(changed -> ofSymbol.merge(changed, stratum, Math::max));
    }
    edges
        .getOrDefault(BINDINGS, List.of())
        .forEach(edge -> ofSymbol.merge(edge.to(), ofBindings(), Math::max));
    return !before.equals(ofSymbol);
  }
}
