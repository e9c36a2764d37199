package org.chr4j.shell.repl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.chr4j.annotations.Mode;
import org.chr4j.runtime.syntax.SyntaxException;
import org.chr4j.runtime.term.Term;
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
  /** A query that stands, and the variables that were there before it. */
  private record Step(Query query, Answers answers, Set<String> earlierNames) {}

  private final CompiledRules rules;
  private final SessionOptions options;
  private final Deque<Step> steps = new ArrayDeque<>();
  private Session session;

  /** Whether the session holds an undone query. Rebuilding waits, as Ctrl-C may cut it short. */
  private boolean stale;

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
      steps.addLast(new Step(query, asked.answers(goal), earlierNames));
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

  /** Takes back the last query. */
  void undo() {
    Step last = steps.removeLast();
    last.answers().close();
    forget(last.earlierNames(), true);
  }

  private @Nullable List<String> advance() {
    List<String> answer = null;
    try {
      answer = steps.getLast().answers().next();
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
      Deque<Step> replayed = new ArrayDeque<>();
      for (Step step : steps) {
        Answers answers = fresh.answers(fresh.read(step.query()));
        answers.next();
        replayed.addLast(new Step(step.query(), answers, step.earlierNames()));
      }
      steps.clear();
      steps.addAll(replayed);
      session = fresh;
      stale = false;
    }
    return session;
  }
}
