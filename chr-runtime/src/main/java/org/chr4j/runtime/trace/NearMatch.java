package org.chr4j.runtime.trace;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Stored constraints that match some or all of a rule's heads, and what stops the rule there.
 *
 * @param matched the constraints, in the order of their heads, kept ones first
 * @param match the text of the value of each named variable of those heads
 * @param obstacle what stops the rule
 * @param details each missing head, with the values known so far; or the condition that fails, as
 *     written, and then each {@link Observation} that was made on the way; or what the guard threw;
 *     otherwise empty
 */
public record NearMatch(
    List<Snapshot> matched, Map<String, String> match, Obstacle obstacle, List<String> details) {
  /** What stops a rule from firing on a match, from the nearest miss to the farthest. */
  public enum Obstacle {
    /** Nothing: the heads match and the guard holds, as for a propagation that has fired. */
    NONE,
    /** A conjunct of the guard, or an {@code absent}, does not hold. */
    GUARD_FAILS,
    /** The guard throws an exception. */
    GUARD_THROWS,
    /** An argument differs from a Java constant in a head. */
    CONSTANT_DIFFERS,
    /** No stored constraint matches one or more of the heads. */
    HEAD_MISSING
  }

  @Override
  public String toString() {
    String detail = String.join(" and ", details);
    String reason =
        switch (obstacle) {
          case NONE -> "everything matches";
          case GUARD_FAILS -> failure();
          case GUARD_THROWS -> "the guard throws " + detail + values();
          case CONSTANT_DIFFERS -> "an argument differs from a constant in the head";
          case HEAD_MISSING -> "missing " + detail;
        };
    String found = matched.stream().map(Snapshot::toString).collect(Collectors.joining(", "));
    return (found.isEmpty() ? "no head matches" : found) + ": " + reason;
  }

  private String failure() {
    StringJoiner text = new StringJoiner("; ");
    for (String detail : details) {
      text.add(text.length() == 0 ? detail + " fails" + values() : detail);
    }
    return text.toString();
  }

  private String values() {
    StringJoiner values = new StringJoiner(", ", " with ", "").setEmptyValue("");
    match.forEach((name, value) -> values.add(name + " = " + value));
    return values.toString();
  }
}
