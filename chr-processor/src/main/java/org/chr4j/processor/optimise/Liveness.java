package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.analyse.Strata;
import org.chr4j.processor.analyse.Subsumption;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out the occurrences that cannot fire, and puts off storing a constraint until a body could
 * see it. The two feed each other: a constraint that is never stored is never a partner.
 */
final class Liveness implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    Set<Symbol> negated =
        program.rules().rules().stream()
            .filter(rule -> !program.needs().strata())
            .flatMap(
                rule ->
                    Stream.concat(
                        rule.absences().stream().flatMap(absence -> absence.heads().stream()),
                        program.rules().viewedBy(rule)))
            .map(Head::symbol)
            .collect(Collectors.toSet());
    Set<Symbol> neverStored = new HashSet<>();
    ProgramPlan pruned = program;
    for (int known = -1; known < neverStored.size(); ) {
      known = neverStored.size();
      pruned =
          program.mapStores(
              store ->
                  prune(
                      store,
                      negated.contains(store.symbol()),
                      neverStored,
                      program.analysis().strata()));
    }
    return pruned;
  }

  private static StorePlan prune(
      StorePlan store, boolean negated, Set<Symbol> neverStored, Strata strata) {
    List<Plan> live = new ArrayList<>();
    List<StorePlan.Skipped> skipped = new ArrayList<>();
    List<Occurrence> removers = new ArrayList<>();
    for (Plan plan : store.plans()) {
      Occurrence occurrence = plan.occurrence();
      String reason = whyDead(occurrence, live, removers, neverStored);
      if (reason != null) {
        skipped.add(new StorePlan.Skipped(occurrence, reason));
        continue;
      }
      live.add(plan);
      if (occurrence.removesActive()
          && occurrence.partners().isEmpty()
          && occurrence.rule().isUnconditional()) {
        removers.add(occurrence);
      }
    }
    int early = 0;
    // For absent, even a constraint that is removed at once was there for a moment.
    while (!negated
        && early < live.size()
        && !live.get(early).occurrence().needsNode()
        && strata.of(live.get(early).rule()) == strata.of(store.symbol())) {
      early++;
    }
    if (early == live.size()
        && removers.stream().anyMatch(remover -> Subsumption.matchesAll(remover.active()))) {
      neverStored.add(store.symbol());
      early = -1;
    }
    return store.withPlans(live, skipped, early);
  }

  private static @Nullable String whyDead(
      Occurrence occurrence,
      List<Plan> earlier,
      List<Occurrence> removers,
      Set<Symbol> neverStored) {
    if (occurrence.rule().guardSteps().contains(Steps.FAIL)
        && Steps.risk(occurrence.rule().guardSteps()) == Operator.Risk.NONE) {
      return "its guard is always false";
    }
    for (Occurrence remover : Subsumption.worthTrying(removers)) {
      if (Subsumption.holds(List.of(remover.active()), List.of(occurrence.active()), Set.of())) {
        return "rule "
            + remover.rule().name()
            + " always removes "
            + occurrence.active().symbol()
            + " first";
      }
    }
    for (Head partner : occurrence.partners()) {
      if (neverStored.contains(partner.symbol())) {
        return partner.symbol() + " is never stored";
      }
    }
    for (int i = earlier.size() - 1; i >= 0 && earlier.get(i).rule() == occurrence.rule(); i--) {
      if (mirrors(earlier.get(i).occurrence(), occurrence)) {
        return "head "
            + earlier.get(i).occurrence().number()
            + " matches the same constraints and removes the active one";
      }
    }
    return null;
  }

  /**
   * Holds if swapping two heads turns a match at the later into one at the earlier, which would
   * have removed the active constraint. A passive head could hide such a match from its partners.
   */
  private static boolean mirrors(Occurrence earlier, Occurrence later) {
    Rule rule = later.rule();
    if (!earlier.removesActive()
        || later.position() < 0
        || !rule.absences().isEmpty()
        || rule.reads()
        || rule.proves()
        || rule.hasPassiveHead()) {
      return false;
    }
    List<Head> swapped = new ArrayList<>(rule.heads());
    Collections.swap(swapped, earlier.position(), later.position());
    return Subsumption.holds(rule.heads(), swapped, Steps.freeLocals(rule.guardSteps()));
  }
}
