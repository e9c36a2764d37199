package org.chr4j.runtime.prolog;

import java.time.Duration;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.search.Outputs;
import org.chr4j.runtime.search.PlainEngine;
import org.chr4j.runtime.search.PlainHandler;

/** A handler without rules, which runs goals on the interpreted library. */
final class Prolog extends PlainHandler {
  final StringBuilder written = new StringBuilder();

  Prolog() {
    this(new PlainEngine());
  }

  private Prolog(PlainEngine engine) {
    super(engine, new Program(engine) {});
    Outputs.redirect(this, written);
    setLimits(Limits.none().withTimeout(Duration.ofMinutes(1)));
  }

  /** Returns what a goal writes on the way to its first solution. */
  String run(String goal) {
    written.setLength(0);
    tellGoal(parseGoal(goal));
    return written.toString();
  }

  /**
   * Returns a goal that writes one line: what another goal writes, and its first few solutions or
   * its error. It runs in SWI-Prolog too.
   */
  static String report(String goal) {
    return "Goal = ("
        + goal
        + "), term_variables(Goal, Variables), with_output_to(string(Written), catch(findall(Variables,"
        + " limit(4, Goal), Found), error(Formal, _), Found = Formal)), copy_term_nat(Found, Plain),"
        + " numbervars(Plain, 0, _), (Written == \"\" -> print(Plain) ; print(Plain-Written))";
  }
}
