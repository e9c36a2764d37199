package org.chr4j.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The clauses of a proof so far, and plain unit propagation on them. */
final class ProvedClauses {
  private final List<int[]> clauses = new ArrayList<>();
  private int variables;

  void keep(int[] clause) {
    Arrays.stream(clause).forEach(literal -> variables = Math.max(variables, Math.abs(literal)));
    clauses.add(Arrays.stream(clause).distinct().toArray());
  }

  /** Keeps a clause that must follow from the others by unit propagation. */
  void derive(int[] clause) {
    if (!propagatesToConflict(Arrays.stream(clause).map(literal -> -literal).toArray())) {
      throw new AssertionError("the learned clause " + Arrays.toString(clause) + " is unfounded");
    }
    keep(clause);
  }

  boolean hasEmpty() {
    return clauses.stream().anyMatch(clause -> clause.length == 0);
  }

  boolean propagatesToConflict(int[] assumed) {
    int highest = Math.max(variables, Arrays.stream(assumed).map(Math::abs).max().orElse(0));
    boolean[] isTrue = new boolean[2 * highest + 1];
    for (int literal : assumed) {
      if (isTrue[highest - literal]) {
        return true;
      }
      isTrue[highest + literal] = true;
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int[] clause : clauses) {
        int open = 0;
        int last = 0;
        for (int literal : clause) {
          if (!isTrue[highest - literal]) {
            open++;
            last = literal;
          }
        }
        if (open == 0) {
          return true;
        } else if (open == 1 && !isTrue[highest + last]) {
          isTrue[highest + last] = true;
          changed = true;
        }
      }
    }
    return false;
  }
}
