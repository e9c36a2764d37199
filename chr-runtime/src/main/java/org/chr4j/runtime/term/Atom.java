package org.chr4j.runtime.term;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A symbolic constant. Atoms with the same name are equal, but need not be the same object. */
public final class Atom extends Term {
  /** The empty list {@code []}, which differs from the atom {@code '[]'}. */
  public static final Atom NIL = new Atom("[]");

  /** The atom that stands for Java's {@code true}. */
  public static final Atom TRUE = new Atom("true");

  /** The atom that stands for Java's {@code false}. */
  public static final Atom FALSE = new Atom("false");

  private final String name;

  Atom(String internedName) {
    this.name = internedName;
  }

  /** Returns the atom with this name, which is never {@link #NIL}. */
  public static Atom of(String name) {
    return new Atom(Objects.requireNonNull(name, "the name of an atom is null").intern());
  }

  /** Returns the name, interned. */
  public String name() {
    return name;
  }

  /** Tells whether this is the empty list. */
  public boolean isNil() {
    return this == NIL;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Atom atom && name == atom.name && (this == NIL) == (atom == NIL);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
