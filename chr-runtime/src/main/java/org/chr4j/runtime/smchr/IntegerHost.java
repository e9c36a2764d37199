package org.chr4j.runtime.smchr;

import java.util.Objects;
import org.chr4j.runtime.integer.Host;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;
import org.chr4j.runtime.term.Term;

/** Gives the integer theory its literals, its proof log and its limits. */
record IntegerHost(SatEngine engine) implements Host {
  @Override
  public int newLiteral() {
    return engine.atoms.auxiliary();
  }

  @Override
  public void addClause(IntList clause) {
    engine.atoms.addClause(clause);
  }

  @Override
  public boolean logs() {
    return engine.atoms.proof != null;
  }

  @Override
  public Term newName(String name) {
    return engine.trail.externalCell(name);
  }

  @Override
  public void logAtom(int literal, Term atom) {
    proof().atom(Literals.toDimacs(literal), atom);
  }

  @Override
  public void logReason(IntList clause, String rule, int constraints) {
    proof().generated(clause.toDimacs(), rule, constraints);
  }

  @Override
  public void worked() {
    engine.notePropagation();
  }

  @Override
  public boolean isStopped() {
    return engine.stop != null;
  }

  private ProofLog proof() {
    return Objects.requireNonNull(engine.atoms.proof);
  }
}
