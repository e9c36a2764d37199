package org.chr4j.runtime.store;

import java.util.Comparator;
import java.util.function.LongConsumer;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** A stored constraint. Generated subclasses add its arguments and its index links. */
public abstract class Node {
  // Not a lambda, which would slow the start of every program.
  static final Comparator<Node> OLDEST_FIRST =
      new Comparator<>() {
        @Override
        public int compare(Node a, Node b) {
          return Long.compare(a.id, b.id);
        }
      };

  /** When it was stored, on the clock of its {@link Trail}. Every chain is sorted by this. */
  public long id;

  /** Whether it is in the store. */
  public boolean alive;

  /** The next in its store. Removal leaves this link, so that a loop can go on from here. */
  public @Nullable Node older;

  @Nullable Node newer;

  protected Node() {}

  /** Returns the constraint as a term. */
  public abstract Term toTerm();

  /** Passes on its arguments if all are declared as integers, which saves making terms of them. */
  public boolean passIntegers(LongConsumer sink) {
    return false;
  }

  /**
   * Returns a term from which an argument of a type such as {@code Object} comes back unchanged.
   */
  public Term toExactTerm() {
    return toTerm();
  }

  /** Returns the argument that only adaptive and SAT mode have: what put the constraint here. */
  public @Nullable Object origin() {
    return null;
  }
}
