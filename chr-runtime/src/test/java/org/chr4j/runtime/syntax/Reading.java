package org.chr4j.runtime.syntax;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;

/** Shorthands for the tests of this package. */
final class Reading {
  private Reading() {}

  /** The first clause, read as an annotation string is. */
  static Syntax read(String text) {
    return new TermReader(text, Operators.standard(), true).next();
  }

  static SyntaxException refusal(String text) {
    return assertThrows(SyntaxException.class, () -> read(text));
  }

  /** Every clause in the form of {@link #show}, or the kind and offset of its error. */
  static List<String> clauses(String text, boolean percentAfterOperandIsError) {
    TermReader reader = new TermReader(text, Operators.standard(), percentAfterOperandIsError);
    List<String> clauses = new ArrayList<>();
    while (true) {
      try {
        Syntax clause = reader.next();
        if (clause == null) {
          return clauses;
        }
        clauses.add(show(clause));
      } catch (SyntaxException e) {
        clauses.add(e.kind() + "@" + e.offset());
      }
    }
  }

  /** A tree without operators, with angle brackets around each member's receiver. */
  static String show(Syntax syntax) {
    if (syntax instanceof Syntax.Variable variable) {
      return variable.name();
    }
    if (syntax instanceof Syntax.Application application) {
      return application.name() + "(" + show(application.args()) + ")";
    }
    if (syntax instanceof Syntax.Items list) {
      return "[" + show(list.items()) + (list.tail() == null ? "" : "|" + show(list.tail())) + "]";
    }
    if (syntax instanceof Syntax.Member member) {
      String args = member.args() == null ? "" : "(" + show(member.args()) + ")";
      return "<" + show(member.receiver()) + ">." + member.name() + args;
    }
    return ((Syntax.Constant) syntax).value().toString();
  }

  private static String show(List<Syntax> parts) {
    return parts.stream().map(Reading::show).collect(joining(","));
  }

  static void onSmallStack(Runnable body) throws Exception {
    onStackOf(512, body);
  }

  static void onStackOf(int kilobytes, Runnable body) throws Exception {
    FutureTask<Void> task = new FutureTask<>(body, null);
    new Thread(null, task, "small stack", kilobytes * 1024L).start();
    task.get();
  }
}
