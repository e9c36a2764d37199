package org.chr4j.runtime.image;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.chr4j.runtime.term.Term;

/** Reads what a {@link StateWriter} wrote. All that it gives has passed its checksum. */
public interface StateReader {
  /** Reads a number. */
  long readNumber();

  /** Reads a string. */
  String readText();

  /** Reads a term, or one argument of a constraint. */
  Term readTerm();

  /** Passes over the rest, and checks it. Nothing with an effect may run before this. */
  void finish();

  /** Reads a number that must fit an {@code int}. */
  default int readInt() {
    return Math.toIntExact(readNumber());
  }

  /** Reads a truth value. */
  default boolean readFlag() {
    return readNumber() != 0;
  }

  /** Reads a count, and then so many items. */
  default void readEach(Runnable reader) {
    for (long left = readNumber(); left > 0; left--) {
      reader.run();
    }
  }

  /** Does the same, into a list that grows only with what is really there. */
  default <T> List<T> readAll(Supplier<T> reader) {
    List<T> items = new ArrayList<>();
    readEach(() -> items.add(reader.get()));
    return items;
  }
}
