package org.chr4j.processor.library;

import org.chr4j.runtime.Limits;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.search.Outputs;
import org.chr4j.runtime.search.PlainEngine;
import org.chr4j.runtime.search.PlainHandler;

/** Runs goals on a handler, and collects what they write. */
final class Prolog {
  private static final class WithoutRules extends PlainHandler {
    WithoutRules(PlainEngine engine) {
      super(engine, new Program(engine) {});
    }
  }

  final PlainHandler handler;
  final StringBuilder written = new StringBuilder();

  /** Makes one whose library is interpreted. */
  Prolog() {
    this(new WithoutRules(new PlainEngine()));
  }

  Prolog(PlainHandler handler) {
    this.handler = handler;
    Outputs.redirect(handler, written);
    handler.setLimits(Limits.none().withSteps(50_000_000));
  }

  /** Returns what a goal writes on the way to its first solution. */
  String run(String goal) {
    written.setLength(0);
    handler.tellGoal(handler.parseGoal(goal));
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

  /** Leaves out the numbers of variables, and the kind of a syntax error in a term. */
  static String normal(String answer) {
    return answer
        .replaceAll("(?<![A-Z])_G?\\d+", "_")
        .replaceAll("syntax_error\\((?!illegal_number).*", "syntax_error");
  }

  /** Returns the line that {@link #report} writes, or else the exception. */
  String answer(String goal) {
    handler.setLimits(Limits.none().withSteps(200_000));
    try {
      return normal(run(report(goal)));
    } catch (RuntimeException escaped) {
      return escaped.toString();
    }
  }
}
