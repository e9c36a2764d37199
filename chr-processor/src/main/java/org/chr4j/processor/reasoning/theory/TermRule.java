package org.chr4j.processor.reasoning.theory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * A rule as terms. Its variables are templates, which never enter a state.
 *
 * @param index its position among the rules, since names need not be unique
 * @param foreign why it cannot be run here, if so
 * @param unstable why more information could stop it from firing or change its effect, if so
 */
public record TermRule(
    int index,
    String name,
    Place place,
    List<Head> heads,
    List<Absence> absences,
    Term guard,
    Term body,
    @Nullable String foreign,
    @Nullable String unstable) {
  /** A head. */
  public record Head(Term pattern, boolean removed) {}

  /** Constraints that must not be in the store with their guard holding. */
  public record Absence(List<Term> patterns, Term guard) {}

  /** Returns whether it removes nothing. */
  public boolean propagates() {
    return heads.stream().noneMatch(Head::removed);
  }

  /** Returns the patterns of the heads. */
  public List<Term> patterns() {
    return heads.stream().map(Head::pattern).toList();
  }

  /** Returns why it is foreign or unstable, or null if it is neither. */
  public @Nullable String objection() {
    return foreign != null ? foreign : unstable;
  }

  /** Returns why the critical-pair test says nothing about it, or null if it does. */
  public @Nullable String obstacle() {
    return objection() == null ? null : "rule " + name + " " + objection();
  }

  /** Returns the same rule over fresh variables. */
  public TermRule renamed() {
    Map<Var, Term> fresh = new HashMap<>();
    return new TermRule(
        index,
        name,
        place,
        heads.stream()
            .map(head -> new Head(Shapes.instantiate(head.pattern(), fresh), head.removed()))
            .toList(),
        absences.stream()
            .map(
                absence ->
                    new Absence(
                        absence.patterns().stream()
                            .map(pattern -> Shapes.instantiate(pattern, fresh))
                            .toList(),
                        Shapes.instantiate(absence.guard(), fresh)))
            .toList(),
        Shapes.instantiate(guard, fresh),
        Shapes.instantiate(body, fresh),
        foreign,
        unstable);
  }
}
