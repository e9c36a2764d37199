package org.chr4j.shell.lmntal.run;

import java.util.HashSet;
import java.util.Set;
import org.chr4j.runtime.term.Term;
import org.chr4j.shell.lmntal.check.Rule;
import org.jspecify.annotations.Nullable;

/** A rule as a thing in a cell. */
final class LocalRule {
  final int number;
  final Rule rule;

  /** The tuples on which {@code uniq} has let it fire. */
  final Set<Term> history = new HashSet<>();

  final Attempts pending = new Attempts();

  /** Null if it is gone, or if it is built into every cell. */
  @Nullable Cell cell;

  /** The cell whose contents it has been tried on. */
  @Nullable Cell knownCell;

  /** Whether it is among the ready rules of a cell. */
  boolean ready;

  LocalRule(int number, Rule rule) {
    this.number = number;
    this.rule = rule;
  }

  LocalRule copy() {
    LocalRule copy = new LocalRule(number, rule);
    copy.history.addAll(history);
    return copy;
  }
}
