package org.chr4j.runtime.search;

import java.util.HashMap;
import java.util.Map;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: the compiled predicates of a program, for goals that are known only at run
 * time.
 */
public abstract class Predicates {
  private final Map<String, Integer> numbers = new HashMap<>();

  /**
   * Takes a line for each name by which a predicate is called: its number, a space, and {@code
   * name/arity}.
   */
  protected Predicates(String names) {
    names
        .lines()
        .forEach(
            line -> {
              int space = line.indexOf(' ');
              numbers.put(line.substring(space + 1), Integer.parseInt(line, 0, space, 10));
            });
  }

  /** Calls a predicate; returns false if the stack is unwinding. */
  protected abstract boolean call(int number, Term[] arguments, int depth);

  final @Nullable Integer find(String indicator) {
    return numbers.get(indicator);
  }
}
