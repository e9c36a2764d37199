package org.chr4j.solvers.model;

import org.chr4j.runtime.integer.Sum;

/** A variable with a range, made by {@link IntModel#intVar}. */
public final class IntVar extends IntExpr {
  private final String name;

  IntVar(IntModel model, String name, Sum sum) {
    super(model, sum);
    this.name = name;
  }

  /** Returns the name that it was given. */
  public String name() {
    return name;
  }
}
