package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.ir.Comparison;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Range;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Join;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.runtime.builtin.Evaluator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the smallest or the largest in logarithmic time. In {@code c(X), absent(c(Y) | Y < X)} what
 * blocks one {@code X} blocks every greater one, so the loop goes up and stops at the first that is
 * blocked. For that the {@code absent} must depend on the loop through one comparison alone.
 *
 * <p>{@link Absences} says when instances may be passed over.
 */
final class Extremes implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapPlans(
        plan ->
            !plan.loops().isEmpty()
                    && (Absences.maySkipInstances(plan) || comparesItsOnlyTerm(plan))
                ? stopEarly(plan)
                : plan);
  }

  @Override
  public boolean keepsTrace() {
    return true;
  }

  /** While such a loop is sorted all these terms are integers, and so are as good as none. */
  private static boolean comparesItsOnlyTerm(Plan plan) {
    Symbol symbol = plan.loops().get(0).node().symbol();
    List<Step> guard = plan.rule().guardSteps();
    Rule.Absence absence = plan.occurrence().absence();
    return absence != null
        && plan.loops().size() == 1
        && (plan.occurrence().role() == Occurrence.Role.BLOCK
            ? guard.equals(absence.guard())
            : guard.isEmpty())
        && plan.occurrence().sought().allMatch(symbol::equals)
        && symbol.equals(absence.heads().get(0).symbol())
        && symbol.parameters().stream().filter(parameter -> parameter.type().isTerm()).count() == 1
        && Steps.freeLocals(absence.guard()).stream().allMatch(local -> local.type().isTerm());
  }

  private static Plan stopEarly(Plan plan) {
    List<Step> match = new ArrayList<>(plan.match());
    Step blocker = Absences.otherBlocker(plan);
    if (blocker != null && (Steps.maySkip(List.of(blocker)) || comparesItsOnlyTerm(plan))) {
      match.add(match.size() - 1, blocker);
    }
    for (int at = 0; at < match.size(); at++) {
      List<Local> blockers =
          Steps.all(match.subList(at, at + 1))
              .filter(MatchStep.Scan.class::isInstance)
              .map(scan -> scan.outputs().get(0))
              .toList();
      if (match.get(at) instanceof Step.None none && blockers.size() == 1) {
        for (MatchStep.Scan loop : plan.loops()) {
          int start = match.indexOf(loop);
          Bounds.Bound blocked =
              start < at
                  ? blockedFrom(loop, match.subList(start, at), none, blockers.get(0))
                  : null;
          if (blocked != null
              && loop.index() == null
              && !(loop.head().passive() && !plan.occurrence().removesActive())) {
            Local passed =
                blockers.get(0).symbol().equals(loop.node().symbol()) ? blockers.get(0) : null;
            match.set(
                start,
                loop.with(
                    new Range(
                        new Range.Ordering(loop.node().symbol(), List.of(), blocked.rank(), null),
                        Range.LOWEST,
                        Range.HIGHEST,
                        Range.LOWEST,
                        blocked.lower(),
                        null)));
            match.set(
                at,
                new Step.None(
                    Steps.concat(
                        none.steps(), List.of(new MatchStep.Leave(loop.node(), true, passed)))));
            return plan.withMatch(match);
          }
        }
      }
    }
    return plan;
  }

  /**
   * Returns the one bound beyond which a blocker blocks every constraint of the loop, if there is
   * one.
   */
  private static Bounds.@Nullable Bound blockedFrom(
      MatchStep.Scan loop, List<Step> inside, Step.None absence, Local blocker) {
    Set<Local> varying =
        inside.stream().flatMap(step -> step.outputs().stream()).collect(Collectors.toSet());
    List<Step> dependent =
        absence.steps().stream()
            .filter(step -> !Collections.disjoint(Steps.freeLocals(List.of(step)), varying))
            .filter(
                step -> !(step instanceof MatchStep.Remember) && !isImplied(step, loop, blocker))
            .toList();
    if (dependent.size() != 1
        || !(dependent.get(0) instanceof Step.Test test)
        || Comparison.of(test.condition()) == null) {
      return null;
    }
    Set<Local> known = new HashSet<>(Steps.freeLocals(Steps.concat(inside, dependent)));
    known.removeAll(varying);
    List<Step> definitions =
        inside.stream()
            .filter(step -> step instanceof Step.Let && Steps.maySkip(List.of(step)))
            .toList();
    List<Bounds.Bound> bounds =
        new Narrowing(loop, Steps.concat(definitions, dependent), known).bounds.all;
    return bounds.size() == 1 ? bounds.get(0) : null;
  }

  /** Holds of the tests that come out the same for all that a sorted loop has still to visit. */
  private static boolean isImplied(Step step, MatchStep.Scan loop, Local blocker) {
    return step.equals(Join.distinct(blocker, loop.node()))
        || (step instanceof Step.Test test
            && test.condition() instanceof Expr.Apply call
            && call.operator().is(Evaluator.class, "isReady"));
  }
}
