package org.chr4j.processor.ir;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Copies steps with changes. */
public final class Rewriting {
  private Rewriting() {}

  /** Applies {@link Expr#rewrite} to every expression in the steps. */
  public static List<Step> expressions(List<Step> steps, UnaryOperator<Expr> replace) {
    return steps(
        steps,
        step ->
            with(
                step,
                step.inputs().stream().map(input -> input.rewrite(replace)).toList(),
                step.blocks()));
  }

  /** Has the steps of a rule read and set other locals. */
  public static List<Step> renaming(List<Step> steps, Map<Local, Local> names) {
    UnaryOperator<Local> rename = local -> names.getOrDefault(local, local);
    List<Step> reading =
        expressions(
            steps,
            part -> part instanceof Expr.Read read ? rename.apply(read.local()).read() : part);
    return steps(
        reading,
        step -> {
          if (step instanceof Step.Each each) {
            return new Step.Each(rename.apply(each.position()), each.count());
          } else if (step instanceof Step.Any any) {
            return new Step.Any(any.blocks(), any.outputs().stream().map(rename).toList());
          }
          return step instanceof Step.Let let
              ? new Step.Let(rename.apply(let.local()), let.value())
              : step;
        });
  }

  /** Replaces every step, innermost first. */
  public static List<Step> steps(List<Step> steps, UnaryOperator<Step> replace) {
    return lists(steps, list -> list.stream().map(replace).toList());
  }

  /** Replaces every list of steps, innermost first and the given one last. */
  public static List<Step> lists(List<Step> steps, UnaryOperator<List<Step>> replace) {
    return replace.apply(
        steps.stream().map(step -> blocks(step, block -> lists(block, replace))).toList());
  }

  /** Replaces each list of steps directly within a step. */
  public static Step blocks(Step step, UnaryOperator<List<Step>> replace) {
    return step.blocks().isEmpty()
        ? step
        : with(step, step.inputs(), step.blocks().stream().map(replace).toList());
  }

  private static Step with(Step step, List<Expr> inputs, List<List<Step>> blocks) {
    return switch (step.kind()) {
      case TEST -> new Step.Test(inputs.get(0), ((Step.Test) step).stable());
      case LET -> new Step.Let(step.outputs().get(0), inputs.get(0));
      case EACH -> new Step.Each(step.outputs().get(0), inputs.get(0));
      case ANY -> new Step.Any(blocks, step.outputs());
      case NONE -> new Step.None(blocks.get(0));
      case IF -> new Step.If(blocks.get(0), blocks.get(1), blocks.get(2), step.outputs());
      case CHOICE ->
          new Step.Choice(
              blocks,
              step.outputs(),
              ((Step.Choice) step).conditional(),
              inputs.isEmpty() ? null : inputs.get(0));
      case TELL -> new Step.Tell(((Step.Tell) step).symbol(), inputs);
      case RUN -> new Step.Run(inputs.get(0));
      case UNIFY -> new Step.Unify(inputs.get(0), inputs.get(1), ((Step.Unify) step).positive());
      case EFFECT -> new Step.Effect(inputs.get(0));
      case RETURN -> new Step.Return(inputs.get(0));
      // A key only narrows a loop, so it stays right as it is.
      case CUT, SCAN, LEAVE, RACE, REMEMBER, EVICT, ABSORB -> step;
      case UPDATE, AGAIN, JUMP, CALL, FORK ->
          throw new IllegalStateException("the body is already laid out");
    };
  }
}
