package org.chr4j.runtime.term;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A name applied to one or more arguments, such as {@code f(a, X)} or a list cell. */
public final class Compound extends Term {
  /** The name of a list cell, whose two arguments are the head and the tail. */
  public static final String CONS = "[|]";

  final Term[] args;
  private final String name;
  private final boolean hasVariables;

  /** Zero until computed. Threads that race to fill it write the same value. */
  int cachedHash;

  private Compound(String name, Term[] args) {
    this.name = name;
    this.args = args;
    this.hasVariables = anyHasVariables(args);
  }

  private static boolean anyHasVariables(Term[] args) {
    // Without a loop, the JIT tests the parts of a list cell or an operator before it stores them.
    if (args.length == 2) {
      return hasVariables(args[1]) || hasVariables(args[0]);
    }
    for (Term arg : args) {
      if (hasVariables(arg)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasVariables(Term arg) {
    return arg instanceof Compound compound ? compound.hasVariables : arg instanceof Var;
  }

  /**
   * Returns the compound term with this name and a copy of these arguments.
   *
   * @throws IllegalArgumentException if there is no argument
   */
  public static Compound of(String name, Term... args) {
    Objects.requireNonNull(name, "the name of a compound term is null");
    Term[] copy = Arrays.copyOf(args, args.length, Term[].class);
    if (copy.length == 0) {
      throw new IllegalArgumentException(
          "the compound term " + name + "() needs an argument; use an atom instead");
    }
    for (int i = 0; i < copy.length; i++) {
      if (copy[i] == null) {
        throw new NullPointerException("argument " + (i + 1) + " of " + name + " is null");
      }
    }
    return new Compound(name.intern(), copy);
  }

  /** For generated code: like {@link #of}, but checks nothing and takes over the array. */
  public static Compound trusted(String internedName, Term... args) {
    return new Compound(internedName, args);
  }

  /** Returns the name, interned. */
  public String name() {
    return name;
  }

  /** Returns the name as an atom. */
  public Atom nameAsAtom() {
    return new Atom(name);
  }

  /** Returns the number of arguments. */
  public int arity() {
    return args.length;
  }

  /** Returns an argument, counted from zero, as it was given: it may be a bound variable. */
  public Term arg(int index) {
    return args[index];
  }

  /** Returns the arguments as they were given, in an unmodifiable list. */
  public List<Term> args() {
    return List.of(args);
  }

  /** Tests the name and arity. The name must be a string literal or otherwise interned. */
  public boolean is(String internedName, int arity) {
    return name == internedName && args.length == arity;
  }

  /** Tells whether any variable, bound or not, occurs in this term. */
  public boolean hasVariables() {
    return hasVariables;
  }

  boolean hasFunctorOf(Compound other) {
    return is(other.name, other.args.length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Compound compound && Equality.structural(this, compound);
  }

  @Override
  public int hashCode() {
    int hash = cachedHash;
    return hash != 0 ? hash : Hashing.structural(this);
  }
}
