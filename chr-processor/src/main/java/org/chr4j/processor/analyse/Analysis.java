package org.chr4j.processor.analyse;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.chr4j.processor.ir.Needs;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Symbol;

/**
 * The rules of a handler in one mode, with facts that hold however they are compiled.
 *
 * @param occurrences those of each kind of constraint, in the order in which they are tried
 * @param contests the rules that let few constraints agree on a key
 */
public record Analysis(
    RuleSet rules,
    Needs needs,
    Map<Symbol, List<Occurrence>> occurrences,
    Map<Symbol, List<Contest>> contests,
    Estimates estimates,
    Strata strata) {
  /** Analyses the rules. */
  public static Analysis of(RuleSet rules, Needs needs) {
    Map<Symbol, List<Contest>> contests =
        rules.rules().stream()
            .map(Contest::of)
            .filter(Objects::nonNull)
            .collect(Collectors.groupingBy(Contest::symbol));
    Strata strata = new Strata(rules, needs);
    return new Analysis(
        rules,
        needs,
        Occurrences.of(rules, needs, strata),
        contests,
        new Estimates(rules.rules(), contests),
        strata);
  }

  public List<Contest> contestsOf(Symbol symbol) {
    return contests.getOrDefault(symbol, List.of());
  }

  /**
   * Returns whether the rule keeps the best of typed values, ties included, and no other rule does.
   */
  public boolean isSoleOrder(Rule rule) {
    List<Contest> orders =
        contestsOf(rule.heads().get(0).symbol()).stream()
            .filter(
                contest -> contest.order() != null && !contest.leavesTies() && contest.onlyDrops())
            .toList();
    return orders.size() == 1
        && orders.get(0).rule().index() == rule.index()
        && !orders.get(0).symbol().hasTerms();
  }
}
