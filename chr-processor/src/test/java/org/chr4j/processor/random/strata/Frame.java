package org.chr4j.processor.random.strata;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A match, or the start of one.
 *
 * @param heads those of the innermost conjunction
 * @param path the values of its aggregates and its positions in lists, which tell firings apart
 */
record Frame(Map<String, Object> values, List<Store.Entry> heads, List<Object> path) {
  static final Frame EMPTY = new Frame(Map.of(), List.of(), List.of());

  Object get(String variable) {
    return requireNonNull(values.get(variable), variable);
  }

  /** Binds a variable, or tests it if it is known. */
  Stream<Frame> with(String variable, Object value) {
    Map<String, Object> more = new HashMap<>(values);
    Object known = more.put(variable, value);
    return known == null || known.equals(value)
        ? Stream.of(new Frame(more, heads, path))
        : Stream.of();
  }

  Frame withHead(Store.Entry head) {
    return new Frame(values, Stream.concat(heads.stream(), Stream.of(head)).toList(), path);
  }

  Frame after(Object step) {
    return new Frame(values, heads, Stream.concat(path.stream(), Stream.of(step)).toList());
  }

  Frame inner() {
    return new Frame(values, List.of(), List.of());
  }

  /** Returns what makes it one firing rather than another. */
  List<Object> identity() {
    return List.of(heads, path);
  }
}
