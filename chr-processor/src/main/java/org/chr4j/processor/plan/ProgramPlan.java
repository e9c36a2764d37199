package org.chr4j.processor.plan;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.ir.Needs;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;

/** All that is planned for a handler in one mode. */
public record ProgramPlan(Analysis analysis, Map<Symbol, StorePlan> stores) {
  /** Collects the plans of the stores, in their order. */
  public static ProgramPlan of(Analysis analysis, Collection<StorePlan> stores) {
    Map<Symbol, StorePlan> bySymbol = new LinkedHashMap<>();
    stores.forEach(store -> bySymbol.put(store.symbol(), store));
    return new ProgramPlan(analysis, Collections.unmodifiableMap(bySymbol));
  }

  public RuleSet rules() {
    return analysis.rules();
  }

  public Needs needs() {
    return analysis.needs();
  }

  public StorePlan store(Symbol symbol) {
    return Objects.requireNonNull(stores.get(symbol));
  }

  public List<Plan> plans() {
    return stores.values().stream().flatMap(store -> store.allPlans().stream()).toList();
  }

  /** Returns whether a body can change stores and bindings while the loops around it go on. */
  public boolean outlivesChanges(Plan plan) {
    return needs().nesting()
        && !plan.occurrence().removesActive()
        && Steps.reachRules(plan.rule().body());
  }

  public ProgramPlan mapStores(UnaryOperator<StorePlan> change) {
    return of(analysis, stores.values().stream().map(change).toList());
  }

  public ProgramPlan mapPlans(UnaryOperator<Plan> change) {
    return mapStores(store -> store.mapPlans(change));
  }
}
