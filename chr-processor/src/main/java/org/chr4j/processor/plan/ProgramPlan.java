package org.chr4j.processor.plan;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.analyse.Profile;
import org.chr4j.processor.ir.HandlerOptions;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * All that is planned for a handler in one mode.
 *
 * @param probes one for each rule if the handler is traced
 */
public record ProgramPlan(RuleSet rules, Map<Symbol, StorePlan> stores, List<Probe> probes) {
  /** Plans every live occurrence. */
  public static ProgramPlan of(Analysis analysis) {
    IndexChoice indexes = new IndexChoice(analysis);
    // A first round learns which keys are wanted, so that look-ups can share indexes.
    Collection<Plan> drafts = plans(analysis, indexes, null).values();
    indexes.decide();
    Layouts layouts = new Layouts(analysis, indexes, drafts);
    IdentityHashMap<Occurrence, Plan> plans =
        plans(analysis, indexes, new Updates(analysis, indexes, layouts));
    Map<Symbol, Set<List<Integer>>> updated = updated(plans.values());
    Set<Symbol> removed =
        analysis.rules().rules().stream()
            .flatMap(rule -> rule.heads().stream())
            .filter(Head::removed)
            .map(Head::symbol)
            .collect(Collectors.toSet());
    HandlerOptions options = analysis.rules().options();
    Map<Symbol, StorePlan> stores = new LinkedHashMap<>();
    for (Profile profile : analysis.profiles().values()) {
      Symbol symbol = profile.symbol();
      stores.put(
          symbol,
          new StorePlan(
              profile,
              Dispatch.of(profile.early().stream().map(plans::get).toList(), options.optimize()),
              profile.late().stream().map(plans::get).toList(),
              indexes.of(symbol),
              List.copyOf(updated.getOrDefault(symbol, Set.of())),
              StorePlan.mayCountTurns(profile.occurrences().stream().map(plans::get).toList()),
              !analysis.reshapesStores() || removed.contains(symbol),
              indexes.isScanned(symbol),
              analysis.reshapesStores(),
              layouts.nodeBase(profile),
              layouts.of(profile)));
    }
    List<Probe> probes =
        options.trace()
            ? analysis.rules().rules().stream()
                .map(rule -> Planner.probe(analysis, indexes, rule))
                .toList()
            : List.of();
    return new ProgramPlan(analysis.rules(), Collections.unmodifiableMap(stores), probes);
  }

  public StorePlan store(Symbol symbol) {
    return Objects.requireNonNull(stores.get(symbol));
  }

  private static IdentityHashMap<Occurrence, Plan> plans(
      Analysis analysis, IndexChoice indexes, @Nullable Updates updates) {
    IdentityHashMap<Occurrence, Plan> plans = new IdentityHashMap<>();
    for (Profile profile : analysis.profiles().values()) {
      profile
          .occurrences()
          .forEach(
              occurrence ->
                  plans.put(occurrence, Planner.plan(analysis, indexes, updates, occurrence)));
    }
    return plans;
  }

  private static Map<Symbol, Set<List<Integer>>> updated(Collection<Plan> plans) {
    Map<Symbol, Set<List<Integer>>> updated = new HashMap<>();
    for (Step step : plans.stream().flatMap(Plan::bodySteps).toList()) {
      if (step instanceof Update update) {
        updated
            .computeIfAbsent(
                update.node().symbol(),
                symbol -> new TreeSet<>(Comparator.comparing(Object::toString)))
            .add(update.changed());
      }
    }
    return updated;
  }
}
