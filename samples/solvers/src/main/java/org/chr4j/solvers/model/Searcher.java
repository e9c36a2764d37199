package org.chr4j.solvers.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chr4j.runtime.integer.Sum;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.IntegerSolver;
import org.chr4j.runtime.smchr.Model;
import org.jspecify.annotations.Nullable;

/** The searches of a model. They add only assumptions and guarded clauses, so they lose nothing. */
final class Searcher {
  Consumer<IntSolution> onImprovement = solution -> {};

  private final IntModel model;
  private final IntegerSolver solver;
  private final List<IntVar> variables;

  /** The named constraints hold while their selectors are assumed. */
  private final Map<String, Formula> selectors = new LinkedHashMap<>();

  private @Nullable IntSolution best;

  Searcher(IntModel model, IntegerSolver solver, List<IntVar> variables) {
    this.model = model;
    this.solver = solver;
    this.variables = variables;
  }

  Formula selector(String name) {
    return selectors.computeIfAbsent(name, solver::newSelector);
  }

  Optional<IntSolution> first(Formula... assumptions) {
    return isSatisfiable(selectors.values(), assumptions)
        ? Optional.of(solution(solver.handler().currentModel()))
        : Optional.empty();
  }

  Optional<IntSolution> least(Sum objective, Formula... assumptions) {
    best = null;
    Status status =
        solver.minimise(objective, this::improve, join(selectors.values(), assumptions));
    if (status == Status.STOPPED) {
      throw new SearchStoppedException(best);
    }
    return Optional.ofNullable(best);
  }

  private void improve(Model found) {
    IntSolution solution = solution(found);
    best = solution;
    onImprovement.accept(solution);
  }

  Stream<IntSolution> all() {
    Formula enumerating = solver.newSelector("enumerating");
    return Stream.iterate(0, step -> step)
        .map(step -> first(enumerating))
        .takeWhile(Optional::isPresent)
        .map(
            found -> {
              solver.exclude(enumerating, variables.stream().map(x -> x.sum).toList());
              return found.orElseThrow();
            });
  }

  /** Leaves out one name at a time; where the rest still conflict, their core drops others too. */
  Optional<List<String>> conflict(Formula... assumptions) {
    if (isSatisfiable(selectors.values(), assumptions)) {
      return Optional.empty();
    }
    List<Formula> suspects = blamed(selectors.values());
    for (int needed = 0; needed < suspects.size(); ) {
      List<Formula> others = new ArrayList<>(suspects);
      others.remove(needed);
      if (isSatisfiable(others, assumptions)) {
        needed++;
      } else {
        suspects = blamed(others);
      }
    }
    Set<Formula> guilty = Set.copyOf(suspects);
    return Optional.of(
        selectors.keySet().stream().filter(name -> guilty.contains(selectors.get(name))).toList());
  }

  private List<Formula> blamed(Collection<Formula> suspects) {
    Set<Formula> core = Set.copyOf(solver.handler().unsatCore());
    return suspects.stream().filter(core::contains).toList();
  }

  private boolean isSatisfiable(Collection<Formula> selected, Formula[] assumptions) {
    Status status = solver.solve(join(selected, assumptions));
    if (status == Status.STOPPED) {
      throw new SearchStoppedException(null);
    }
    return status != Status.UNSAT;
  }

  private static Formula[] join(Collection<Formula> selected, Formula[] assumptions) {
    List<Formula> all = new ArrayList<>(selected);
    all.addAll(List.of(assumptions));
    return all.toArray(new Formula[0]);
  }

  private IntSolution solution(Model found) {
    return new IntSolution(model, variables, found);
  }
}
