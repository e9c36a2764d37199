package org.chr4j.solvers.model;

/** A variable with a range, made by {@link IntModel#intVar}. */
public final class IntVar extends IntExpr {
  final Unknown unknown;

  IntVar(IntModel model, Unknown unknown) {
    super(model, Linear.of(unknown));
    this.unknown = unknown;
  }

  /** Returns the name that it was given. */
  public String name() {
    return unknown.term().name();
  }
}
