package org.chr4j.processor.random;

import java.util.List;
import java.util.function.Function;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** One thing that a user does with a handler. */
record Call(Kind kind, String goal, long steps) {
  /** The variables that goals share, oldest first. */
  static final List<String> VARIABLES = List.of("A", "B", "C", "D", "E", "F");

  /** The note after so many throws, which ends runaway calls with an exception from Java. */
  static final int MOST_NOTES = 30;

  enum Kind {
    /** Calls the generated method of a constraint. */
    METHOD,
    TELL,
    /** Notes the state at each solution, and keeps none. */
    ENUMERATE,
    CHECKPOINT,
    COMMIT,
    ROLLBACK,
    /** Ends the checkpoint around the innermost one, which is still open. */
    COMMIT_OUTER,
    ROLLBACK_OUTER
  }

  boolean runsRules() {
    return kind == Kind.METHOD || kind == Kind.TELL || kind == Kind.ENUMERATE;
  }

  Term read(Function<String, Var> variables) {
    return TermReader.parse(goal, Operators.standard(), variables);
  }

  @Override
  public String toString() {
    return kind + " " + goal + " within " + steps + " steps";
  }
}
