package org.chr4j.processor.ir;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps that only the body of a plan has. All but an update end their segment. */
public sealed interface BodyStep extends Step {
  /**
   * {@code update partner1 to (R, W)}: removes a head and tells one of its kind, in the same node
   * if nothing could tell the difference. The node moves to the young end, so the order is the same
   * too.
   *
   * @param changed the arguments that may differ, none of which is indexed or watched
   */
  record Update(Local node, List<Expr> arguments, List<Integer> changed) implements BodyStep {
    @Override
    public List<Expr> inputs() {
      return Stream.concat(Stream.of(node.read()), arguments.stream()).toList();
    }
  }

  /** {@code goto 2}. */
  record Jump(Segment target) implements BodyStep {
    @Override
    public List<Expr> inputs() {
      return target.arguments();
    }
  }

  /**
   * {@code tell find(B, X) then 2}: a goal that may unwind the stack. A last one needs no frame.
   */
  record Call(Step goal, @Nullable Segment next) implements BodyStep {
    @Override
    public List<Expr> inputs() {
      return next == null
          ? goal.inputs()
          : Stream.concat(goal.inputs().stream(), next.arguments().stream()).toList();
    }
  }

  /** {@code again gcd(L)}: a last goal of the same kind as the removed active constraint. */
  record Again(Step.Tell goal) implements BodyStep {
    @Override
    public List<Expr> inputs() {
      return goal.inputs();
    }
  }

  /** {@code choose 2, 3}. */
  record Fork(List<Segment> alternatives, boolean conditional, @Nullable Expr viable)
      implements BodyStep {
    @Override
    public List<Expr> inputs() {
      return Stream.concat(
              Stream.ofNullable(viable),
              alternatives.stream().flatMap(alternative -> alternative.arguments().stream()))
          .toList();
    }
  }
}
