package org.chr4j.runtime.image;

import java.util.Collection;
import java.util.function.Consumer;
import org.chr4j.runtime.term.Term;

/** Where an engine writes its state. */
public interface StateWriter {
  /** Writes a number, in the fewer bytes the closer it is to zero. */
  void writeNumber(long number);

  /** Writes a string. */
  void writeText(String text);

  /** Writes a term. Variables and large parts are shared with the terms before it. */
  void writeTerm(Term term);

  /** Writes an integer as {@link #writeTerm} would. */
  void writeInteger(long integer);

  /** Writes the arguments of a constraint. */
  void writeArguments(Term constraint);

  /** Writes a truth value. */
  default void writeFlag(boolean flag) {
    writeNumber(flag ? 1 : 0);
  }

  /** Writes how many items there are, and then each. */
  default <T> void writeAll(Collection<T> items, Consumer<? super T> writer) {
    writeNumber(items.size());
    items.forEach(writer);
  }
}
