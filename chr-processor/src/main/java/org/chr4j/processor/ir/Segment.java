package org.chr4j.processor.ir;

import java.util.List;

/** A piece of a body that becomes one method, so that a frame can resume there. */
public final class Segment {
  private final List<Step> steps;
  private final List<Local> parameters;
  private final boolean checksDepth;

  public Segment(List<Step> steps, boolean checksDepth) {
    this.steps = List.copyOf(steps);
    this.parameters = List.copyOf(Steps.freeLocals(steps));
    this.checksDepth = checksDepth;
  }

  public List<Step> steps() {
    return steps;
  }

  /** Returns the values that are live at its start. */
  public List<Local> parameters() {
    return parameters;
  }

  /** Returns whether it spills if the stack is deep, which keeps a very long body from nesting. */
  public boolean checksDepth() {
    return checksDepth;
  }

  List<Expr> arguments() {
    return parameters.stream().map(Local::read).toList();
  }
}
