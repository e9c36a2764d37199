package org.chr4j.processor.plan;

import java.util.List;
import java.util.stream.Stream;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.jspecify.annotations.Nullable;

/** A piece of a body that becomes one method, so that a frame can resume there. */
public final class Segment {
  private final List<Step> steps;
  private final List<Local> parameters;
  private final boolean checksDepth;

  Segment(List<Step> steps, boolean checksDepth) {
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

  private List<Expr> arguments() {
    return parameters.stream().map(Local::read).toList();
  }

  /** {@code goto 2}. */
  public record Jump(Segment target) implements Step {
    @Override
    public List<Expr> inputs() {
      return target.arguments();
    }
  }

  /**
   * {@code tell find(B, X) then 2}: a goal that may unwind the stack. A last one needs no frame.
   */
  public record Call(Step goal, @Nullable Segment next) implements Step {
    @Override
    public List<Expr> inputs() {
      return next == null
          ? goal.inputs()
          : Stream.concat(goal.inputs().stream(), next.arguments().stream()).toList();
    }
  }

  /** {@code again gcd(L)}: a last goal of the same kind as the removed active constraint. */
  public record Again(Step.Tell goal) implements Step {
    @Override
    public List<Expr> inputs() {
      return goal.inputs();
    }
  }

  /** {@code choose 2, 3}. */
  public record Fork(List<Segment> alternatives, boolean conditional) implements Step {
    @Override
    public List<Expr> inputs() {
      return alternatives.stream()
          .flatMap(alternative -> alternative.arguments().stream())
          .toList();
    }
  }
}
