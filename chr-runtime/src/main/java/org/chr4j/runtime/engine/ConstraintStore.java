package org.chr4j.runtime.engine;

import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.Store;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;

/** A store that belongs to a program. */
public abstract class ConstraintStore<N extends Node> extends Store<N> {
  private final Program program;

  protected ConstraintStore(Program program, String name, int arity) {
    super(program.engine().trail, name, arity);
    this.program = program;
  }

  /** Returns the program that declares the constraint. */
  public final Program program() {
    return program;
  }

  /** Returns whether an argument has a Java type, and so is never a variable. */
  public abstract boolean isTyped(int position);

  /** Returns whether this store holds the negative literals of its constraint, in SAT mode. */
  public boolean isNegative() {
    return false;
  }

  /** Returns a node of this store as a term, a negative literal wrapped in {@code not}. */
  public final Term describe(Node node) {
    return isNegative() ? Compound.trusted("not", node.toTerm()) : node.toTerm();
  }
}
