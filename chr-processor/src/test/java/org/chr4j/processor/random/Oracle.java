package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches the orders that the semantics leaves open for one in which the interpreter does exactly
 * what a compiled handler did. Each try runs the session again, with the last open decision
 * changed.
 */
final class Oracle {
  private static final int MOST_TRIES = 100;
  private static final long MOST_EFFORT = 100_000;

  enum Verdict {
    ALLOWED,
    FORBIDDEN,
    /** Equal constraints made too many orders look alike. */
    UNDECIDED
  }

  private record Decision(int taken, int options) {}

  private static final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Mismatch() {
      super(null, null, false, false);
    }
  }

  private final List<Call> calls;
  private final List<Outcome> observed;
  private final List<Decision> decisions = new ArrayList<>();
  private int decided;
  private int call;
  private int notes;
  private int furthest = -1;
  private String complaint = "";

  Oracle(List<Call> calls, List<Outcome> observed) {
    this.calls = calls;
    this.observed = observed;
  }

  Verdict judge(Rules rules) {
    long enough = rules.effort() + MOST_EFFORT;
    for (int tries = 0; tries < MOST_TRIES && rules.effort() < enough; tries++) {
      try {
        replay(new Interpreter(rules, this));
        return Verdict.ALLOWED;
      } catch (Mismatch mismatch) {
        if (!changeLastDecision()) {
          return Verdict.FORBIDDEN;
        }
      }
    }
    return Verdict.UNDECIDED;
  }

  /** Describes where the try that got furthest went wrong. */
  String complaint() {
    return complaint;
  }

  /** Picks an option; null, for none, comes last. */
  <T> @Nullable T choose(List<T> options, boolean orNone) {
    int count = options.size() + (orNone ? 1 : 0);
    if (count == 0) {
      throw mismatch("must fire another rule instance");
    }
    if (count > 1 && decided == decisions.size()) {
      decisions.add(new Decision(0, count));
    }
    int taken = count == 1 ? 0 : decisions.get(decided++).taken();
    return taken < options.size() ? options.get(taken) : null;
  }

  boolean expectsNote(String text) {
    List<String> expected = observed.get(call).notes();
    return notes < expected.size() ? expected.get(notes).equals(text) : notes == Call.MOST_NOTES;
  }

  boolean expectsEnding(Outcome.Ending ending) {
    return notes == observed.get(call).notes().size() && ending == observed.get(call).ending();
  }

  void note(String text) {
    if (!expectsNote(text)) {
      throw mismatch("notes " + text);
    }
    if (notes == Call.MOST_NOTES) {
      throw new Outcome.Stop(Outcome.Ending.EXCEPTION);
    }
    notes++;
  }

  private void replay(Interpreter interpreter) {
    decided = 0;
    for (call = 0; call < calls.size(); call++) {
      notes = 0;
      int first = decided;
      Outcome.Ending ending = interpreter.make(calls.get(call));
      if (!expectsEnding(ending) || !interpreter.state().equals(observed.get(call).state())) {
        throw mismatch("ends in " + ending + " with " + interpreter.state());
      }
      if (ending != Outcome.Ending.SUCCESS || calls.get(call).kind() == Call.Kind.ENUMERATE) {
        // Nothing later depends on how a call that was undone went.
        decisions.subList(first, decided).replaceAll(one -> new Decision(one.taken(), 0));
      }
    }
  }

  private boolean changeLastDecision() {
    while (!decisions.isEmpty()) {
      Decision last = decisions.remove(decisions.size() - 1);
      if (last.taken() + 1 < last.options()) {
        return decisions.add(new Decision(last.taken() + 1, last.options()));
      }
    }
    return false;
  }

  private Mismatch mismatch(String instead) {
    int progress = call * (Call.MOST_NOTES + 1) + notes;
    if (progress > furthest) {
      furthest = progress;
      complaint = "in call " + call + ", after " + notes + " notes, the interpreter " + instead;
    }
    return new Mismatch();
  }
}
