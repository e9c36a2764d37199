package org.chr4j.processor.analyse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Steps;

/**
 * Finds the occurrences that cannot fire when their constraint is woken.
 *
 * <p>One that has no partner and inspects no term gives the same result each time. A wake-up can
 * still get there before the first activation does, from the body of an earlier occurrence, unless
 * no constraint matches at both. An occurrence that enforces a unique key finds no partner once its
 * constraint is stored.
 */
final class Deafness {
  private Deafness() {}

  /** Marks the deaf ones among the live occurrences of a constraint. */
  static Liveness.Result mark(Liveness.Result live) {
    List<Occurrence> marked = new ArrayList<>();
    List<Occurrence> interrupting = new ArrayList<>();
    for (Occurrence occurrence : live.occurrences()) {
      boolean deaf =
          Keys.enforcedAt(occurrence, live) != null
              || (isSettled(occurrence) && isTriedInTurn(occurrence, interrupting));
      marked.add(deaf ? occurrence.with(Occurrence.Trait.DEAF) : occurrence);
      if (!occurrence.removesActive() && Steps.reachRules(occurrence.rule().body())) {
        interrupting.add(occurrence);
      }
    }
    return new Liveness.Result(List.copyOf(marked), live.skipped(), live.storedBefore());
  }

  /** Returns whether waking any of these constraints, once they are marked, would do nothing. */
  static boolean isTotal(Collection<Liveness.Result> constraints) {
    return constraints.stream()
        .filter(live -> live.storedBefore() >= 0)
        .flatMap(live -> live.occurrences().stream())
        .allMatch(one -> one.is(Occurrence.Trait.DEAF) || !one.active().symbol().hasTerms());
  }

  private static boolean isSettled(Occurrence occurrence) {
    Rule rule = occurrence.rule();
    return occurrence.role() == Occurrence.Role.HEAD
        && occurrence.partners().isEmpty()
        && rule.absences().isEmpty()
        && !Watches.asks(rule)
        && Watches.inspected(rule, occurrence.active()).isEmpty();
  }

  private static boolean isTriedInTurn(Occurrence occurrence, List<Occurrence> interrupting) {
    return interrupting.isEmpty()
        || (Steps.risk(occurrence.rule().guardSteps()) == Operator.Risk.NONE
            && Subsumption.worthTrying(interrupting).size() == interrupting.size()
            && interrupting.stream().allMatch(earlier -> Exclusion.holds(earlier, occurrence)));
  }
}
