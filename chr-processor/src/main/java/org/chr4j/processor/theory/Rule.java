package org.chr4j.processor.theory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.processor.parse.RuleSyntax;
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
public record Rule(
    int index,
    RuleSyntax syntax,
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

  /** Returns its name. */
  public String name() {
    return syntax.name();
  }

  /** Returns whether it removes nothing. */
  public boolean propagates() {
    return heads.stream().noneMatch(Head::removed);
  }

  /** Returns the patterns of the heads. */
  public List<Term> patterns() {
    return heads.stream().map(Head::pattern).toList();
  }

  /** Returns why the critical-pair test says nothing about it, or null if it does. */
  public @Nullable String obstacle() {
    String reason = foreign != null ? foreign : unstable;
    return reason == null ? null : "rule " + name() + " " + reason;
  }

  /** Returns the same rule over fresh variables. */
  public Rule renamed() {
    Map<Var, Term> fresh = new HashMap<>();
    return new Rule(
        index,
        syntax,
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
