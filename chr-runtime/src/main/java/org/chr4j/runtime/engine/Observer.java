package org.chr4j.runtime.engine;

import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Hears what the rules of a handler compiled with {@code trace = true} do. */
public interface Observer {
  /** A constraint was stored and is about to try its occurrences. */
  void activated(ConstraintStore<?> store, Node node);

  /** A stored constraint is about to try its occurrences again. */
  void woken(Node node);

  /** The active constraint is about to try an occurrence in the rule. */
  void tried(RuleId rule);

  /** A rule fires on its heads, kept ones first. Returns a number for this firing. */
  long fired(RuleId rule, Node... heads);

  /** The last firing removes a constraint. */
  void removed(Node node);

  /**
   * A firing tells a constraint. In plain mode the origin is null and the next activation is that
   * constraint. Otherwise it is the {@link Node#origin} that the constraint will have.
   */
  void told(long firing, @Nullable Object origin);

  /** A variable was bound. */
  void bound(Var variable);

  /** A rule's body, or the goal, failed. */
  void failed(RuleId rule);

  /** The stores changed other than by a rule: work was undone or redone. */
  void undone();
}
