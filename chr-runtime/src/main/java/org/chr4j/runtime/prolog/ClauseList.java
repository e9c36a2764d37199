package org.chr4j.runtime.prolog;

import java.util.Arrays;
import java.util.List;
import org.chr4j.runtime.term.Term;

/**
 * Clauses in order. A slot that has been filled is never written again, so a call that holds the
 * array and a range sees the clauses as they were when it began: the logical update view.
 */
final class ClauseList {
  private Clause[] clauses = {};
  private int start;
  private int end;

  /** The slots from here to {@link #start} hold erased clauses, which older calls still see. */
  private int floor;

  private int erased;

  int size() {
    return end - start - erased;
  }

  void add(Clause clause, boolean first) {
    // A stack has to step over the erased slots again and again, so they must stay few.
    if (first ? floor == 0 || start - floor > 2 + Math.sqrt(size()) : end == clauses.length) {
      repack(first);
    }
    if (first) {
      erased += start - floor;
      start = --floor;
    }
    clauses[first ? start : end++] = clause;
  }

  /** Hears that one of its clauses has been erased. */
  void noteErased() {
    erased++;
    while (start < end && clauses[start].isErased()) {
      start++;
      erased--;
    }
    if (erased + start - floor > size() + 2) {
      repack(false);
    }
  }

  Candidates candidates(Term[] arguments, long generation) {
    return new Candidates(clauses, start, end, arguments, generation);
  }

  List<Clause> live() {
    return Arrays.stream(clauses, start, end).filter(clause -> !clause.isErased()).toList();
  }

  private void repack(boolean roomInFront) {
    int size = size();
    int front = roomInFront || floor > 0 ? size / 2 + 1 : 0;
    Clause[] packed = new Clause[front + size + size / 2 + 1];
    int next = front;
    for (int i = start; i < end; i++) {
      if (!clauses[i].isErased()) {
        packed[next++] = clauses[i];
      }
    }
    clauses = packed;
    start = front;
    floor = front;
    end = next;
    erased = 0;
  }
}
