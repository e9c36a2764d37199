package org.chr4j.processor.ir;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.processor.host.JavaType;
import org.chr4j.runtime.builtin.Comparables;
import org.chr4j.runtime.builtin.Conversions;

/** Questions about lists of steps. */
public final class Steps {
  /** The step that always fails. */
  public static final Step FAIL = new Step.Test(Exprs.FALSE, true);

  private Steps() {}

  /** Returns the steps with all those inside them. */
  public static Stream<Step> all(List<Step> steps) {
    List<Step> all = new ArrayList<>(steps);
    for (int i = 0; i < all.size(); i++) {
      all.get(i).blocks().forEach(all::addAll);
    }
    return all.stream();
  }

  /** Returns every expression, and every part of one, in the steps. */
  public static Stream<Expr> expressions(List<Step> steps) {
    return all(steps)
        .flatMap(step -> step.inputs().stream())
        .flatMap(input -> input.parts().stream());
  }

  /** Returns the locals that the steps read but do not set. */
  public static Set<Local> freeLocals(List<Step> steps) {
    Set<Local> free = new LinkedHashSet<>();
    all(steps).forEach(step -> step.inputs().forEach(input -> free.addAll(input.locals())));
    all(steps).forEach(step -> step.outputs().forEach(free::remove));
    return free;
  }

  /** Returns the positions in the lists that the steps walk, outermost first. */
  public static List<Local> positions(List<Step> steps) {
    return steps.stream()
        .filter(Step.Each.class::isInstance)
        .map(step -> step.outputs().get(0))
        .toList();
  }

  /** Returns the greatest risk in the steps. */
  public static Operator.Risk risk(List<Step> steps) {
    return all(steps)
        .flatMap(step -> step.inputs().stream())
        .map(Expr::risk)
        .max(Comparator.naturalOrder())
        .orElse(Operator.Risk.NONE);
  }

  /**
   * Returns whether steps may be left out for a partner that could not match anyway. That loses an
   * overflow or an exception of a Java call at most, as the manual allows.
   */
  public static boolean maySkip(List<Step> steps) {
    return expressions(steps)
        .allMatch(
            part ->
                !(part instanceof Expr.Apply apply)
                    || apply.operator().risk() != Operator.Risk.THROWS
                    || apply.operator().is(Conversions.class, "present")
                    || apply.operator().is(Conversions.class, "required")
                    || JavaType.of(Comparables.class).equals(apply.operator().owner())
                    || EnumSet.of(
                            Operator.Kind.CALL,
                            Operator.Kind.NEW,
                            Operator.Kind.STATIC_CALL,
                            Operator.Kind.FIELD,
                            Operator.Kind.STATIC_FIELD)
                        .contains(apply.operator().kind()));
  }

  /** Returns whether no binding can make the tests fail once they have succeeded. */
  public static boolean areStable(List<Step> steps) {
    return all(steps).noneMatch(step -> step instanceof Step.Test test && !test.stable());
  }

  /** Returns whether the steps can activate or wake a constraint, or choose. */
  public static boolean reachRules(List<Step> steps) {
    return all(steps)
        .anyMatch(
            step ->
                step instanceof Step.Tell
                    || step instanceof Step.Run
                    || step instanceof Step.Unify
                    || step instanceof Step.Choice
                    || step instanceof BodyStep.Again);
  }

  /** Returns whether the steps only test and compute. */
  public static boolean arePure(List<Step> steps) {
    return !reachRules(steps)
        && all(steps).noneMatch(Step.Effect.class::isInstance)
        && expressions(steps)
            .noneMatch(part -> part.is(Operator.Kind.PRIMITIVE) || part.is(Operator.Kind.PROVE));
  }

  /** Returns whether a test among the steps runs Prolog that may tell and bind. */
  public static boolean prove(List<Step> steps) {
    return expressions(steps).anyMatch(part -> part.is(Operator.Kind.PROVE));
  }

  /** Returns the lists one after the other. */
  public static List<Step> concat(List<? extends Step> first, List<? extends Step> second) {
    List<Step> both = new ArrayList<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }
}
