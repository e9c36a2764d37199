package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rewriting;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.plan.ProgramPlan;

/**
 * Moves each test out of the loops that it does not need. A step that can throw or that acts stays
 * behind the whole match, and none overtakes it. Nor does a test move that a body's binding could
 * turn false while an inner loop goes on.
 */
final class Hoisting implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapPlansAndRoutines(
        plan -> {
          boolean rebinds = program.outlivesChanges(plan);
          List<Step> inner =
              plan.match().stream()
                  .map(
                      step ->
                          Rewriting.blocks(
                              step, block -> Rewriting.lists(block, steps -> hoist(steps, false))))
                  .toList();
          return plan.withMatch(hoist(inner, rebinds));
        });
  }

  @Override
  public boolean keepsTrace() {
    return true;
  }

  private static List<Step> hoist(List<Step> steps, boolean rebinds) {
    List<Step> moved = new ArrayList<>(steps);
    boolean proves = Steps.prove(steps);
    for (int loop = 0; loop < moved.size(); loop++) {
      Set<Local> inside = new HashSet<>();
      for (int i = loop;
          i < moved.size() && moved.get(loop) instanceof MatchStep.Scan && !isBarrier(moved.get(i));
          i++) {
        List<Step> step = List.of(moved.get(i));
        if (!(moved.get(i) instanceof MatchStep.Scan)
            && Collections.disjoint(inside, Steps.freeLocals(step))
            && !(proves && makesVariable(step))
            && (!rebinds || Steps.areStable(step))) {
          moved.add(loop++, moved.remove(i));
        } else {
          inside.addAll(moved.get(i).outputs());
        }
      }
    }
    return moved;
  }

  /** A guard's predicate binds the variables that it is given, so each match needs its own. */
  private static boolean makesVariable(List<Step> steps) {
    return Steps.expressions(steps).anyMatch(Exprs.fresh()::equals);
  }

  private static boolean isBarrier(Step step) {
    return !(step instanceof MatchStep.Scan)
        && (Steps.risk(List.of(step)) != Operator.Risk.NONE
            || Steps.all(List.of(step)).anyMatch(MatchStep.class::isInstance));
  }
}
