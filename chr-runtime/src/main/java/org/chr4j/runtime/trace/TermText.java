package org.chr4j.runtime.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.syntax.TermPrinter;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Var;

/** Writes terms for a trace, in bounded time and space however large they are. */
final class TermText {
  private static final int MAX_PARTS = 300;
  private static final int MAX_LENGTH = 400;

  private TermText() {}

  static String of(Term term, Operators operators) {
    try {
      String text =
          isSmall(term)
              ? TermPrinter.print(term, operators, Var::name)
              : TermWriter.abbreviate(term);
      return text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text;
    } catch (RuntimeException thrown) {
      // Tracing must not change what the rules do, even if a stored object cannot print itself.
      return "<toString threw " + thrown.getClass().getName() + ">";
    }
  }

  private static boolean isSmall(Term term) {
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(term);
    int parts = 1;
    while (!pending.isEmpty()) {
      if (pending.pop().deref() instanceof Compound compound) {
        parts += compound.arity();
        if (parts > MAX_PARTS) {
          return false;
        }
        pending.addAll(compound.args());
      }
    }
    return true;
  }
}
