package org.chr4j.processor.analyse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;

/**
 * Finds the arguments whose variables must wake a constraint.
 *
 * <p>Binding a variable that no head or guard inspects makes no new match. Waking for it can still
 * be seen, though, where a match has been left untried: behind a passive head, by a constraint
 * whose own body made the binding, or by one that waits its turn to be woken. Only in a program
 * without any of those, or in which all occurrences that could be woken are deaf, is such an
 * argument left unwatched. The handlers that use this one hear of it through {@code
 * Trail.overlook}.
 */
final class Watches {
  private final Map<Symbol, Set<Integer>> inspected = new HashMap<>();
  private final Set<Symbol> askers = new HashSet<>();
  private final boolean inspectsUnseen;
  private final boolean leavesUntried;

  Watches(RuleSet rules, Map<Symbol, List<Occurrence>> occurrences) {
    for (Rule rule : rules.rules()) {
      boolean asks = asks(rule);
      for (Head head : rule.heads()) {
        for (int position : inspected(rule, head)) {
          inspected.computeIfAbsent(head.symbol(), key -> new HashSet<>()).add(position);
        }
        if (asks) {
          askers.add(head.symbol());
        }
      }
    }
    inspectsUnseen =
        !askers.isEmpty() || rules.rules().stream().anyMatch(rule -> !rule.absences().isEmpty());
    leavesUntried =
        rules.rules().stream().flatMap(rule -> rule.heads().stream()).anyMatch(Head::passive)
            || (rules.mode() != Mode.SAT && bindsWhileOthersWait(occurrences));
  }

  List<Integer> of(Symbol symbol, boolean optimize, boolean allDeaf) {
    boolean all = !optimize || inspectsUnseen || (leavesUntried && !allDeaf);
    return IntStream.range(0, symbol.variant() == Symbol.Variant.GONE ? 0 : symbol.arity())
        .filter(
            i ->
                symbol.type(i).isTerm()
                    && (all || inspected.getOrDefault(symbol, Set.of()).contains(i)))
        .boxed()
        .toList();
  }

  boolean asks(Symbol symbol) {
    return askers.contains(symbol);
  }

  static boolean asks(Rule rule) {
    return Steps.expressions(rule.allSteps()).anyMatch(part -> part.is(Operator.Kind.ASK));
  }

  /** Returns the term arguments of a head that matching or the guard looks at. */
  static List<Integer> inspected(Rule rule, Head head) {
    List<Integer> positions = new ArrayList<>();
    Set<Local> guarded = Steps.freeLocals(rule.guardSteps());
    List<Local> uses = rule.heads().stream().flatMap(other -> other.variables().stream()).toList();
    for (int i = 0; i < head.arguments().size(); i++) {
      Pattern pattern = head.arguments().get(i);
      boolean ignored =
          pattern instanceof Pattern.Variable variable
              ? Collections.frequency(uses, variable.local()) == 1
                  && !guarded.contains(variable.local())
              : pattern instanceof Pattern.Wildcard;
      if (!ignored && head.symbol().type(i).isTerm()) {
        positions.add(i);
      }
    }
    return positions;
  }

  /** Holds if a binding can be made by a constraint that is kept, or that a binding has woken. */
  private boolean bindsWhileOthersWait(Map<Symbol, List<Occurrence>> occurrences) {
    Set<Symbol> binding = new HashSet<>();
    for (int known = -1; known < binding.size(); ) {
      known = binding.size();
      occurrences.forEach(
          (symbol, all) -> {
            if (!binding.contains(symbol)
                && all.stream().anyMatch(occurrence -> mayBind(occurrence, binding))) {
              binding.add(symbol);
            }
          });
    }
    return occurrences.values().stream()
        .flatMap(List::stream)
        .filter(
            occurrence ->
                !occurrence.removesActive() || inspected.containsKey(occurrence.active().symbol()))
        .anyMatch(occurrence -> mayBind(occurrence, binding));
  }

  private static boolean mayBind(Occurrence occurrence, Set<Symbol> binding) {
    return Steps.all(occurrence.rule().body())
        .anyMatch(
            step ->
                step instanceof Step.Unify
                    || step instanceof Step.TellUsed
                    || (step instanceof Step.Tell tell && binding.contains(tell.symbol())));
  }
}
