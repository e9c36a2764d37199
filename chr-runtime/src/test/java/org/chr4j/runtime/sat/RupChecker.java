package org.chr4j.runtime.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Replays a proof by reverse unit propagation. It shares neither code nor method with the solver:
 * it has occurrence lists instead of watches, and starts afresh for every clause.
 */
final class RupChecker implements ClauseListener {
  private final List<int[]> shortClauses = new ArrayList<>();
  private final Map<Integer, List<int[]>> occurrences = new HashMap<>();
  private int variables;
  private int[] lastLearned;
  private boolean refuted;

  @Override
  public void given(int[] clause) {
    int[] distinct = Arrays.stream(clause).distinct().toArray();
    if (distinct.length < 2) {
      shortClauses.add(distinct);
    }
    for (int literal : distinct) {
      variables = Math.max(variables, Math.abs(literal));
      occurrences.computeIfAbsent(literal, key -> new ArrayList<>()).add(distinct);
    }
  }

  @Override
  public void learned(int[] clause) {
    if (!implies(clause)) {
      throw new AssertionError(Arrays.toString(clause) + " does not follow by unit propagation");
    }
    given(clause);
    lastLearned = clause;
    refuted |= clause.length == 0;
  }

  /** Whether the proof has ended in the negation of a core; for none, in the empty clause. */
  boolean refutes(int... core) {
    return core.length == 0
        ? refuted
        : Arrays.equals(lastLearned, Arrays.stream(core).map(literal -> -literal).toArray());
  }

  private boolean implies(int[] clause) {
    int highest = Arrays.stream(clause).map(Math::abs).reduce(variables, Math::max);
    Propagation propagation = new Propagation(highest);
    for (int literal : clause) {
      if (propagation.fails(new int[] {-literal})) {
        return true;
      }
    }
    if (shortClauses.stream().anyMatch(propagation::fails)) {
      return true;
    }
    for (int i = 0; i < propagation.size; i++) {
      for (int[] other : occurrences.getOrDefault(-propagation.queue[i], List.of())) {
        if (propagation.fails(other)) {
          return true;
        }
      }
    }
    return false;
  }

  private static final class Propagation {
    final int[] queue;
    int size;
    private final boolean[] holds;
    private final int zero;

    Propagation(int variables) {
      queue = new int[variables];
      holds = new boolean[2 * variables + 1];
      zero = variables;
    }

    /** Returns whether the clause is false. If it is unit, makes it true. */
    boolean fails(int[] clause) {
      int open = 0;
      for (int literal : clause) {
        if (!holds[zero - literal]) {
          if (open != 0 || holds[zero + literal]) {
            return false;
          }
          open = literal;
        }
      }
      if (open != 0) {
        holds[zero + open] = true;
        queue[size++] = open;
      }
      return open == 0;
    }
  }
}
