package org.chr4j.processor.ir;

import java.util.List;
import java.util.function.UnaryOperator;

/** Copies steps with changes. */
public final class Rewriting {
  private Rewriting() {}

  /** Applies {@link Expr#rewrite} to every expression in the steps of a rule. */
  public static List<Step> expressions(List<Step> steps, UnaryOperator<Expr> replace) {
    return steps.stream()
        .map(
            step ->
                withInputs(
                    step, step.inputs().stream().map(input -> input.rewrite(replace)).toList()))
        .map(step -> blocks(step, block -> expressions(block, replace)))
        .toList();
  }

  /** Replaces each list of steps directly within a step. */
  public static Step blocks(Step step, UnaryOperator<List<Step>> replace) {
    List<List<Step>> blocks = step.blocks().stream().map(replace).toList();
    if (step instanceof Step.Any any) {
      return new Step.Any(blocks, any.outputs());
    } else if (step instanceof Step.If branch) {
      return new Step.If(blocks.get(0), blocks.get(1), blocks.get(2), branch.outputs());
    } else if (step instanceof Step.Choice choice) {
      return new Step.Choice(blocks, choice.outputs(), choice.conditional());
    }
    return step instanceof Step.None ? new Step.None(blocks.get(0)) : step;
  }

  private static Step withInputs(Step step, List<Expr> inputs) {
    if (step instanceof Step.Test test) {
      return new Step.Test(inputs.get(0), test.stable());
    } else if (step instanceof Step.Let let) {
      return new Step.Let(let.local(), inputs.get(0));
    } else if (step instanceof Step.Tell tell) {
      return new Step.Tell(tell.symbol(), inputs);
    } else if (step instanceof Step.Unify unify) {
      return new Step.Unify(inputs.get(0), inputs.get(1), unify.positive());
    } else if (step instanceof Step.TellUsed) {
      return new Step.TellUsed(inputs.get(0));
    } else if (step instanceof Step.Effect) {
      return new Step.Effect(inputs.get(0));
    }
    return step instanceof Step.Return ? new Step.Return(inputs.get(0)) : step;
  }
}
