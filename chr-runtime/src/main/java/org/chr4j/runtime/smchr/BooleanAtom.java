package org.chr4j.runtime.smchr;

import org.chr4j.runtime.term.Term;

/** A Boolean variable of a formula. */
final class BooleanAtom extends Proposition {
  private final Term name;

  BooleanAtom(Term name) {
    this.name = name;
  }

  @Override
  public Term toTerm() {
    return name;
  }
}
