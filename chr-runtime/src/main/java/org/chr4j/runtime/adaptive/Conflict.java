package org.chr4j.runtime.adaptive;

import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Assumptions that are inconsistent together.
 *
 * @param labels those that were told under a label
 * @param facts the records of those that were inserted, oldest first
 * @param rule the name of the rule that fails on them, or "the goal" for an equation or a test that
 *     was told from outside
 */
public record Conflict(SortedSet<Integer> labels, List<Record> facts, String rule) {
  /** Makes a conflict with copies of the collections. */
  public Conflict {
    labels = Collections.unmodifiableSortedSet(new TreeSet<>(labels));
    facts = List.copyOf(facts);
  }
}
