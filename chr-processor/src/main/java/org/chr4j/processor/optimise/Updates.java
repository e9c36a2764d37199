package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.chr4j.processor.ir.BodyStep;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.plan.Layout;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.processor.plan.Usage;
import org.jspecify.annotations.Nullable;

/**
 * Reuses the node where a body puts back a removed partner with other values, as in {@code reg(R,
 * V), inc(R) <=> reg(R, V + 1)}.
 *
 * <p>The constraint must have no live occurrence, so that telling it only stores it. No history may
 * know it, and no loop that outlasts a body may stand on it, since to those it would have to be a
 * new one. Before it is told, the body may only compute and store, so that nothing misses it. A row
 * needs none of this, as it goes back into the place that it has left.
 */
final class Updates implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    Usage usage = new Usage(program);
    return program.mapPlans(plan -> introduce(plan, program, usage));
  }

  private static Plan introduce(Plan plan, ProgramPlan program, Usage usage) {
    List<Step> body = new ArrayList<>(plan.goals());
    List<Local> spare = plan.removed();
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i) instanceof Step.Tell tell && program.store(tell.symbol()).plans().isEmpty()) {
        for (Local node : spare) {
          List<Integer> changed = changes(plan.headOf(node), tell);
          if (changed != null && keepsItsPlace(program.store(tell.symbol()), changed, usage)) {
            body.set(i, new BodyStep.Update(node, tell.inputs(), changed));
            spare.remove(node);
            break;
          }
        }
      } else if (!Steps.arePure(body.subList(i, i + 1))) {
        break;
      }
    }
    return plan.withGoals(body);
  }

  /**
   * Returns the arguments in which a goal may differ from a head, or null if it is of another kind.
   */
  private static @Nullable List<Integer> changes(Head head, Step.Tell tell) {
    return !head.symbol().equals(tell.symbol())
        ? null
        : IntStream.range(0, head.symbol().arity())
            .filter(i -> !head.arguments().get(i).gives(tell.inputs().get(i)))
            .boxed()
            .toList();
  }

  private static boolean keepsItsPlace(StorePlan store, List<Integer> changed, Usage usage) {
    return store.layout() == Layout.NODES
        && !usage.isPinned(store.symbol())
        && !usage.isViewed(store.symbol())
        && usage.orderings(store.symbol()).isEmpty()
        && Collections.disjoint(changed, store.watched())
        && usage.indexes(store.symbol()).stream()
            .allMatch(index -> Collections.disjoint(changed, index.positions()));
  }
}
