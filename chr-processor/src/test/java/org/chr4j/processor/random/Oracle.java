package org.chr4j.processor.random;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Searches the orders that the semantics leaves open for one in which the interpreter does exactly
 * what a compiled handler did. Each try changes the last open decision, and runs the session again
 * from the call that made it.
 */
final class Oracle {
  private static final int MOST_TRIES = 400;
  private static final long MOST_EFFORT = 150_000;

  enum Verdict {
    ALLOWED,
    FORBIDDEN,
    /** Equal constraints made too many orders look alike. */
    UNDECIDED
  }

  private record Decision(int call, int taken, int options) {}

  private record Start(Interpreter.State state, int decided) {}

  private static final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Mismatch() {
      super(null, null, false, false);
    }
  }

  private final List<Call> calls;
  private final List<Outcome> observed;
  private final boolean oldestFirst;
  private final List<Decision> decisions = new ArrayList<>();
  private final Map<Integer, Start> starts = new HashMap<>();
  private int decided;
  private int call;
  private int notes;
  private int furthest = -1;
  private String complaint = "";

  /** Which partners are tried first changes how long the search takes, and nothing else. */
  Oracle(List<Call> calls, List<Outcome> observed, boolean oldestFirst) {
    this.calls = calls;
    this.observed = observed;
    this.oldestFirst = oldestFirst;
  }

  /** A session whose store grows too large is judged as far as the interpreter gets. */
  Verdict judge(Rules rules) {
    Interpreter interpreter = new Interpreter(rules, this);
    starts.put(0, new Start(interpreter.save(), 0));
    rules.effort.allow(MOST_EFFORT);
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      try {
        replay(interpreter);
        return Verdict.ALLOWED;
      } catch (Effort.Exhausted exhausted) {
        return progress() > furthest ? Verdict.ALLOWED : Verdict.UNDECIDED;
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

  /** Returns how many calls the try that got furthest began. */
  int callsReached() {
    return furthest / (Call.MOST_NOTES + 1) + 1;
  }

  <T> List<T> arrange(List<T> newestFirst) {
    return oldestFirst ? Lists.reverse(newestFirst) : newestFirst;
  }

  /** Picks an option; null, for none, comes last. */
  <T> @Nullable T choose(List<T> options, boolean orNone) {
    int count = options.size() + (orNone ? 1 : 0);
    if (count == 0) {
      throw mismatch("must fire another rule instance");
    }
    if (count > 1 && decided == decisions.size()) {
      decisions.add(new Decision(call, 0, count));
    }
    int taken = count == 1 ? 0 : decisions.get(decided++).taken();
    return taken < options.size() ? options.get(taken) : null;
  }

  /** Returns how many other notes come before the next such one; very many if none comes. */
  int notesBefore(String text) {
    List<String> expected = observed.get(call).notes();
    int index = expectsNote(text) ? 0 : expected.subList(notes, expected.size()).indexOf(text);
    return index < 0 ? Integer.MAX_VALUE : index;
  }

  private boolean expectsNote(String text) {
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

  /** Returns the exception that ends this try. */
  RuntimeException mismatch(String instead) {
    if (progress() > furthest) {
      furthest = progress();
      complaint = "in call " + call + ", after " + notes + " notes, the interpreter " + instead;
    }
    return new Mismatch();
  }

  private void replay(Interpreter interpreter) {
    Start start = Objects.requireNonNull(starts.get(call));
    interpreter.restore(start.state());
    decided = start.decided();
    for (; call < calls.size(); call++) {
      notes = 0;
      int first = decided;
      starts.put(call, new Start(interpreter.save(), first));
      Outcome.Ending ending = interpreter.make(calls.get(call));
      if (!expectsEnding(ending) || !interpreter.state().equals(observed.get(call).state())) {
        throw mismatch("ends in " + ending + " with " + interpreter.state());
      }
      if (ending != Outcome.Ending.SUCCESS || calls.get(call).kind() == Call.Kind.ENUMERATE) {
        // Nothing later depends on how a call that was undone went.
        decisions.subList(first, decided).replaceAll(one -> new Decision(call, one.taken(), 0));
      }
    }
  }

  private boolean changeLastDecision() {
    while (!decisions.isEmpty()) {
      Decision last = decisions.remove(decisions.size() - 1);
      if (last.taken() + 1 < last.options()) {
        call = last.call();
        return decisions.add(new Decision(call, last.taken() + 1, last.options()));
      }
    }
    return false;
  }

  private int progress() {
    return call * (Call.MOST_NOTES + 1) + notes;
  }
}
