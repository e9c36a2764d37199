package org.chr4j.solvers.model;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.term.Term;
import org.chr4j.solvers.Bounds;
import org.jspecify.annotations.Nullable;

/** The searches of a model. They add only assumptions and guarded clauses, so they lose nothing. */
final class Searcher {
  private static final Duration FOR_EVER = Duration.ofDays(365_000);

  Limits limits = Limits.none();

  private final IntModel model;
  private final Vocabulary solver;
  private final List<IntVar> variables;

  /** How many of the variables an earlier search has seen. */
  private int prepared;

  Searcher(IntModel model, Vocabulary solver, List<IntVar> variables) {
    this.model = model;
    this.solver = solver;
    this.variables = variables;
  }

  Optional<IntSolution> first(Formula... assumptions) {
    startClock();
    for (; prepared < variables.size(); prepared++) {
      model.translator.listBounds(variables.get(prepared).unknown);
    }
    return search(null, assumptions);
  }

  /** Bisects the objective, as stepping down from solution to solution is slow on a wide range. */
  Optional<IntSolution> least(IntExpr objective) {
    IntSolution best = first().orElse(null);
    long floor = objective.min();
    while (best != null && floor < best.get(objective)) {
      long target = Bounds.middle(floor, best.get(objective) - 1);
      Optional<IntSolution> better = search(best, objective.le(target));
      if (better.isPresent()) {
        best = better.get();
      } else {
        floor = target + 1;
      }
    }
    return Optional.ofNullable(best);
  }

  Stream<IntSolution> all() {
    Formula enumerating = solver.handler().newBoolean("enumerating");
    return Stream.iterate(0, step -> step)
        .map(step -> first(enumerating))
        .takeWhile(Optional::isPresent)
        .map(found -> exclude(found.orElseThrow(), enumerating));
  }

  private IntSolution exclude(IntSolution solution, Formula enumerating) {
    Stream<Formula> changes = solution.variables.stream().map(x -> x.ne(solution.get(x)));
    solver
        .handler()
        .add(Formula.anyOf(Stream.concat(Stream.of(enumerating.not()), changes).toList()));
    return solution;
  }

  /**
   * Halving a range costs work at every change of a bound, and most wide variables get their values
   * by propagation. So only those that a search leaves open are halved, in the next round.
   */
  private Optional<IntSolution> search(@Nullable IntSolution best, Formula... assumptions) {
    while (true) {
      Status status = solver.handler().solve(assumptions);
      if (status == Status.UNSAT) {
        return Optional.empty();
      } else if (status == Status.STOPPED) {
        throw new SearchStoppedException(best);
      }
      Map<Term, Long> values = solver.values().get();
      List<Formula> ranges =
          variables.stream()
              .filter(x -> !values.containsKey(x.unknown.term()))
              .map(x -> solver.range().of(x.unknown.term(), x.min(), x.max()))
              .toList();
      if (ranges.isEmpty()) {
        return Optional.of(new IntSolution(model, variables, values));
      }
      solver.handler().add(Formula.allOf(ranges));
    }
  }

  /** One call may need many rounds, and a timeout is for them all. */
  private void startClock() {
    Optional<Instant> end =
        Stream.concat(
                limits.deadline().stream(),
                limits.timeout().stream()
                    .filter(timeout -> timeout.compareTo(FOR_EVER) < 0)
                    .map(timeout -> Instant.now().plus(timeout)))
            .min(Instant::compareTo);
    solver.handler().setLimits(end.map(limits::withDeadline).orElse(limits));
  }
}
