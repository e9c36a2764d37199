package org.chr4j.runtime.prolog;

import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A predicate written in Java, with one solution at most. It binds nothing: whoever calls it
 * unifies its result with its last argument. Each is a constant of a public enum that {@link
 * Primitives} lists.
 */
public interface Primitive {
  /** What it is called and does, which is all that the compiler knows. */
  record Signature(String name, int arity, boolean gives, boolean hasEffect) {
    /** Describes one that only succeeds or fails. */
    static Signature test(String name, int arity) {
      return new Signature(name, arity, false, false);
    }

    /** Describes one whose last argument is its result. */
    static Signature function(String name, int arity) {
      return new Signature(name, arity, true, false);
    }

    /** Marks it as one that changes, or depends on, more than its arguments. */
    Signature withEffect() {
      return new Signature(name, arity, gives, true);
    }
  }

  /** Returns what it is called and does. */
  Signature signature();

  /**
   * Runs it on its arguments, apart from one that is its result. They may be bound variables.
   *
   * @return null if it fails, else its result, or any term if it gives none
   */
  @Nullable Term apply(Machine machine, Term... inputs);
}
