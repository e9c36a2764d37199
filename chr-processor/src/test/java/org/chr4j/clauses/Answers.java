package org.chr4j.clauses;

import java.util.List;
import java.util.stream.Stream;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.runtime.term.Var;

/** Runs goals that are given as text. */
final class Answers {
  private Answers() {}

  /** Returns the store after a goal's first solution. */
  static String store(PlainHandler handler, String goal) {
    handler.tellGoal(handler.parseGoal(goal));
    return handler.toString();
  }

  /** Returns the value of {@code X} in each solution. */
  static List<String> values(PlainHandler handler, String goal) {
    return values(handler, goal, Strategy.depthFirst());
  }

  static List<String> values(PlainHandler handler, String goal, Strategy strategy) {
    Var x = handler.newVar("X");
    try (Stream<Solution> all = handler.solutions(handler.parseGoal(goal, x), strategy)) {
      return all.map(solution -> handler.printTerm(solution.valueOf(x))).toList();
    }
  }
}
