package org.chr4j.runtime.builtin;

import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Text;

/**
 * The numbers on which generated code switches between rules. Values that match have the same
 * number, which the compiler computes too, so these must never change.
 */
public final class Selectors {
  private Selectors() {}

  /** Selects by an integer. */
  public static int of(long value) {
    return (int) value;
  }

  /** Selects by a string or a name. */
  public static int of(String value) {
    return value.hashCode();
  }

  /** Selects by an enum constant's name, which unlike its ordinal survives a reordering. */
  public static int of(Enum<?> value) {
    return of(value.name());
  }

  /** Selects by a term's outermost symbol. */
  public static int of(Term term) {
    Term value = term.deref();
    if (value instanceof Compound compound) {
      return of(compound.name());
    } else if (value instanceof Atom atom) {
      return of(atom.name());
    } else if (value instanceof Int number) {
      return of(number.value());
    }
    return value instanceof Text text ? of(text.value()) : 0;
  }
}
