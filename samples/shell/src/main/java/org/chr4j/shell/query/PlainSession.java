package org.chr4j.shell.query;

import java.util.List;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.search.Outputs;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.shell.compile.CompiledRules;

/** Runs goals under the refined semantics, depth first. */
final class PlainSession extends Session {
  private final PlainHandler handler;

  PlainSession(CompiledRules rules, PlainHandler handler, SessionOptions options) {
    super(rules, handler, options);
    this.handler = handler;
    Outputs.redirect(handler, options.output());
  }

  /** A call that commits need not keep the search tree. */
  @Override
  public List<String> firstAnswer(Term goal) {
    try {
      handler.tellGoal(handler.termGoal(goal));
      return state();
    } catch (FailureException failure) {
      return noAnswer();
    }
  }

  @Override
  public Answers answers(Term goal) {
    return new Answers(handler.solutions(handler.termGoal(goal)), this::state);
  }
}
