package org.chr4j.processor.check;

import java.util.Collection;
import java.util.Objects;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** Explains an unknown name: what reads as a term but was meant as Java, or else a misspelling. */
final class Habits {
  static final String ON_COMMENTS = "// divides, and a comment is written /* so */";

  private Habits() {}

  static boolean followsSlashes(Place place) {
    return place.source().text().substring(0, place.start()).stripTrailing().endsWith("//");
  }

  static Problem explain(
      Problem problem, Syntax call, Collection<String> own, Collection<String> builtIns) {
    boolean isComment = call instanceof Syntax.Constant && followsSlashes(problem.place());
    String advice = isComment ? ON_COMMENTS : advice(Trees.indicator(call));
    String name = Objects.requireNonNull(Trees.name(call));
    return advice != null
        ? problem.and(advice)
        : problem.suggesting(name, Trees.arguments(call).size(), own, builtIns);
  }

  static @Nullable String advice(String indicator) {
    return switch (indicator) {
      case "///2" -> ON_COMMENTS;
      case "!/1", "\\+/1" -> "write not or \\+ to negate a goal, and absent(...) for a head";

      case "count/1", "sum/2" ->
          "an aggregate stands among the heads, as in order(O), S is sum(P, line(O, P)) ==> ...";
      case "</2", ">/2", "=</2", ">=/2", "=:=/2" ->
          "a comparison belongs in the guard, as in N is count(line(_)) ==> N > 3 | ...";
      case "absent/1" -> "absent(...) stands among the heads";
      case "each/2" -> "each(X, Items) stands among the heads";
      case "|/2" -> "a rule has one guard, \"or\" is written ; and on bits \\/";

      case "->/2", ";/2" ->
          "a conditional is a goal, as in ( N > 0 -> X = a ; X = b ), and a lambda belongs in a"
              + " Java method";
      default -> null;
    };
  }
}
