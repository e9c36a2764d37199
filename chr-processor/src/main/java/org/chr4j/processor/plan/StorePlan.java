package org.chr4j.processor.plan;

import java.util.List;
import java.util.stream.Stream;
import org.chr4j.processor.analyse.Profile;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.store.Node;

/**
 * All that is planned for one kind of constraint.
 *
 * @param early the occurrences tried before it is stored
 * @param late the occurrences tried after that
 * @param updated for each way in which it is updated in place, the arguments that change
 * @param countsTurns whether its tail loop counts its own firings, in batches
 * @param removable whether one can go while rules run
 * @param scanned whether some loop goes through all of it
 * @param reshaped whether it may be kept in ways that only rules can see
 * @param nodeBase the leanest kind of node that will do
 */
public record StorePlan(
    Profile profile,
    List<Dispatch> early,
    List<Plan> late,
    List<Index> indexes,
    List<List<Integer>> updated,
    boolean countsTurns,
    boolean removable,
    boolean scanned,
    boolean reshaped,
    Class<? extends Node> nodeBase,
    Layout layout) {
  public Symbol symbol() {
    return profile.symbol();
  }

  /** Returns whether no loop looks at it, so that dead nodes may stay in its list. */
  public boolean unsought() {
    return reshaped && !scanned && indexes.isEmpty();
  }

  /** Returns whether no code has a use for a node of it. */
  public boolean isNodeless() {
    return unsought() && !profile.isStored();
  }

  /** Returns whether its early occurrences only ever see bare arguments. */
  public boolean isBareWhenEarly() {
    return reshaped && !profile.wakes();
  }

  /** Returns whether its nodes can wake, settle or keep a history, and so know their store. */
  public boolean tracked() {
    return nodeBase != Node.class;
  }

  /** Returns the plans of all its occurrences. */
  public List<Plan> plans() {
    return Stream.concat(
            early.stream().flatMap(group -> group.cases().values().stream()).flatMap(List::stream),
            late.stream())
        .toList();
  }

  /**
   * Firings may run a little past the step limit before a batch is counted and the call is undone,
   * so those of the loop must only compute, and no rule may call code that could have an effect or
   * be slow.
   */
  static boolean mayCountTurns(List<Plan> plans) {
    List<Plan> looping = plans.stream().filter(Plan::loopsBack).toList();
    return !looping.isEmpty()
        && looping.stream()
            .flatMap(Plan::bodySteps)
            .allMatch(step -> step instanceof Step.Let || step instanceof Segment.Again)
        && plans.stream()
            .flatMap(plan -> Steps.expressions(plan.rule().allSteps()))
            .noneMatch(
                part ->
                    part.is(Operator.Kind.CALL)
                        || part.is(Operator.Kind.STATIC_CALL)
                        || part.is(Operator.Kind.ASK));
  }
}
