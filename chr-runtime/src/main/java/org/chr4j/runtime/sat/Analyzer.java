package org.chr4j.runtime.sat;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * Learns from a conflict: resolves back to the first unique implication point, then drops each
 * literal that the others imply.
 */
final class Analyzer {
  private static final byte UNSEEN = 0;

  /** In the clause, or implied by what is. */
  private static final byte COVERED = 1;

  private static final byte NEEDED = 2;

  /** The learned clause: first the asserting literal, then one of the highest other level. */
  final IntList learned = new IntList();

  private final Assignment assignment;
  private final Clauses clauses;
  private final VariableOrder order;
  private final ObjIntConsumer<IntList> explainer;
  private final IntList explanation = new IntList();
  private final IntList explained = new IntList();
  private final IntList marked = new IntList();
  private final IntList stack = new IntList();
  private final int[] single = new int[1];
  private byte[] marks = new byte[0];
  private int[] levelStamps = new int[0];
  private int stamp;

  // The false literals of the reason loaded last are source[from] to source[to - 1].
  private int[] source = single;
  private int from;
  private int to;

  Analyzer(
      Assignment assignment,
      Clauses clauses,
      VariableOrder order,
      ObjIntConsumer<IntList> explainer) {
    this.explainer = explainer;
    this.assignment = assignment;
    this.clauses = clauses;
    this.order = order;
  }

  void grow(int capacity) {
    marks = Arrays.copyOf(marks, capacity);
  }

  /** Learns a clause from a conflict with a literal on the present level; returns its glue. */
  int analyze(IntList conflict, int now) {
    learned.truncate(0);
    learned.add(Literals.NONE);
    source = conflict.items;
    from = 0;
    to = conflict.size;
    int open = 0;
    int index = assignment.size;
    int literal;
    while (true) {
      open += absorbReason();
      do {
        literal = assignment.trail[--index];
      } while (marks[literal >> 1] == UNSEEN);
      marks[literal >> 1] = UNSEEN;
      if (--open == 0) {
        break;
      }
      int reason = reasonOf(literal >> 1);
      load(reason);
      if (reason >= 0) {
        clauses.data[reason + Clauses.USED] = now;
      }
    }
    learned.items[0] = literal ^ 1;
    int glue = stampLevels();
    minimise();
    clearMarks();
    for (int i = 2; i < learned.size; i++) {
      if (assignment.levelOf(learned.get(i)) > assignment.levelOf(learned.get(1))) {
        learned.swap(1, i);
      }
    }
    return glue;
  }

  /** Returns the decisions, all of them assumptions, that made an assumption false, with it. */
  IntList blame(int assumption) {
    IntList core = IntList.of(assumption);
    mark(assumption >> 1, COVERED);
    for (int i = assignment.size - 1; i >= 0 && assignment.levelOf(assignment.trail[i]) > 0; i--) {
      int literal = assignment.trail[i];
      if (marks[literal >> 1] == UNSEEN) {
        continue;
      }
      if (assignment.reasons[literal >> 1] == Assignment.DECISION) {
        core.add(literal);
      } else {
        load(reasonOf(literal >> 1));
        for (int k = from; k < to; k++) {
          mark(source[k] >> 1, COVERED);
        }
      }
    }
    clearMarks();
    return core;
  }

  /** Adds the loaded reason to the clause; returns how many new literals are of this level. */
  private int absorbReason() {
    int current = 0;
    for (int k = from; k < to; k++) {
      int literal = source[k];
      int level = assignment.levelOf(literal);
      if (marks[literal >> 1] == UNSEEN && level > 0) {
        order.bump(literal >> 1);
        if (level == assignment.level()) {
          marks[literal >> 1] = COVERED;
          current++;
        } else {
          mark(literal >> 1, COVERED);
          learned.add(literal);
        }
      }
    }
    return current;
  }

  private int stampLevels() {
    if (levelStamps.length <= assignment.level()) {
      levelStamps = Arrays.copyOf(levelStamps, 2 * assignment.level() + 1);
    }
    stamp++;
    int levels = 0;
    for (int i = 0; i < learned.size; i++) {
      int level = assignment.levelOf(learned.get(i));
      levels += levelStamps[level] == stamp ? 0 : 1;
      levelStamps[level] = stamp;
    }
    return levels;
  }

  private void minimise() {
    int kept = 1;
    for (int i = 1; i < learned.size; i++) {
      int literal = learned.get(i);
      if (assignment.reasons[literal >> 1] == Assignment.DECISION || !isImplied(literal >> 1)) {
        learned.items[kept++] = literal;
      }
    }
    learned.truncate(kept);
  }

  /** Walks the variable's reasons depth first; the stack holds variables and places in reasons. */
  private boolean isImplied(int root) {
    stack.truncate(0);
    int variable = root;
    load(reasonOf(variable));
    int k = from;
    while (true) {
      if (k == to) {
        if (stack.size == 0) {
          return true;
        }
        mark(variable, COVERED);
        k = stack.pop();
        variable = stack.pop();
        load(reasonOf(variable));
        continue;
      }
      int cause = source[k++] >> 1;
      int level = assignment.levels[cause];
      if (level == 0 || marks[cause] == COVERED) {
        continue;
      }
      stack.add(variable);
      stack.add(k);
      if (marks[cause] == NEEDED
          || assignment.reasons[cause] == Assignment.DECISION
          || levelStamps[level] != stamp) {
        for (int i = 2; i < stack.size; i += 2) {
          mark(stack.get(i), NEEDED);
        }
        return false;
      }
      variable = cause;
      load(reasonOf(variable));
      k = from;
    }
  }

  /** Asks for a deferred reason. It is kept only for this analysis, as it may outlive its level. */
  private int reasonOf(int variable) {
    if (assignment.reasons[variable] == Assignment.DEFERRED) {
      int positive = Literals.positive(variable);
      explainer.accept(explanation, assignment.values[positive] > 0 ? positive : positive ^ 1);
      assignment.reasons[variable] = assignment.lazyReason(explanation);
      explained.add(variable);
    }
    return assignment.reasons[variable];
  }

  private void load(int reason) {
    if (reason >= 0) {
      source = clauses.data;
      from = reason + Clauses.HEADER + 1;
      to = clauses.next(reason);
    } else if (Assignment.isBinary(reason)) {
      single[0] = Assignment.payload(reason);
      source = single;
      from = 0;
      to = 1;
    } else {
      source = assignment.lazyReasons.items;
      from = Assignment.payload(reason) + 1;
      to = from + source[from - 1];
    }
  }

  private void mark(int variable, byte mark) {
    marks[variable] = mark;
    marked.add(variable);
  }

  private void clearMarks() {
    while (explained.size > 0) {
      assignment.reasons[explained.pop()] = Assignment.DEFERRED;
    }
    while (marked.size > 0) {
      marks[marked.pop()] = UNSEEN;
    }
  }
}
