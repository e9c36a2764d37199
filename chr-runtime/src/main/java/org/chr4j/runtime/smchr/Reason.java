package org.chr4j.runtime.smchr;

import java.util.List;
import java.util.Objects;
import org.chr4j.runtime.engine.Evidence;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.sat.Cdcl;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The clause of the firing in progress: the negations of its heads and of the equations that it
 * read. It reaches the solver only with a body literal that is not true already, and then as a lazy
 * reason, so there is no history and nothing to collect. Only a clause of two literals that
 * concludes an atom of the goal is kept, as it then works in both directions and without matching.
 */
final class Reason extends Evidence {
  static final RuleId EQUALITY = new RuleId(-1, ProofLog.EQUALITY);

  /**
   * Why a variable is bound: an edge of the proof forest.
   *
   * @param near the side of the equation, or the part of one, that led to the variable
   * @param far its counterpart, which led to the value
   * @param opened the variables whose compound values unification had to enter to get there
   */
  record Edge(long time, int literal, Term near, Term far, @Nullable Opened opened) {}

  /** A list of variables that shares its tail. */
  record Opened(Term variable, @Nullable Opened rest) {}

  final IntList falseLiterals = new IntList();
  RuleId rule = EQUALITY;
  int heads;

  /** Not under a trace, which is to show the rule behind each literal. */
  boolean keepsClauses = true;

  private final Cdcl core;
  private final Atoms atoms;

  Reason(Cdcl core, Atoms atoms) {
    this.core = core;
    this.atoms = atoms;
  }

  void start(RuleId firing) {
    rule = firing;
    heads = 0;
    falseLiterals.truncate(0);
  }

  void because(int trueLiteral) {
    falseLiterals.add(Literals.not(trueLiteral));
  }

  /** Makes a literal that is not true follow from this reason; returns false at a conflict. */
  boolean conclude(int literal) {
    int size = falseLiterals.size();
    if (core.value(literal) < 0 || atoms.proof != null) {
      falseLiterals.add(literal);
      if (core.value(literal) < 0) {
        return contradict();
      }
      log(falseLiterals);
      falseLiterals.truncate(size);
    }
    // Keeping the clauses for atoms that only rules make would bring back bounds long superseded.
    Proposition atom = atoms.of(literal);
    if (!(keepsClauses
        && atom != null
        && atom.inGoal
        && core.implyByNewBinary(literal, falseLiterals))) {
      core.imply(literal, falseLiterals);
    }
    return true;
  }

  /** Reports that this reason cannot hold. Returns false. */
  boolean contradict() {
    log(falseLiterals);
    core.contradict(falseLiterals);
    return false;
  }

  void log(IntList clause) {
    if (atoms.proof != null) {
      atoms.proof.generated(clause.toDimacs(), rule.name(), heads);
    }
  }

  /**
   * The newest binding between two terms is the equation that joined them; what lies on either side
   * of it is older. This yields no redundant equation (Nieuwenhuis and Oliveras, "Proof-Producing
   * Congruence Closure").
   */
  @Override
  protected void explain(Term a, List<Cell> fromA, Term b, List<Cell> fromB) {
    Edge onA = last(fromA);
    Edge onB = last(fromB);
    boolean fromLeft = onB == null || (onA != null && onA.time() > onB.time());
    Edge edge = Objects.requireNonNull(fromLeft ? onA : onB);
    because(edge.literal());
    require(fromLeft ? a : b, edge.near());
    require(edge.far(), fromLeft ? b : a);
    for (Opened opened = edge.opened(); opened != null; opened = opened.rest()) {
      require(opened.variable(), opened.variable().deref());
    }
  }

  /** Only an unbound variable is ever bound, so the last binding of a path is its newest. */
  private static @Nullable Edge last(List<Cell> path) {
    return path.isEmpty() ? null : (Edge) path.get(path.size() - 1).reason();
  }
}
