package org.chr4j.runtime.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** One thing that happened while rules ran. Each prints as a line of a log. */
public sealed interface TraceEvent {
  /**
   * A constraint entered the store and starts to look for rules.
   *
   * @param firing the number of the firing that told it, or 0 if none did
   */
  record Activation(Snapshot constraint, long firing) implements TraceEvent {
    @Override
    public String toString() {
      return "activate " + constraint;
    }
  }

  /** A stored constraint looks for rules again, as one of its variables has changed. */
  record Waking(Snapshot constraint) implements TraceEvent {
    @Override
    public String toString() {
      return "wake " + constraint;
    }
  }

  /**
   * A rule fired.
   *
   * @param number counts the handler's firings from 1
   * @param ruleIndex the rule's place among the handler's rules, from 0
   * @param match the text of the value of each named variable of the heads
   */
  record Firing(
      long number,
      String rule,
      int ruleIndex,
      List<Snapshot> kept,
      List<Snapshot> removed,
      Map<String, String> match)
      implements TraceEvent {
    /** Returns the kept constraints followed by the removed ones. */
    public List<Snapshot> heads() {
      List<Snapshot> heads = new ArrayList<>(kept);
      heads.addAll(removed);
      return Collections.unmodifiableList(heads);
    }

    @Override
    public String toString() {
      return "fire " + rule + " on " + join(heads());
    }
  }

  /** The last firing removed a constraint; or, in SAT mode, a binding made it a duplicate. */
  record Removal(Snapshot constraint) implements TraceEvent {
    @Override
    public String toString() {
      return "remove " + constraint;
    }
  }

  /**
   * A variable was bound.
   *
   * @param text the equation as it read at that moment
   * @param changed the stored constraints that contain the variable, as they now read
   */
  record Binding(Var variable, Term value, String text, List<Snapshot> changed)
      implements TraceEvent {
    @Override
    public String toString() {
      return "bind " + text;
    }
  }

  /**
   * A body or a goal failed; in SAT mode, a conflict.
   *
   * @param rule the rule's name, or a phrase such as {@code the goal} if no rule is at fault
   */
  record Failure(String rule) implements TraceEvent {
    @Override
    public String toString() {
      return "fail in " + rule;
    }
  }

  /**
   * The store changed other than by a rule: by backtracking, a rollback, a backjump or the deletion
   * of a label, or because a search returned to a branch that it had left.
   *
   * @param dropped the constraints that left the store
   * @param restored those that came back
   * @param changed those that stayed and read differently, as bindings changed
   */
  record Undoing(List<Snapshot> dropped, List<Snapshot> restored, List<Snapshot> changed)
      implements TraceEvent {
    boolean isEmpty() {
      return dropped.isEmpty() && restored.isEmpty() && changed.isEmpty();
    }

    @Override
    public String toString() {
      return "undo"
          + (dropped.isEmpty() ? "" : "; drop " + join(dropped))
          + (restored.isEmpty() ? "" : "; restore " + join(restored))
          + (changed.isEmpty() ? "" : "; now " + join(changed));
    }
  }

  private static String join(List<Snapshot> constraints) {
    return constraints.stream().map(Snapshot::toString).collect(Collectors.joining(", "));
  }
}
