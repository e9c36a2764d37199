package org.chr4j.shell.repl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.chr4j.annotations.Mode;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.syntax.SyntaxException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.trace.Trace;
import org.chr4j.shell.compile.CompiledRules;
import org.chr4j.shell.query.Answers;
import org.chr4j.shell.query.Query;
import org.chr4j.shell.query.Session;
import org.chr4j.shell.query.SessionOptions;
import org.jspecify.annotations.Nullable;

/**
 * A store that lasts, and the queries that made it. A query that fails or throws leaves no mark.
 *
 * <p>In plain mode each query's search stays open, inside the one before it, and closing it undoes
 * it. The other modes have no checkpoints, so they undo a query by running the earlier ones again.
 */
final class Workspace {
  private static final int TRACED_EVENTS = 200_000;

  /** A query that stands, the variables that were there before it, and which answer it is at. */
  private record Step(Query query, Answers answers, Set<String> earlierNames, int taken) {
    Step at(Answers search, int answer) {
      return new Step(query, search, earlierNames, answer);
    }
  }

  private final CompiledRules rules;
  private final SessionOptions options;
  private final Deque<Step> steps = new ArrayDeque<>();
  private Session session;

  /** Whether the session holds an undone query. Rebuilding waits, as Ctrl-C may cut it short. */
  private boolean stale;

  private @Nullable CompiledRules tracedRules;

  /** The trace of the queries that stand, if it has been asked for since they last changed. */
  private @Nullable Trace trace;

  Workspace(CompiledRules rules, SessionOptions options) {
    this.rules = rules;
    this.options = options;
    this.session = Session.open(rules, options);
  }

  CompiledRules rules() {
    return rules;
  }

  boolean isEmpty() {
    return steps.isEmpty();
  }

  List<String> state() {
    return steps.isEmpty() ? List.of("true") : current().state();
  }

  List<String> noAnswer() {
    return session.noAnswer();
  }

  /** Returns the query's first answer, or null if it has none. */
  @Nullable List<String> ask(Query query, Consumer<String> warnings) {
    Session asked = current();
    Set<String> earlierNames = Set.copyOf(asked.variableNames());
    try {
      Term goal = asked.read(query);
      asked.warnings(goal).forEach(warning -> warnings.accept(query.describe(warning)));
      asked.startClock();
      steps.addLast(new Step(query, asked.answers(goal), earlierNames, 0));
    } catch (RuntimeException | Error thrown) {
      forget(earlierNames, !(thrown instanceof SyntaxException));
      throw thrown;
    }
    return advance();
  }

  /** Moves the last query to its next answer. If there is none, undoes it and returns null. */
  @Nullable List<String> next() {
    current().startClock();
    return advance();
  }

  /**
   * Returns a trace of the queries that stand. They run again for it, on a handler of its own, so
   * that those who never ask do not pay for tracing.
   */
  Trace trace() {
    if (tracedRules == null) {
      tracedRules = rules.compileTraced();
    }
    if (trace == null) {
      Session traced = Session.open(tracedRules, options);
      traced.trace().setLimit(TRACED_EVENTS);
      replayOn(traced);
      trace = traced.trace();
    }
    return trace;
  }

  /** Takes back the last query. */
  void undo() {
    trace = null;
    Step last = steps.removeLast();
    last.answers().close();
    forget(last.earlierNames(), true);
  }

  private @Nullable List<String> advance() {
    List<String> answer = null;
    trace = null;
    Step last = steps.removeLast();
    steps.addLast(last.at(last.answers(), last.taken() + 1));
    try {
      answer = last.answers().next();
      return answer;
    } finally {
      if (answer == null) {
        undo();
      }
    }
  }

  private void forget(Set<String> earlierNames, boolean ran) {
    session.variableNames().retainAll(earlierNames);
    stale |= ran && rules.options().mode() != Mode.PLAIN;
  }

  private Session current() {
    if (stale) {
      Session fresh = Session.open(rules, options);
      List<Step> replayed = replayOn(fresh);
      steps.clear();
      steps.addAll(replayed);
      session = fresh;
      stale = false;
    }
    return session;
  }

  private List<Step> replayOn(Session fresh) {
    List<Step> replayed = new ArrayList<>();
    for (Step step : steps) {
      Answers answers = fresh.answers(fresh.read(step.query()));
      for (int i = 0; i < step.taken(); i++) {
        if (answers.next() == null) {
          throw new EvaluationException(
              "an earlier goal fails when it is run again: " + step.query().goal().strip());
        }
      }
      replayed.add(step.at(answers, step.taken()));
    }
    return replayed;
  }
}
