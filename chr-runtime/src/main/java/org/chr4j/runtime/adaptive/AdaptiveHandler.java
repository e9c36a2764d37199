package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * A handler whose constraints and equations can be taken back in any order.
 *
 * <p>What is told through {@link #assume} carries a label; what is told directly is permanent.
 * After any sequence of calls the state is one that the rules could reach from what remains. A
 * failure does not throw: the store is inconsistent, and fires no rules, until a deletion repairs
 * it. A call that does throw leaves the state as it was.
 */
public abstract class AdaptiveHandler extends ChrHandler {
  private final AdaptiveEngine context;
  private final Program rules;

  protected AdaptiveHandler(AdaptiveEngine engine, Program program) {
    super(program);
    this.context = engine;
    this.rules = program;
  }

  /** Returns an object that tells constraints and equations under the label. */
  public abstract Assumption assume(int label);

  /** Unifies two terms for good. */
  public final void equal(Term a, Term b) {
    equal(context, null, a, b);
  }

  /** Tells a conjunction of constraints and built-ins, given as a term, for good. */
  public final void tellTerm(Term goal) {
    tellTerm(context, rules, null, goal);
  }

  /** Takes back all that was told under the labels. A label that is not in use is ignored. */
  public final void delete(int... labels) {
    List<Integer> boxed = new ArrayList<>(labels.length);
    for (int label : labels) {
      boxed.add(label);
    }
    delete(boxed);
  }

  /** Takes back all that was told under the labels. A label that is not in use is ignored. */
  public final void delete(Collection<Integer> labels) {
    List<Integer> all = List.copyOf(labels);
    context.transaction(
        () -> {
          Retraction retraction = new Retraction();
          all.forEach(label -> context.derivation.assumptions.withdraw(label, retraction));
          context.derivation.retract(retraction);
          return true;
        });
  }

  /** Returns whether no failure stands. */
  public final boolean isConsistent() {
    return context.read(() -> context.derivation.failed() == null);
  }

  /**
   * Returns labels that are inconsistent together. The set is empty if the permanent constraints
   * fail by themselves, and also if the store is consistent.
   */
  public final SortedSet<Integer> explanation() {
    return labelsIn(context.diagnose(false, Diagnosis::explain));
  }

  /**
   * Returns a part of the {@link #explanation} that is inconsistent, but not without any one of its
   * labels. It runs trials and undoes them, so it costs far more.
   */
  public final SortedSet<Integer> minimalExplanation() {
    return labelsIn(context.diagnose(false, Diagnosis::minimise));
  }

  /** Returns the labels in use. */
  public final SortedSet<Integer> assumedLabels() {
    return context.read(
        () -> Collections.unmodifiableSortedSet(context.derivation.assumptions.labels()));
  }

  /** Returns the labels that a variable's value rests on; none if it is unbound. */
  public final SortedSet<Integer> labelsOf(Var variable) {
    context.admit(variable);
    return context.read(() -> Grounds.of(variable).labels());
  }

  private static SortedSet<Integer> labelsIn(Optional<Conflict> conflict) {
    return conflict.map(Conflict::labels).orElse(Collections.emptySortedSet());
  }

  static void equal(AdaptiveEngine engine, @Nullable Integer label, Term a, Term b) {
    engine.admit(Objects.requireNonNull(a, "a"));
    engine.admit(Objects.requireNonNull(b, "b"));
    engine.tell(label, maker -> new Equation(maker, a, b));
  }

  static void tellTerm(AdaptiveEngine engine, Program program, @Nullable Integer label, Term goal) {
    engine.admit(Objects.requireNonNull(goal, "goal"));
    GoalFact.validate(program, goal);
    engine.tell(label, maker -> new GoalFact(maker, program, goal));
  }
}
