package org.chr4j.processor.analyse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
 * be seen, though, where a match has been left untried: behind a passive head, or by a constraint
 * whose own body made the binding. Only without those is the argument left unwatched.
 */
final class Watches {
  private final Map<Symbol, Set<Integer>> inspected = new HashMap<>();
  private final Set<Symbol> exposed = new HashSet<>();
  private final Set<Symbol> askers = new HashSet<>();

  Watches(RuleSet rules, Map<Symbol, List<Occurrence>> occurrences) {
    Set<Symbol> interruptible = rules.mode() == Mode.SAT ? Set.of() : interruptible(occurrences);
    for (Rule rule : rules.rules()) {
      List<Head> heads = new ArrayList<>(rule.heads());
      rule.absences().forEach(absence -> heads.addAll(absence.heads()));
      boolean asks =
          Steps.expressions(rule.allSteps()).anyMatch(part -> part.is(Operator.Kind.ASK));
      boolean leavesUntried =
          asks
              || !rule.absences().isEmpty()
              || heads.stream()
                  .anyMatch(head -> head.passive() || interruptible.contains(head.symbol()));
      for (Head head : heads) {
        noteInspected(rule, head);
        if (leavesUntried) {
          exposed.add(head.symbol());
        }
        if (asks) {
          askers.add(head.symbol());
        }
      }
    }
  }

  List<Integer> of(Symbol symbol, boolean optimize) {
    boolean all = !optimize || exposed.contains(symbol);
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

  private void noteInspected(Rule rule, Head head) {
    Set<Local> guarded = Steps.freeLocals(rule.guardSteps());
    List<Local> uses = rule.heads().stream().flatMap(other -> other.variables().stream()).toList();
    for (int i = 0; i < head.arguments().size(); i++) {
      Pattern pattern = head.arguments().get(i);
      boolean ignored =
          pattern instanceof Pattern.Variable variable
              ? Collections.frequency(uses, variable.local()) == 1
                  && !guarded.contains(variable.local())
              : pattern instanceof Pattern.Wildcard;
      if (!ignored) {
        inspected.computeIfAbsent(head.symbol(), key -> new HashSet<>()).add(i);
      }
    }
  }

  /** Returns the constraints that can be active, with occurrences to go, during a binding. */
  private static Set<Symbol> interruptible(Map<Symbol, List<Occurrence>> occurrences) {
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
        .filter(occurrence -> !occurrence.removesActive() && mayBind(occurrence, binding))
        .map(occurrence -> occurrence.active().symbol())
        .collect(Collectors.toSet());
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
