package org.chr4j.language;

import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.search.PlainHandler;

/** Runs goals that are given as text. */
final class Answers {
  private Answers() {}

  /** Returns the store after the goal, {@code false} if it fails, or the message of its error. */
  static String of(PlainHandler handler, String goal) {
    try {
      handler.tellGoal(handler.parseGoal(goal));
      return handler.toString();
    } catch (FailureException failure) {
      return "false";
    } catch (EvaluationException error) {
      return error.getMessage();
    }
  }
}
