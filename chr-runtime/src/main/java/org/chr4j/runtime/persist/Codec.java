package org.chr4j.runtime.persist;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Saves the values of a Java type as lists of simpler ones: nulls, numbers, strings, terms, and
 * values that have codecs in their turn.
 *
 * @param <T> the type, whose subclasses it saves too
 */
public final class Codec<T> {
  final String name;
  final Class<T> type;
  final Function<Object, List<?>> split;
  final Function<List<Object>, Object> join;

  Codec(
      String name,
      Class<T> type,
      Function<Object, List<?>> split,
      Function<List<Object>, Object> join) {
    this.name = name;
    this.type = type;
    this.split = split;
    this.join = join;
  }

  /**
   * Makes a codec.
   *
   * @param name stands for the type in streams, so it must not change
   * @param split returns the parts of a value, which must not lead back to it
   * @param join makes a value of equal parts, in a list that it may keep
   */
  public static <T> Codec<T> of(
      String name,
      Class<T> type,
      Function<? super T, List<?>> split,
      Function<List<Object>, ? extends T> join) {
    Objects.requireNonNull(split, "split");
    return new Codec<>(
        Objects.requireNonNull(name, "name"),
        Objects.requireNonNull(type, "type"),
        value -> split.apply(type.cast(value)),
        join::apply);
  }

  /** Makes a codec for values that can be written as a string and read back. */
  public static <T> Codec<T> ofText(
      String name,
      Class<T> type,
      Function<? super T, String> print,
      Function<String, ? extends T> parse) {
    return of(
        name,
        type,
        value -> List.of(print.apply(value)),
        parts -> parse.apply((String) parts.get(0)));
  }

  /** Returns its name. */
  @Override
  public String toString() {
    return name;
  }
}
