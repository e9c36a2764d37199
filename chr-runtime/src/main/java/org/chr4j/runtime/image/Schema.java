package org.chr4j.runtime.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chr4j.runtime.view.Instances;

/** What the compiler knows of a program that saving and restoring need. */
public final class Schema {
  /** How much of a rule's propagation history a plan keeps. The order is part of the format. */
  public enum Memory {
    /** None: it is no propagation, or ages, values or the derivation stand in. */
    NONE,
    /** The matches of which some head can be woken. */
    WHERE_WAKING,
    /** All. */
    ALL
  }

  /** A record or an enum, with the means to take its values apart and to make them. */
  public record DataType(
      String name,
      Class<?> type,
      Function<Object, List<?>> split,
      Function<List<Object>, Object> join) {}

  final String name;
  final String plan;
  final List<String> signatures;
  final String rules;
  final Map<Integer, Instances> readers = new HashMap<>();
  final List<DataType> types = new ArrayList<>();

  /**
   * Starts a description.
   *
   * @param name that of the annotated class
   * @param plan a digest of the rules and of the decisions that show in a state
   * @param signatures for each constraint, a line with the types of its arguments
   * @param rules for each rule a line: its index, its digest, how many heads it has, its {@link
   *     Memory}, and 1 if every match that holds between calls has fired
   */
  public Schema(String name, String plan, String signatures, String rules) {
    this.name = name;
    this.plan = plan;
    this.signatures = signatures.lines().toList();
    this.rules = rules;
  }

  /** Adds the instances of a rule that reads views. */
  public void addReader(int rule, Instances instances) {
    readers.put(rule, instances);
  }

  /** Adds a record. */
  public <T> void addRecord(
      String title, Class<T> type, Function<T, Object[]> split, Function<List<Object>, T> join) {
    types.add(
        new DataType(
            title, type, value -> Arrays.asList(split.apply(type.cast(value))), join::apply));
  }

  /** Adds an enum. */
  public <T extends Enum<T>> void addEnum(String title, Class<T> type, T[] constants) {
    Map<String, T> named =
        Arrays.stream(constants).collect(Collectors.toMap(Enum::name, constant -> constant));
    types.add(
        new DataType(
            title,
            type,
            value -> List.of(type.cast(value).name()),
            parts ->
                Objects.requireNonNull(
                    named.get(parts.get(0)), () -> "it has no constant " + parts.get(0))));
  }
}
