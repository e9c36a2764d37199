package org.chr4j.samples.blocksworld;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/**
 * Finds a shortest plan on any plain handler. A plan is a goal with a choice of action at every
 * step, so the handler's breadth-first search does the work, and restores the store between
 * branches.
 */
public final class Planner {
  private final PlainHandler world;
  private final List<? extends Term> actions;
  private final List<? extends Term> wanted;
  private final Set<List<Term>> seen = new HashSet<>();
  private final List<List<Term>> found = new ArrayList<>();

  private Planner(PlainHandler world, List<? extends Term> actions, List<? extends Term> wanted) {
    this.world = world;
    this.actions = actions;
    this.wanted = wanted;
  }

  /**
   * Returns a shortest sequence of the given actions after which the wanted facts are in the store,
   * and leaves the world as it was. Facts and actions are ground. If there is no plan, the search
   * ends only if finitely many states can be reached.
   */
  public static Optional<List<Term>> shortest(
      PlainHandler world, List<? extends Term> actions, List<? extends Term> wanted) {
    Planner planner = new Planner(world, actions, wanted);
    try (Stream<Solution> plans =
        world.solutions(planner.after(List.of()), Strategy.breadthFirst())) {
      return plans.findFirst().map(solution -> planner.found.get(0));
    }
  }

  /** Deferred, because what to do depends on the store, and because plans have no bound. */
  private Goal after(List<Term> plan) {
    return Goal.defer(
        () -> {
          List<Term> state = world.storedTerms().stream().sorted(Terms::compare).toList();
          if (state.containsAll(wanted)) {
            found.add(plan);
            return Goal.allOf();
          }
          return seen.add(state)
              ? Goal.anyOf(actions.stream().map(action -> extend(plan, action)).toList())
              : Goal.anyOf();
        });
  }

  private Goal extend(List<Term> plan, Term action) {
    List<Term> longer = Stream.concat(plan.stream(), Stream.of(action)).toList();
    return Goal.allOf(Actions.qualified(world, action), after(longer));
  }
}
