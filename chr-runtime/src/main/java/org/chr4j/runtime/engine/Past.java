package org.chr4j.runtime.engine;

import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** For generated code: the matches on restored constraints that are not to fire. */
public interface Past {
  /** Lets rules match, and so note what they have seen, but never fire. */
  Past EVERYTHING = (rule, unstored, heads) -> true;

  /**
   * Returns whether a match counts as fired.
   *
   * @param unstored the active constraint, if it may have no node yet
   * @param heads the id of each head, and 0 for one without a node
   */
  boolean covers(RuleId rule, @Nullable Term unstored, long... heads);
}
