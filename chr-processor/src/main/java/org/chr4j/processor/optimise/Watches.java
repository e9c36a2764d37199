package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;

/**
 * Wakes a constraint only for the arguments that a rule inspects.
 *
 * <p>Binding a variable that no head or guard inspects makes no new match. Waking for it can still
 * be seen, though, where a match has been left untried: behind a passive head, by a constraint
 * whose own body made the binding, or by one that waits its turn to be woken. Only in a program
 * without any of those, or in which all occurrences that could be woken are skipped, is such an
 * argument left unwatched. The handlers that use this one hear of it through {@code
 * Trail.overlook}.
 */
final class Watches implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    List<Rule> rules = program.rules().rules();
    if (!program.rules().views().isEmpty()
        || rules.stream()
            .anyMatch(rule -> rule.asks() || rule.proves() || !rule.absences().isEmpty())) {
      return program;
    }
    Map<Symbol, Set<Integer>> inspected = new HashMap<>();
    for (Rule rule : rules) {
      for (Head head : rule.heads()) {
        inspected(rule, head)
            .forEach(
                position ->
                    inspected.computeIfAbsent(head.symbol(), key -> new TreeSet<>()).add(position));
      }
    }
    if (rules.stream().anyMatch(Rule::hasPassiveHead)) {
      return program.stores().values().stream().allMatch(IdleWakeUps::ignoresWaking)
          ? narrowed(program, inspected)
          : program;
    }
    ProgramPlan thorough = program.mapStores(store -> store.with(StorePlan.Trait.TRIES_ALL));
    if (!program.needs().nesting()
        || !bindsWhileOthersWait(program.analysis().occurrences(), inspected.keySet())) {
      return narrowed(
          thorough.mapStores(store -> store.with(StorePlan.Trait.TRIES_ALL_BEFORE_BINDINGS)),
          inspected);
    }
    return program.stores().values().stream().allMatch(IdleWakeUps::ignoresWaking)
        ? narrowed(thorough, inspected)
        : thorough;
  }

  private static ProgramPlan narrowed(ProgramPlan program, Map<Symbol, Set<Integer>> inspected) {
    return program.mapStores(
        store -> store.withWatched(List.copyOf(inspected.getOrDefault(store.symbol(), Set.of()))));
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
  private static boolean bindsWhileOthersWait(
      Map<Symbol, List<Occurrence>> occurrences, Set<Symbol> inspected) {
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
                !occurrence.removesActive() || inspected.contains(occurrence.active().symbol()))
        .anyMatch(occurrence -> mayBind(occurrence, binding));
  }

  private static boolean mayBind(Occurrence occurrence, Set<Symbol> binding) {
    return Steps.all(occurrence.rule().body())
        .anyMatch(
            step ->
                step instanceof Step.Unify
                    || Steps.prove(List.of(step))
                    || step instanceof Step.Run
                    || (step instanceof Step.Tell tell && binding.contains(tell.symbol())));
  }
}
