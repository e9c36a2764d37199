package org.chr4j.runtime.smchr;

import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;

/** A reified equation. */
final class EqualityAtom extends Proposition {
  final Term left;
  final Term right;

  EqualityAtom(Term left, Term right) {
    this.left = left;
    this.right = right;
  }

  @Override
  public Term toTerm() {
    return Compound.trusted("=", left, right);
  }
}
