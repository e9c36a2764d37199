package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.analyse.Subsumption;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;
import org.jspecify.annotations.Nullable;

/** Warns of rules that can never fire. */
final class DeadRules {
  private DeadRules() {}

  /** Looks at a plan that has been through {@link Liveness}. */
  static void report(ProgramPlan program, Problems problems) {
    Set<Integer> live = new HashSet<>();
    Map<Integer, String> reasons = new HashMap<>();
    for (StorePlan store : program.stores().values()) {
      store.plans().stream()
          .map(Plan::occurrence)
          .filter(
              occurrence ->
                  occurrence.role() == Occurrence.Role.HEAD
                      || occurrence.role() == Occurrence.Role.UNBLOCK)
          .forEach(occurrence -> live.add(occurrence.rule().index()));
      store
          .skipped()
          .forEach(
              skipped ->
                  reasons.merge(
                      skipped.occurrence().rule().index(),
                      skipped.reason(),
                      DeadRules::moreTelling));
    }
    Map<List<Symbol>, List<Rule>> removers = new HashMap<>();
    Set<Place> written = new HashSet<>();
    for (Rule rule : program.rules().rules()) {
      // A variant of a rule is not the user's to mend.
      if (!written.add(rule.place())) {
        continue;
      }
      List<Rule> alike =
          removers.computeIfAbsent(
              rule.heads().stream().map(Head::symbol).toList(), key -> new ArrayList<>());
      String reason =
          live.contains(rule.index()) ? shadowed(rule, alike) : reasons.get(rule.index());
      if (reason != null) {
        problems.add(Message.RULE_NEVER_FIRES.at(rule.place(), rule.name(), reason));
      } else if (!rule.propagates() && rule.isUnconditional() && !rule.hasPassiveHead()) {
        alike.add(rule);
      }
    }
  }

  private static String moreTelling(String a, String b) {
    return b.startsWith("rule ") && !a.startsWith("rule ") ? b : a;
  }

  private static @Nullable String shadowed(Rule rule, List<Rule> earlier) {
    for (Rule remover : Subsumption.worthTrying(earlier)) {
      if (rule.absences().isEmpty()
          && !rule.reads()
          && Subsumption.holds(remover.heads(), rule.heads(), Set.of())) {
        return "rule " + remover.name() + " matches the same constraints and removes one first";
      }
    }
    return null;
  }
}
