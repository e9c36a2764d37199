package org.chr4j.processor.analyse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out the occurrences that cannot fire, and puts off storing a constraint until a body could
 * see it. The two feed each other: a constraint that is never stored is never a partner.
 */
final class Liveness {
  record Result(List<Occurrence> occurrences, List<Profile.Skipped> skipped, int storedBefore) {}

  private final Map<Symbol, Result> results = new HashMap<>();
  private final Set<Symbol> neverStored = new HashSet<>();
  private final Set<Symbol> negated = new HashSet<>();
  private final boolean optimize;

  Liveness(Map<Symbol, List<Occurrence>> occurrences, boolean optimize) {
    this.optimize = optimize;
    occurrences.values().stream()
        .flatMap(List::stream)
        .flatMap(occurrence -> occurrence.rule().absences().stream())
        .forEach(absence -> absence.heads().forEach(head -> negated.add(head.symbol())));
    for (int known = -1; known < neverStored.size(); ) {
      known = neverStored.size();
      occurrences.forEach((symbol, all) -> results.put(symbol, examine(symbol, all)));
    }
  }

  Result of(Symbol symbol) {
    return Objects.requireNonNull(results.get(symbol));
  }

  private Result examine(Symbol symbol, List<Occurrence> all) {
    List<Occurrence> live = new ArrayList<>();
    List<Profile.Skipped> skipped = new ArrayList<>();
    List<Occurrence> removers = new ArrayList<>();
    for (Occurrence occurrence : all) {
      String reason =
          occurrence.active().passive()
              ? "its head is passive"
              : optimize ? whyDead(occurrence, live, removers) : null;
      if (reason != null) {
        skipped.add(new Profile.Skipped(occurrence, reason));
        continue;
      }
      live.add(occurrence);
      if (occurrence.removesActive()
          && occurrence.partners().isEmpty()
          && occurrence.rule().isUnconditional()) {
        removers.add(occurrence);
      }
    }
    int early = 0;
    // For absent, even a constraint that is removed at once was there for a moment.
    while (optimize
        && !negated.contains(symbol)
        && early < live.size()
        && !live.get(early).needsNode()) {
      early++;
    }
    if (early == live.size()
        && removers.stream().anyMatch(remover -> Subsumption.matchesAll(remover.active()))) {
      neverStored.add(symbol);
      early = -1;
    }
    return new Result(List.copyOf(live), List.copyOf(skipped), early);
  }

  private @Nullable String whyDead(
      Occurrence occurrence, List<Occurrence> earlier, List<Occurrence> removers) {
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
      if (mirrors(earlier.get(i), occurrence)) {
        return "head "
            + earlier.get(i).number()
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
        || rule.heads().stream().anyMatch(Head::passive)) {
      return false;
    }
    List<Head> swapped = new ArrayList<>(rule.heads());
    Collections.swap(swapped, earlier.position(), later.position());
    return Subsumption.holds(rule.heads(), swapped, Steps.freeLocals(rule.guardSteps()));
  }
}
