package org.chr4j.processor.random.values;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** The text of a head or a test, and what it means. */
record Condition(String text, Search search) {
  interface Search {
    /** Goes on with the rest for each way in which this holds, until the rest returns true. */
    boolean any(Frame frame, BooleanSupplier rest);
  }

  static Condition test(String text, Predicate<Frame> test) {
    return new Condition(text, (frame, rest) -> test.test(frame) && rest.getAsBoolean());
  }

  static Condition all(List<Condition> parts) {
    return parts.stream().reduce((a, b) -> a.then(", ", b)).orElseThrow();
  }

  Condition then(String separator, Condition next) {
    return new Condition(
        text + separator + next.text,
        (frame, rest) -> search.any(frame, () -> next.search.any(frame, rest)));
  }

  Condition negated(String format) {
    return test(format.formatted(text), frame -> !holds(frame));
  }

  boolean holds(Frame frame) {
    return search.any(frame, () -> true);
  }

  @Override
  public String toString() {
    return text;
  }
}
