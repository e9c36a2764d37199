package org.chr4j.benchmarks.edits;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.countLongBi;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static ai.timefold.solver.core.api.score.stream.Joiners.greaterThanOrEqual;
import static ai.timefold.solver.core.api.score.stream.Joiners.lessThan;

import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import org.chr4j.benchmarks.edits.Window.Payment;
import org.chr4j.benchmarks.edits.Window.Suspect;

/** The rule of {@link Window} as a constraint stream. */
final class WindowStreams implements TimefoldEngine.Model {
  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    return new Constraint[] {
      factory
          .forEach(Payment.class)
          .join(
              Payment.class,
              equal(Payment::card),
              greaterThanOrEqual(Payment::time),
              lessThan(last -> last.time() - Window.SECONDS, Payment::time))
          .groupBy((last, other) -> last, countLongBi())
          .filter((last, count) -> count > 3)
          .rewardLong(SimpleLongScore.ONE, (last, count) -> new Suspect(last.id(), count).weight())
          .asConstraint("burst")
    };
  }
}
