package org.chr4j.runtime.smchr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Trail;

/**
 * The fresh variables of rule bodies. A firing is repeated after each backjump, and its clause may
 * be learned from, so the same rule on the same atoms must always name the same variables.
 */
final class Witnesses {
  private record Key(RuleId rule, List<Integer> heads, int number) {}

  private final Map<Key, Cell> made = new HashMap<>();

  /** Returns one of the variables of the firing in progress. */
  Cell of(Reason firing, int number, Trail trail) {
    List<Integer> heads =
        IntStream.range(0, firing.heads).mapToObj(firing.falseLiterals::get).toList();
    // It outlives the level on which it is made, as those of Java code do.
    return made.computeIfAbsent(
        new Key(firing.rule, heads, number), key -> trail.externalCell(null));
  }
}
