package org.chr4j.processor.optimise;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.plan.Join;
import org.chr4j.processor.plan.Lowering;
import org.chr4j.processor.plan.ProgramPlan;

/**
 * Starts each join with the partner that is likely to have the fewest candidates. Any order is
 * sound, as the choice of partners is unspecified. It lowers the match again, so it comes early.
 */
final class JoinOrder implements Pass {
  // Guesses at how many constraints a loop visits.
  private static final int UNIQUE = 1;
  private static final int KEYED = 24;
  private static final int CONSTANT_KEY = 60;
  private static final int UNKEYED = 100;

  @Override
  public ProgramPlan apply(ProgramPlan program) {
    Join.Order cheapest =
        (heads, bound, guard) -> {
          KeySolver solver = new KeySolver(guard);
          List<Integer> costs =
              heads.stream()
                  .map(head -> cost(program.analysis(), head, solver.known(head, bound)))
                  .toList();
          return costs.indexOf(Collections.min(costs));
        };
    return program.mapPlans(
        plan ->
            Lowering.plan(program.needs(), plan.occurrence(), cheapest).withGoals(plan.goals()));
  }

  @Override
  public boolean keepsTrace() {
    return true;
  }

  private static int cost(Analysis analysis, Head head, Map<Integer, Expr> known) {
    int varying = (int) known.values().stream().filter(key -> !key.locals().isEmpty()).count();
    int visits;
    if (analysis.likelyKeys(head.symbol()).stream().anyMatch(known.keySet()::containsAll)) {
      visits = UNIQUE;
    } else if (known.size() == head.arguments().size()) {
      visits = UNIQUE + 1;
    } else {
      visits =
          varying > 0
              ? Math.max(UNIQUE + 2, KEYED / varying)
              : known.isEmpty() ? UNKEYED : CONSTANT_KEY;
    }
    // What a rule consumes tends to be scarcer than what it keeps.
    return 2 * visits + (head.removed() ? 0 : 1);
  }
}
