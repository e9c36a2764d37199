package org.chr4j.runtime.smchr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.chr4j.runtime.sat.Cdcl;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;

/**
 * The choices in rule bodies. Each becomes a clause that the solver may later delete, and an
 * obligation that lasts as long as the firing. An atom that only rules made is decided only for an
 * open obligation; deciding all of them would make more atoms without end.
 */
final class Disjunctions {
  /** A choice being read: its finished alternatives, and those of the branch in progress. */
  private static final class Choice {
    final List<IntList> finished = new ArrayList<>();
    List<IntList> current = new ArrayList<>();
  }

  /** A clause whose literals before {@code bodyStart} are false. */
  private record Obligation(IntList clause, int bodyStart) {}

  private final Cdcl core;
  private final Atoms atoms;
  private final Reason reason;
  private final Deque<Choice> open = new ArrayDeque<>();
  private final List<Obligation> obligations = new ArrayList<>();
  private final IntList savedByLevel = new IntList();
  private final Map<Set<Integer>, Integer> conjunctions = new HashMap<>();

  /**
   * Hashes of the clauses added since the solver last deleted any. A collision loses only speed.
   */
  private final Set<Long> added = new HashSet<>();

  private final Set<Long> addedBinaries = new HashSet<>();
  private int reductions;

  /** The obligations before this one are met. */
  private int met;

  Disjunctions(Cdcl core, Atoms atoms, Reason reason) {
    this.core = core;
    this.atoms = atoms;
    this.reason = reason;
  }

  void begin() {
    open.push(new Choice());
  }

  void nextBranch() {
    Choice choice = open.element();
    choice.finished.addAll(choice.current);
    choice.current = new ArrayList<>(List.of(new IntList()));
  }

  void add(int literal) {
    open.element().current.forEach(conjunction -> conjunction.add(literal));
  }

  void dropBranch() {
    open.element().current.clear();
  }

  /**
   * Ends a choice; {@code alreadyTrue} is given each literal of an alternative that already holds.
   */
  boolean end(IntConsumer alreadyTrue) {
    Choice choice = open.pop();
    choice.finished.addAll(choice.current);
    if (open.isEmpty()) {
      return require(choice.finished, alreadyTrue);
    }
    List<IntList> product = new ArrayList<>();
    for (IntList before : open.element().current) {
      for (IntList alternative : choice.finished) {
        IntList both = IntList.of(before.toArray());
        both.addAll(alternative);
        product.add(both);
      }
    }
    open.element().current = product;
    return true;
  }

  private boolean require(List<IntList> alternatives, IntConsumer alreadyTrue) {
    for (IntList alternative : alternatives) {
      if (Arrays.stream(alternative.toArray()).allMatch(literal -> core.value(literal) > 0)) {
        Arrays.stream(alternative.toArray()).forEach(alreadyTrue);
        return true;
      }
    }
    int reasonSize = reason.falseLiterals.size();
    Set<Integer> undecided = new LinkedHashSet<>();
    for (IntList alternative : alternatives) {
      int literal = literalOf(alternative);
      if (core.value(literal) > 0) {
        reason.falseLiterals.truncate(reasonSize);
        return true;
      } else if (core.value(literal) < 0) {
        reason.falseLiterals.add(literal);
      } else {
        undecided.add(literal);
      }
    }
    boolean consistent = true;
    if (undecided.isEmpty()) {
      consistent = reason.contradict();
    } else if (undecided.size() == 1) {
      consistent = reason.conclude(undecided.iterator().next());
    } else {
      oblige(undecided);
    }
    reason.falseLiterals.truncate(reasonSize);
    return consistent;
  }

  /**
   * Returns a false literal of the conjunction if it has one, or else a literal that implies it.
   */
  private int literalOf(IntList conjunction) {
    Set<Integer> literals = new TreeSet<>();
    for (int literal : conjunction.toArray()) {
      if (core.value(literal) < 0) {
        return literal;
      }
      literals.add(literal);
    }
    return literals.size() == 1
        ? conjunction.get(0)
        : conjunctions.computeIfAbsent(literals, this::define);
  }

  private int define(Set<Integer> literals) {
    int name = atoms.auxiliary();
    for (int literal : literals) {
      atoms.addClause(IntList.of(Literals.not(name), literal));
    }
    return name;
  }

  private void oblige(Set<Integer> body) {
    IntList clause = IntList.of(reason.falseLiterals.toArray());
    body.forEach(clause::add);
    obligations.add(new Obligation(clause, reason.falseLiterals.size()));
    reason.log(clause);
    if (reductions != core.reductions()) {
      reductions = core.reductions();
      added.clear();
    }
    long hash = 0;
    for (int literal : clause.toArray()) {
      long mixed = (literal + 1) * 0x9E3779B97F4A7C15L;
      hash += (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    }
    if ((clause.size() == 2 ? addedBinaries : added).add(hash)) {
      core.addClause(IntList.of(clause.toArray()), true);
    }
  }

  /** Returns a literal that would meet the oldest open obligation, or reports that none can. */
  int decide() {
    for (; met < obligations.size(); met++) {
      Obligation obligation = obligations.get(met);
      int best = Literals.NONE;
      for (int i = obligation.bodyStart(); i < obligation.clause().size(); i++) {
        int literal = obligation.clause().get(i);
        if (best == Literals.NONE || core.value(literal) > core.value(best)) {
          best = literal;
        }
      }
      if (core.value(best) == 0) {
        return best;
      } else if (core.value(best) < 0) {
        core.contradict(obligation.clause());
        break;
      }
    }
    return Literals.NONE;
  }

  void openLevel() {
    savedByLevel.add(obligations.size());
    savedByLevel.add(met);
  }

  void backtrack(int level) {
    obligations.subList(savedByLevel.get(2 * level), obligations.size()).clear();
    met = savedByLevel.get(2 * level + 1);
    savedByLevel.truncate(2 * level);
  }

  /** Forgets everything that firings have left, at the top level. */
  void reset() {
    open.clear();
    obligations.clear();
    met = 0;
  }
}
