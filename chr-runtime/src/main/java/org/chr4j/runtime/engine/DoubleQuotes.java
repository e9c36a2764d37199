package org.chr4j.runtime.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Text;

/** For generated code: the values of the flag {@code double_quotes}. */
public enum DoubleQuotes {
  STRING,
  CODES,
  CHARS,
  ATOM;

  /** Returns what a string in the text stands for. */
  public Term read(String text) {
    return switch (this) {
      case STRING -> Terms.of(text);
      case CODES -> Terms.list(text.codePoints().boxed().toList());
      case CHARS ->
          Terms.list(text.codePoints().mapToObj(Character::toString).map(Atom::of).toList());
      case ATOM -> Atom.of(text);
    };
  }

  /** Does the same for all the strings in a term that has just been read, and so is not deep. */
  public Term readAll(Term term) {
    if (this == STRING || !(term instanceof Compound || term instanceof Text)) {
      return term;
    }
    // Only the last arguments can form a long chain.
    Deque<Compound> chain = new ArrayDeque<>();
    Term last = term;
    for (; last instanceof Compound link; last = link.arg(link.arity() - 1)) {
      chain.push(link);
    }
    last = last instanceof Text text ? read(text.value()) : last;
    for (Compound link : chain) {
      Term[] arguments = new Term[link.arity()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = i + 1 < arguments.length ? readAll(link.arg(i)) : last;
      }
      last = Compound.trusted(link.name(), arguments);
    }
    return last;
  }
}
