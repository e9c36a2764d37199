package org.chr4j.runtime.smchr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.runtime.sat.Cdcl;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;
import org.chr4j.runtime.store.Cells;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** The propositional variables of a solver, and what they stand for. */
final class Atoms {
  /** The literal of a variable that is always true. */
  static final int TRUE = Literals.positive(0);

  static final int FALSE = Literals.not(TRUE);

  @Nullable ProofLog proof;

  private final Cdcl core;
  private final List<@Nullable Proposition> byVariable = new ArrayList<>();
  private final Map<List<Term>, EqualityAtom> equalities = new HashMap<>();
  private final Map<Var, BooleanAtom> booleans = new HashMap<>();

  Atoms(Cdcl core) {
    this.core = core;
    core.addClause(IntList.of(auxiliary()), false);
  }

  /** Returns the positive literal of a new variable that stands for nothing. */
  int auxiliary() {
    byVariable.add(null);
    return Literals.positive(core.newVariable());
  }

  <P extends Proposition> P declare(P proposition) {
    proposition.literal = Literals.positive(core.newVariable());
    byVariable.add(proposition);
    report(proposition);
    return proposition;
  }

  @Nullable Proposition of(int literal) {
    return byVariable.get(Literals.variable(literal));
  }

  /** Returns the literal of an equation, which is the same either way round. */
  int equality(Term a, Term b) {
    if (a.equals(b)) {
      return TRUE;
    }
    if (!Cells.occurIn(a) && !Cells.occurIn(b)) {
      return FALSE;
    }
    EqualityAtom atom = equalities.get(List.of(b, a));
    return atom != null
        ? atom.literal
        : equalities.computeIfAbsent(List.of(a, b), key -> declare(new EqualityAtom(a, b))).literal;
  }

  /** Returns the literal of a logical variable that a formula uses as a Boolean one. */
  int truthOf(Var variable) {
    return booleans.computeIfAbsent(variable, key -> declare(new BooleanAtom(key))).literal;
  }

  /** Adds a clause for good. */
  void addClause(IntList clause) {
    if (proof != null) {
      proof.given(clause.toDimacs());
    }
    core.addClause(clause, false);
  }

  void startProof(ProofLog log) {
    proof = log;
    core.setProof(log);
    log.given(IntList.of(TRUE).toDimacs());
    for (Proposition proposition : byVariable) {
      if (proposition != null) {
        report(proposition);
      }
    }
  }

  private void report(Proposition proposition) {
    if (proof != null) {
      Term term = proposition.toTerm();
      proof.atom(
          Literals.toDimacs(proposition.literal),
          term instanceof Compound head && head.is(SatEngine.EQUATION, 2)
              ? Compound.trusted("=", head.arg(0), head.arg(1))
              : term);
    }
  }
}
