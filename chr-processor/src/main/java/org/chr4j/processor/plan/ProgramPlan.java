package org.chr4j.processor.plan;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.ir.Needs;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;

/**
 * All that is planned for a handler in one mode.
 *
 * @param routines the plans that no activation tries, as views or Java call them
 */
public record ProgramPlan(Analysis analysis, Map<Symbol, StorePlan> stores, List<Plan> routines) {
  /** Returns this plan with other stores, in their order. */
  public ProgramPlan withStores(Collection<StorePlan> others) {
    Map<Symbol, StorePlan> bySymbol = new LinkedHashMap<>();
    others.forEach(store -> bySymbol.put(store.symbol(), store));
    return new ProgramPlan(analysis, Collections.unmodifiableMap(bySymbol), routines);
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
    return Stream.concat(
            stores.values().stream().flatMap(store -> store.allPlans().stream()), routines.stream())
        .toList();
  }

  /** Returns whether a body can change stores and bindings while the loops around it go on. */
  public boolean outlivesChanges(Plan plan) {
    return needs().nesting()
        && !plan.occurrence().removesActive()
        && Steps.reachRules(plan.rule().body());
  }

  public ProgramPlan mapStores(UnaryOperator<StorePlan> change) {
    return withStores(stores.values().stream().map(change).toList());
  }

  public ProgramPlan mapPlans(UnaryOperator<Plan> change) {
    return mapStores(store -> store.mapPlans(change));
  }

  public ProgramPlan mapRoutines(UnaryOperator<Plan> change) {
    return new ProgramPlan(analysis, stores, routines.stream().map(change).toList());
  }

  public ProgramPlan mapPlansAndRoutines(UnaryOperator<Plan> change) {
    return mapPlans(change).mapRoutines(change);
  }

  /** Returns the routines of one role for a rule, a view or a query. */
  public List<Plan> routines(Occurrence.Role role, int number) {
    return routines.stream()
        .filter(plan -> plan.occurrence().role() == role && plan.occurrence().number() == number)
        .toList();
  }
}
