package org.chr4j.processor.diagnostic;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The problems of one class. A problem that several modes have is kept once. */
public final class Problems {
  private final Set<Problem> problems = new LinkedHashSet<>();
  private int errors;

  /** Adds a problem. */
  public void add(Problem problem) {
    problems.add(problem);
    errors += problem.message().severity() == Message.Severity.ERROR ? 1 : 0;
  }

  /** Runs an action, and takes in its rejection. Returns whether it ran to its end. */
  public boolean attempt(Runnable action) {
    try {
      action.run();
      return true;
    } catch (Rejection rejection) {
      Problem problem = rejection.problem();
      if (problem != null) {
        add(problem);
      }
      return false;
    }
  }

  /** Returns how many errors have been added, repeats included. */
  public int errorCount() {
    return errors;
  }

  /** Returns whether any problem is an error. */
  public boolean hasErrors() {
    return errors > 0;
  }

  /** Returns the problems in the order of the text. */
  public List<Problem> inOrder() {
    return problems.stream()
        .sorted(
            Comparator.<Problem>comparingInt(problem -> problem.place().source().annotation())
                .thenComparingInt(problem -> problem.place().start()))
        .toList();
  }
}
