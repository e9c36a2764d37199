package org.chr4j.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.chr4j.annotations.Mode;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.syntax.SyntaxException;
import org.chr4j.runtime.term.Term;
import org.chr4j.shell.compile.CompiledRules;
import org.chr4j.shell.compile.InputException;
import org.chr4j.shell.query.Answers;
import org.chr4j.shell.query.Notation;
import org.chr4j.shell.query.Query;
import org.chr4j.shell.query.Session;
import org.chr4j.shell.query.SessionOptions;
import org.jspecify.annotations.Nullable;

/** Answers a series of queries, each on an empty store. One that goes wrong stops no other. */
record Batch(CompiledRules rules, SessionOptions options, Streams streams) {
  /**
   * Returns the exit status.
   *
   * @param afterEach is shown each query that could be read, in the state that it left
   */
  int run(Supplier<@Nullable Query> queries, BiConsumer<Query, Session> afterEach) {
    int status = ExitStatus.OK;
    boolean first = true;
    for (Query query; !streams.out().checkError() && (query = queries.get()) != null; ) {
      if (!first) {
        streams.print("");
      }
      first = false;
      if (options.notation() == Notation.CANONICAL) {
        streams.print(query.echo());
      }
      status = Math.max(status, answer(query, afterEach));
    }
    return status;
  }

  private int answer(Query query, BiConsumer<Query, Session> afterEach) {
    Reply reply = new Reply();
    try {
      Session session = Session.open(rules, options);
      Term goal = session.read(query);
      session.warnings(goal).forEach(warning -> streams.complain(query.describe(warning)));
      try {
        session.startClock();
        solve(session, goal, query.wantsAll(), reply);
      } finally {
        afterEach.accept(query, session);
      }
      return ExitStatus.OK;
    } catch (InputException unwritable) {
      throw unwritable;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError thrown) {
      boolean stopped =
          thrown instanceof LimitExceededException || thrown instanceof OutOfMemoryError;
      boolean searchStopped = stopped && rules.options().mode() == Mode.SAT;
      reply.add(List.of(searchStopped ? Status.STOPPED.name() : "error"));
      streams.complain(query.describe(thrown));
      if (thrown instanceof SyntaxException) {
        return ExitStatus.BAD_USAGE;
      }
      // What a goal raises is its answer, as much as a failure is.
      return stopped ? ExitStatus.STOPPED : ExitStatus.OK;
    }
  }

  private void solve(Session session, Term goal, boolean wantsAll, Reply reply) {
    if (!wantsAll) {
      reply.add(session.firstAnswer(goal));
      return;
    }
    // The canonical answer to a goal that raises an error is that alone, so solutions must wait.
    boolean holdBack = options.notation() == Notation.CANONICAL;
    List<List<String>> held = new ArrayList<>();
    try (Answers answers = session.answers(goal)) {
      for (List<String> next; (next = answers.next()) != null; ) {
        if (holdBack) {
          held.add(next);
        } else if (!reply.add(next)) {
          return;
        }
      }
    }
    held.forEach(reply::add);
    if (reply.isEmpty) {
      reply.add(session.noAnswer());
    }
  }

  /** The answers to one query, with a line that holds a semicolon between them. */
  private final class Reply {
    boolean isEmpty = true;

    boolean add(List<String> answer) {
      options.clearLine();
      if (!isEmpty) {
        streams.print(";");
      }
      isEmpty = false;
      return streams.print(answer);
    }
  }
}
