package org.chr4j.shell.lmntal.syntax;

import java.util.List;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** A process or a term, as it was written. Operators and lists are already atoms. */
public sealed interface Syntax {
  /** Returns where a message about it should point. */
  Place place();

  /** {@code p(a, X)}, {@code 5} or {@code A + B}. */
  record Atom(Place place, Term name, List<Syntax> arguments) implements Syntax {}

  /** {@code X}. */
  record Link(Place place, String name) implements Syntax {}

  /** {@code *X}. The name includes the star. */
  record Bundle(Place place, String name) implements Syntax {}

  /** {@code {P}}, or with the mark of quiescence, <code>{P}/</code>. */
  record Cell(Place place, List<Syntax> items, boolean quiescent) implements Syntax {}

  /** {@code (P, Q)}. */
  record Group(Place place, List<Syntax> items) implements Syntax {}

  /**
   * {@code $p[X, Y | *Z]}. The name includes the dollar.
   *
   * @param arguments null if there are no brackets
   */
  record Context(
      Place place, String name, @Nullable List<Syntax> arguments, @Nullable Bundle bundle)
      implements Syntax {}

  /** {@code @p}. The name includes the at sign. */
  record RuleContext(Place place, String name) implements Syntax {}

  /** {@code name @@ Head :- Guard | Body}. */
  record Rule(
      Place place, @Nullable String name, List<Syntax> head, List<Syntax> guard, List<Syntax> body)
      implements Syntax {}
}
