package org.chr4j.runtime.labelling;

import java.util.Collections;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * How a {@link Labelling} ended.
 *
 * @param solved whether the handler now holds a solution
 * @param decisions the labels under which the solution was told, to be deleted when it is no longer
 *     wanted; empty if there is no solution
 * @param conflict if there is no solution, labels of the caller's that already leave none; empty if
 *     there is one, or if the permanent constraints leave none
 * @param steps how many values were tried
 * @param backtracks how many values were taken back because of a conflict; decisions that a jump
 *     passed over do not count
 */
public record Outcome(
    boolean solved,
    SortedSet<Integer> decisions,
    SortedSet<Integer> conflict,
    long steps,
    long backtracks) {
  /** Copies the sets. */
  public Outcome {
    decisions = Collections.unmodifiableSortedSet(new TreeSet<>(decisions));
    conflict = Collections.unmodifiableSortedSet(new TreeSet<>(conflict));
  }
}
