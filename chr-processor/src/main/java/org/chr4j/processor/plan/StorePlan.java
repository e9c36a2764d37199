package org.chr4j.processor.plan;

import java.util.List;
import java.util.stream.Stream;
import org.chr4j.processor.analyse.Profile;
import org.chr4j.processor.ir.Symbol;

/**
 * All that is planned for one kind of constraint.
 *
 * @param early the occurrences tried before it is stored
 * @param late the occurrences tried after that
 * @param updated for each way in which it is updated in place, the arguments that change
 * @param tracked whether its nodes can wake or keep a history
 */
public record StorePlan(
    Profile profile,
    List<Dispatch> early,
    List<Plan> late,
    List<Index> indexes,
    List<List<Integer>> updated,
    boolean tracked) {
  public Symbol symbol() {
    return profile.symbol();
  }

  /** Returns the plans of all its occurrences. */
  public List<Plan> plans() {
    return Stream.concat(
            early.stream().flatMap(group -> group.cases().values().stream()).flatMap(List::stream),
            late.stream())
        .toList();
  }
}
