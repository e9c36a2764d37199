package org.chr4j.processor.reasoning.theory;

import java.util.List;
import org.chr4j.runtime.term.Term;

/**
 * A way to apply a rule.
 *
 * @param ids the constraints that fill its heads
 * @param body its body under the match
 */
public record Firing(TermRule rule, List<Integer> ids, Term body) {
  /** Returns what the history records of it. */
  public State.Token token() {
    return new State.Token(rule.index(), ids);
  }

  /** Returns whether it removes a constraint. */
  public boolean removes(int id) {
    return ids.contains(id) && rule.heads().get(ids.indexOf(id)).removed();
  }
}
