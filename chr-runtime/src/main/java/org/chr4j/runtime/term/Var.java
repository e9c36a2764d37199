package org.chr4j.runtime.term;

import org.jspecify.annotations.Nullable;

/** A logical variable. Handlers make them and bind them; a variable equals only itself. */
public abstract non-sealed class Var extends Term {
  private final @Nullable String name;
  private final long id;

  /** Makes an unbound variable with an optional name and the given age. */
  protected Var(@Nullable String name, long id) {
    this.name = name;
    this.id = id;
  }

  /** Binds this variable, or with null unbinds it. */
  protected final void setBinding(@Nullable Term value) {
    link = value;
  }

  /** Returns the term that this variable is directly bound to, or null. */
  public final @Nullable Term binding() {
    return link;
  }

  /** Returns the age of this variable: smaller is older, and earlier in the standard order. */
  public final long id() {
    return id;
  }

  /** Returns the name given at creation, or else {@code _G} followed by the id. */
  public final String name() {
    return name != null ? name : "_G" + id;
  }

  /** Tells whether it was given a name. */
  public final boolean isNamed() {
    return name != null;
  }

  /** Tells whether this variable has a binding, which may be another variable. */
  public final boolean isBound() {
    return link != null;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public final int hashCode() {
    return Long.hashCode(id);
  }
}
