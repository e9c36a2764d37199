package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.runtime.view.Instance;
import org.chr4j.runtime.view.Instances;
import org.jspecify.annotations.Nullable;

/**
 * Finds the firings that a change in a lower stratum has left without ground: those that read
 * another value, and those on a fact that has since been consumed.
 */
final class Strata {
  /** Whether more assumptions can take a member out of some view. */
  boolean viewsCanShrink;

  /** Where equations run: after all that could undo a binding which they would meet. */
  int ofBindings;

  /** Sorted by stratum. */
  private final List<Instances> readers = new ArrayList<>();

  private final List<Fact> consumed = new ArrayList<>();

  /** A head that is consumed no longer watches its variables, but its firing must. */
  private final Map<Var, Set<ReadingFiring>> byVariable = new HashMap<>();

  void add(Instances rule) {
    readers.add(rule);
    readers.sort(Comparator.comparingInt(Instances::stratum));
  }

  boolean exist() {
    return !readers.isEmpty();
  }

  void noteConsumed(Fact fact) {
    if (fact.userCount > 0) {
      consumed.add(fact);
    }
  }

  void watchVariables(ReadingFiring firing, Term... read) {
    Set<Var> variables = new HashSet<>();
    for (Term term : read) {
      variables.addAll(Terms.variables(term));
    }
    watch(firing, variables);
  }

  void watch(ReadingFiring firing, Collection<Var> variables) {
    if (variables.isEmpty()) {
      return;
    }
    variables.forEach(at -> byVariable.computeIfAbsent(at, key -> new HashSet<>()).add(firing));
    firing.unwatch =
        () ->
            variables.forEach(
                at ->
                    byVariable.computeIfPresent(
                        at, (key, all) -> all.remove(firing) && all.isEmpty() ? null : all));
  }

  /** A firing of the binder's own stratum may count as having come first. */
  void noteBound(Var variable, int binder) {
    if (!byVariable.isEmpty()) {
      for (ReadingFiring firing : byVariable.getOrDefault(variable, Set.of())) {
        if (firing.stratum > binder) {
          firing.instance.outdate();
        }
      }
    }
  }

  /**
   * Returns what to undo before the given stratum may run, a step at a time, or null for nothing.
   */
  @Nullable Retraction review(int stratum, Agenda agenda) {
    if (!consumed.isEmpty()) {
      return usersOfConsumed();
    }
    for (int i = 0; i < readers.size() && readers.get(i).stratum() <= stratum; i++) {
      List<Instance> changed = null;
      for (Instance instance; (instance = readers.get(i).nextChanged()) != null; ) {
        changed = changed == null ? new ArrayList<>() : changed;
        changed.add(instance);
      }
      if (changed != null) {
        Retraction retraction = new Retraction();
        for (Instance instance : changed) {
          ReadingFiring.retractAll(instance, retraction);
          agenda.add(instance);
        }
        return retraction;
      }
    }
    return null;
  }

  void rollback() {
    consumed.clear();
  }

  private Retraction usersOfConsumed() {
    Retraction retraction = new Retraction();
    for (Fact fact : consumed) {
      Firing consumer = fact.consumer;
      for (int i = 0; consumer != null && i < fact.userCount; i++) {
        if (fact.user(i).stratum > consumer.stratum) {
          retraction.add(fact.user(i));
        }
      }
    }
    consumed.clear();
    return retraction;
  }

  /** Returns the variables on whose being unbound each firing rests. */
  Map<Firing, List<Var>> watched() {
    Map<Firing, List<Var>> watched = new HashMap<>();
    byVariable.forEach(
        (variable, firings) ->
            firings.forEach(
                firing -> watched.computeIfAbsent(firing, key -> new ArrayList<>()).add(variable)));
    return watched;
  }
}
