package org.chr4j.runtime.trace;

import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.view.Reader;

/** For generated code: runs a rule's compiled match and guard without firing it. */
@FunctionalInterface
public interface GuardProbe {
  /** The heads match and every condition holds. */
  int HOLDS = -1;

  /** The nodes do not match the heads. */
  int NO_MATCH = -2;

  /**
   * Returns the place in {@link RuleOutline#conditions} of the first one that fails on the stored
   * nodes, or {@link #HOLDS} or {@link #NO_MATCH}. Throws what the guard throws. The caller has
   * access to the engine. Aggregates and absences are read through the reader.
   */
  int firstFailing(int rule, Node[] heads, Reader reader);
}
