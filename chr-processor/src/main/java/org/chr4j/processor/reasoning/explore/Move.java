package org.chr4j.processor.reasoning.explore;

import java.util.List;
import java.util.stream.Collectors;
import org.chr4j.processor.reasoning.theory.TermRule;

/**
 * A firing in an open derivation.
 *
 * @param ids the number of the constraint that fills each head, or {@link #ASSUMED}
 */
record Move(TermRule rule, List<Integer> ids) {
  /** Stands for a constraint that the surroundings have to supply. */
  static final int ASSUMED = 0;

  String label() {
    return ids.stream()
        .map(id -> id == ASSUMED ? "?" : id.toString())
        .collect(Collectors.joining(",", rule.name() + "@", ""));
  }
}
