package org.chr4j.processor.analyse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What the rules say about how many constraints of each kind there are. Java can tell anything, so
 * only what rules enforce is certain, and even that allows for duplicates and for those that are
 * still being activated. Nothing here may decide an answer.
 */
public final class Estimates {
  private final Map<Symbol, List<List<Integer>>> certain = new HashMap<>();
  private final Map<Symbol, List<Integer>> conserved = new HashMap<>();
  private final Set<Symbol> passing = new HashSet<>();
  private final Map<Symbol, Set<Integer>> computed = new HashMap<>();
  private final Map<Symbol, Set<Integer>> enumerated = new HashMap<>();

  Estimates(List<Rule> rules, Map<Symbol, List<Contest>> contests) {
    contests.forEach(
        (symbol, all) ->
            certain.put(
                symbol, all.stream().map(Contest::key).filter(key -> decides(key, all)).toList()));
    Set<Symbol> told =
        rules.stream()
            .flatMap(rule -> tells(rule).stream())
            .map(Step.Tell::symbol)
            .collect(Collectors.toSet());
    Set<Symbol> multiplied = new HashSet<>();
    for (Rule rule : rules) {
      Head first = rule.heads().get(0);
      if (rule.heads().size() == 1
          && first.removed()
          && !first.passive()
          && rule.isUnconditional()
          && Subsumption.matchesAll(first)) {
        passing.add(first.symbol());
      }
      boolean repeats = rule.heads().size() > 1 || told.contains(first.symbol());
      tells(rule).stream()
          .collect(Collectors.groupingBy(Step.Tell::symbol))
          .forEach(
              (symbol, goals) -> {
                List<Head> removed =
                    rule.heads().stream()
                        .filter(head -> head.removed() && head.symbol().equals(symbol))
                        .toList();
                if (goals.size() > Math.max(removed.size(), repeats ? 0 : 1)) {
                  multiplied.add(symbol);
                } else if (!removed.isEmpty()) {
                  goals.forEach(
                      goal ->
                          conserved.merge(
                              symbol,
                              kept(removed, goal),
                              (a, b) -> a.stream().filter(b::contains).toList()));
                }
                goals.forEach(this::noteValues);
              });
    }
    conserved
        .entrySet()
        .removeIf(guess -> guess.getValue().isEmpty() && multiplied.contains(guess.getKey()));
  }

  /** Returns sets of arguments on which rules let only equal constraints agree. */
  public List<List<Integer>> certainKeys(Symbol symbol) {
    return certain.getOrDefault(symbol, List.of());
  }

  /**
   * Returns the arguments that stay when rules remove one and add one, as its key would, or null.
   */
  public @Nullable List<Integer> likelyKey(Symbol symbol) {
    return conserved.get(symbol);
  }

  /** Returns whether each goes at the end of its own activation, as a phase or a request does. */
  public boolean isPassing(Symbol symbol) {
    return passing.contains(symbol);
  }

  /** Returns whether there seems to be one at most. */
  public boolean seemsSingle(Symbol symbol) {
    return isPassing(symbol) || List.of().equals(likelyKey(symbol));
  }

  /** Returns whether an argument seems to have few values: rules only ever give it constants. */
  public boolean hasSmallDomain(Symbol symbol, int position) {
    return symbol.type(position) == JavaType.Primitive.BOOLEAN
        || (enumerated.getOrDefault(symbol, Set.of()).contains(position)
            && !computed.getOrDefault(symbol, Set.of()).contains(position));
  }

  /** Those that survive a contest on a key agree on the value too, which may be another's key. */
  private static boolean decides(List<Integer> key, List<Contest> contests) {
    Set<Integer> equal = new HashSet<>(key);
    for (int known = -1; known < equal.size(); ) {
      known = equal.size();
      for (Contest contest : contests) {
        if (equal.containsAll(contest.key()) && !contest.rule().hasPassiveHead()) {
          if (!contest.leavesTies()) {
            return true;
          }
          equal.add(contest.value());
        }
      }
    }
    return equal.size() == contests.get(0).symbol().arity();
  }

  private static List<Step.Tell> tells(Rule rule) {
    return Steps.all(rule.body())
        .filter(Step.Tell.class::isInstance)
        .map(Step.Tell.class::cast)
        .toList();
  }

  /** Returns the arguments that a goal takes over from the head that it is most like. */
  private static List<Integer> kept(List<Head> removed, Step.Tell goal) {
    return removed.stream()
        .map(
            head ->
                IntStream.range(0, goal.inputs().size())
                    .filter(at -> head.arguments().get(at).gives(goal.inputs().get(at)))
                    .boxed()
                    .toList())
        .max(Comparator.comparingInt(List::size))
        .orElseThrow();
  }

  private void noteValues(Step.Tell goal) {
    for (int at = 0; at < goal.inputs().size(); at++) {
      Map<Symbol, Set<Integer>> kind =
          goal.inputs().get(at).locals().isEmpty() ? enumerated : computed;
      kind.computeIfAbsent(goal.symbol(), key -> new HashSet<>()).add(at);
    }
  }
}
