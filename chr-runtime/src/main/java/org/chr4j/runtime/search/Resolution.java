package org.chr4j.runtime.search;

import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.prolog.Candidates;
import org.chr4j.runtime.prolog.Clause;
import org.chr4j.runtime.term.Term;

/** Tries the clauses of a predicate that is data, one after another. */
final class Resolution extends Task {
  /** What is done with a clause whose head unifies. */
  interface Use {
    /** Returns false if the stack is unwinding. */
    boolean of(Clause clause, Term body, int depth);
  }

  private final Candidates candidates;
  private final Candidates rest;
  private final Term[] arguments;
  private final Use use;

  private Resolution(Candidates candidates, Candidates rest, Term[] arguments, Use use) {
    this.candidates = candidates;
    this.rest = rest;
    this.arguments = arguments;
    this.use = use;
  }

  static boolean start(
      PlainEngine engine, Candidates candidates, Term[] arguments, Use use, int depth) {
    if (candidates.isEmpty()) {
      return engine.fail(RuleId.GOAL);
    }
    Candidates rest = candidates.rest();
    return rest.isEmpty()
        ? resolve(engine, candidates.first(), arguments, use, depth)
        : engine.choose(new Resolution(candidates, rest, arguments, use), 2);
  }

  @Override
  public boolean run(Engine engine) {
    return run(engine, 0);
  }

  @Override
  public boolean run(Engine engine, int alternative) {
    return alternative == 0
        ? resolve((PlainEngine) engine, candidates.first(), arguments, use, 0)
        : start((PlainEngine) engine, rest, arguments, use, 0);
  }

  private static boolean resolve(
      PlainEngine engine, Clause clause, Term[] arguments, Use use, int depth) {
    engine.step(RuleId.GOAL);
    Term body = clause.resolve(arguments, engine::unifyQuietly, engine);
    if (body == null) {
      return engine.fail(RuleId.GOAL);
    }
    return engine.wakeWaiting(depth + 1)
        ? use.of(clause, body, depth + 1)
        : engine.suspend(new Control.Step(unused -> use.of(clause, body, 0)));
  }
}
