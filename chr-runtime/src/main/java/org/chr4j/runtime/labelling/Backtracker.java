package org.chr4j.runtime.labelling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.LimitExceededException.Reason;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.jspecify.annotations.Nullable;

/**
 * One search. A conflict rules out the value of its latest decision for as long as its other
 * decisions stand, and a choice with no value left is a conflict of all that ruled them out. The
 * three kinds of backtracking differ only in whom they blame and in what else they take back.
 */
final class Backtracker {
  private final AdaptiveHandler handler;
  private final List<Choice> choices;
  private final Backtracking backtracking;
  private final long maxSteps;

  /** The label of each choice. */
  private final int[] labels;

  /** For each alternative of each choice, what last ruled it out. */
  private final @Nullable Nogood[][] ruledOut;

  /** The decisions that stand, earliest first. */
  private final List<Decision> path = new ArrayList<>();

  private final Map<Integer, Decision> byLabel = new HashMap<>();

  /** The choices before this one are decided or settled. */
  private int cursor;

  /** The choice whose value was just ruled out, or -1. */
  private int reopened = -1;

  private long steps;
  private long backtracks;

  Backtracker(
      AdaptiveHandler handler, List<Choice> choices, Backtracking backtracking, long maxSteps) {
    this.handler = handler;
    this.choices = choices;
    this.backtracking = backtracking;
    this.maxSteps = maxSteps;
    // Far from the small numbers that callers may go on to use.
    Set<Integer> used = handler.assumedLabels();
    this.labels =
        IntStream.iterate(Integer.MIN_VALUE, label -> label + 1)
            .filter(label -> !used.contains(label))
            .limit(choices.size())
            .toArray();
    this.ruledOut = new Nogood[choices.size()][];
    for (int i = 0; i < ruledOut.length; i++) {
      ruledOut[i] = new Nogood[choices.get(i).alternatives().size()];
    }
  }

  Outcome solve() {
    try {
      return search();
    } catch (RuntimeException cause) {
      withdrawAfter(cause);
      throw cause;
    }
  }

  private Outcome search() {
    while (true) {
      Nogood conflict;
      if (handler.isConsistent()) {
        int choice = nextChoice();
        if (choice == choices.size()) {
          return new Outcome(
              true, new TreeSet<>(byLabel.keySet()), new TreeSet<>(), steps, backtracks);
        }
        conflict = decide(choice);
      } else {
        conflict = explanation();
      }
      if (conflict != null && !backtrack(conflict)) {
        retract(path);
        return new Outcome(false, new TreeSet<>(), conflict.assumptions, steps, backtracks);
      }
    }
  }

  private int nextChoice() {
    if (reopened >= 0 && isOpen(reopened)) {
      return reopened;
    }
    while (cursor < choices.size() && !isOpen(cursor)) {
      cursor++;
    }
    return cursor;
  }

  private boolean isOpen(int choice) {
    return !byLabel.containsKey(labels[choice]) && !choices.get(choice).settled().getAsBoolean();
  }

  /** Tells the first value that is not ruled out, or returns why there is none. */
  private @Nullable Nogood decide(int choice) {
    reopened = -1;
    @Nullable Nogood[] reasons = ruledOut[choice];
    for (int alternative = 0; alternative < reasons.length; alternative++) {
      Nogood reason = reasons[alternative];
      if (reason == null || !reason.applies()) {
        tell(choice, alternative);
        return null;
      }
    }
    Nogood deadEnd = new Nogood();
    for (Nogood reason : reasons) {
      deadEnd.addAll(Objects.requireNonNull(reason));
    }
    return deadEnd;
  }

  private void tell(int choice, int alternative) {
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitExceededException(Reason.INTERRUPT, "the labelling was interrupted");
    }
    if (steps == maxSteps) {
      throw new LimitExceededException(
          Reason.STEPS, "the labelling needs more than " + maxSteps + " steps");
    }
    Decision decision = new Decision(choice, alternative, labels[choice], ++steps);
    path.add(decision);
    byLabel.put(decision.label, decision);
    choices.get(choice).alternatives().get(alternative).accept(decision.label);
  }

  private Nogood explanation() {
    Nogood conflict = new Nogood();
    for (Integer label : handler.explanation()) {
      Decision decision = byLabel.get(label);
      if (decision == null) {
        conflict.assumptions.add(label);
      } else {
        conflict.decisions.add(decision);
      }
    }
    return conflict;
  }

  /** Takes back the culprit of a conflict; returns false if no decision is to blame. */
  private boolean backtrack(Nogood conflict) {
    if (backtracking == Backtracking.CHRONOLOGICAL) {
      // The last is the culprit, and its value stays ruled out only while the one before stands.
      conflict.decisions.addAll(path.subList(Math.max(0, path.size() - 2), path.size()));
    }
    Decision culprit = conflict.decisions.pollLast();
    if (culprit == null) {
      return false;
    }
    int at = path.lastIndexOf(culprit);
    boolean dynamic = backtracking == Backtracking.DYNAMIC;
    retract(path.subList(at, dynamic ? at + 1 : path.size()));
    ruledOut[culprit.choice][culprit.alternative] = conflict;
    reopened = culprit.choice;
    // Out of order, a decision may have settled any choice; in order, only later ones.
    cursor = dynamic ? 0 : culprit.choice;
    backtracks++;
    return true;
  }

  private void retract(List<Decision> partOfPath) {
    handler.delete(partOfPath.stream().map(decision -> decision.label).toList());
    for (Decision decision : partOfPath) {
      decision.stands = false;
      byLabel.remove(decision.label);
    }
    partOfPath.clear();
  }

  /** A deletion runs rules, which an interrupt would stop, so that is held back meanwhile. */
  private void withdrawAfter(RuntimeException cause) {
    boolean interrupted = Thread.interrupted();
    try {
      retract(path);
    } catch (RuntimeException second) {
      cause.addSuppressed(
          new IllegalStateException(
              "the decisions " + new TreeSet<>(byLabel.keySet()) + " could not be deleted",
              second));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
