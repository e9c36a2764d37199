package org.chr4j.benchmarks.edits;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.impl.domain.solution.descriptor.SolutionDescriptor;
import ai.timefold.solver.core.impl.domain.variable.declarative.ConsistencyTracker;
import ai.timefold.solver.core.impl.score.constraint.ConstraintMatchPolicy;
import ai.timefold.solver.core.impl.score.director.stream.BavetConstraintStreamScoreDirectorFactory;
import ai.timefold.solver.core.impl.score.stream.bavet.BavetConstraintSession;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Opens the session that Timefold's solver updates after each move. Its public API takes changes
 * only through a running solver, whose search would be timed too.
 */
public final class Timefold {
  static final String NAME = "Timefold";

  private Timefold() {}

  static BavetConstraintSession<SimpleLongScore> newSession(ConstraintProvider constraints) {
    return new BavetConstraintStreamScoreDirectorFactory<Plan, SimpleLongScore>(
            SolutionDescriptor.buildSolutionDescriptor(Plan.class, Choice.class),
            constraints,
            EnvironmentMode.NO_ASSERT)
        .newSession(new Plan(), new ConsistencyTracker<>(), ConstraintMatchPolicy.DISABLED, false);
  }

  /** Timefold demands a planning problem. This one admits any fact, and has nothing to plan. */
  @PlanningSolution
  public static class Plan {
    @ProblemFactCollectionProperty public List<Object> facts = List.of();
    @PlanningEntityCollectionProperty public List<Choice> choices = List.of();
    @ValueRangeProvider public List<Boolean> options = List.of();
    @PlanningScore public @Nullable SimpleLongScore score;
  }

  /** The entity class that a planning problem must have. */
  @PlanningEntity
  public static class Choice {
    @PlanningVariable public @Nullable Boolean taken;
  }
}
