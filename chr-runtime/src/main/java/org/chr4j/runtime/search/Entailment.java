package org.chr4j.runtime.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.store.Delta;
import org.chr4j.runtime.store.Mark;
import org.chr4j.runtime.store.Store;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The last step of an entailment check: it fails unless the goal has left the stores as they were.
 * The method is that of Schrijvers, Demoen, Duck, Stuckey and Frühwirth, "Automatic Implication
 * Checking for CHR Constraints".
 */
final class Entailment extends Task {
  /** A constraint up to identity of terms. */
  private record Key(Store<?> store, Term term) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && key.store == store && Terms.identical(key.term, term);
    }

    @Override
    public int hashCode() {
      return Terms.hash(term);
    }
  }

  final Mark mark;
  private final Program program;

  Entailment(Program program, Mark mark) {
    this.program = program;
    this.mark = mark;
  }

  /** Returns whether a program takes part in the check, as opposed to lying above or beside it. */
  boolean involves(Program other) {
    return other == program || program.used().contains(other);
  }

  @Override
  public boolean run(Engine engine) {
    Delta delta = engine.trail.since(mark);
    Map<Key, Integer> balance = new HashMap<>();
    count(delta.added(), 1, balance);
    count(delta.removed(), -1, balance);
    return balance.isEmpty() || ((PlainEngine) engine).fail(RuleId.GOAL);
  }

  private static void count(List<Delta.Entry> entries, int sign, Map<Key, Integer> balance) {
    for (Delta.Entry entry : entries) {
      if (((CallStore<?>) entry.store()).countsForEntailment()) {
        Key key = new Key(entry.store(), entry.node().toTerm());
        if (balance.merge(key, sign, Integer::sum) == 0) {
          balance.remove(key);
        }
      }
    }
  }
}
