package org.chr4j.samples.blocksworld;

import java.util.List;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;

/**
 * Runs actions one at a time on any plain handler.
 *
 * <p>An action is a constraint, given as a term. It is <em>qualified</em> if the rules consume it
 * without failing. Told in the ordinary way, an unqualified action would wait in the store and
 * happen at some later time; here a checkpoint takes it back.
 */
public final class Actions {
  private Actions() {}

  /**
   * Runs a plan up to its first action that is not qualified.
   *
   * @return the rest of the plan from that action on, to be run again once the world has changed;
   *     empty if all was done
   */
  public static List<Term> run(PlainHandler world, List<? extends Term> plan) {
    int done = 0;
    while (done < plan.size() && attempt(world, plan.get(done))) {
      done++;
    }
    return List.copyOf(plan.subList(done, plan.size()));
  }

  /** Does an action and returns true, or changes nothing and returns false. */
  public static boolean attempt(PlainHandler world, Term action) {
    try (Checkpoint checkpoint = world.newCheckpoint()) {
      world.tellGoal(qualified(world, action));
      checkpoint.commit();
      return true;
    } catch (FailureException unqualified) {
      return false;
    }
  }

  /**
   * Returns the goal that tells an action, and fails if that leaves one of its kind in the store.
   */
  public static Goal qualified(PlainHandler world, Term action) {
    String kind = kind(action);
    Goal consumed =
        Goal.defer(
            () ->
                world.storedTerms().stream().map(Actions::kind).anyMatch(kind::equals)
                    ? Goal.anyOf()
                    : Goal.allOf());
    return Goal.allOf(world.termGoal(action), consumed);
  }

  private static String kind(Term constraint) {
    return constraint.deref() instanceof Compound compound
        ? compound.name() + "/" + compound.arity()
        : constraint.asString() + "/0";
  }
}
