package org.chr4j.processor.diagnostic;

import java.util.Collection;
import java.util.stream.Stream;

/** A message about a place. */
public record Problem(Message message, Place place, String text) {
  /** Adds the candidate that is nearest to a misspelt name, if any is near. */
  public Problem suggesting(String name, Collection<String> candidates) {
    String nearest = Spelling.nearest(name, candidates);
    return nearest == null ? this : and("did you mean " + nearest + "?");
  }

  /**
   * Does the same for a call. Prolog has many names that are near a built-in's and mean something
   * else, so one of those is offered only for a plain slip.
   */
  public Problem suggesting(
      String name, int arity, Collection<String> own, Collection<String> builtIns) {
    Stream<String> slips =
        builtIns.stream()
            .filter(indicator -> indicator.endsWith("/" + arity))
            .filter(indicator -> Spelling.isSlip(name, indicator.replaceFirst("/\\d+$", "")));
    return suggesting(name, Stream.concat(own.stream(), slips).toList());
  }

  /** Adds advice. */
  public Problem and(String advice) {
    return new Problem(message, place, text + "; " + advice);
  }

  /** Returns an exception that abandons the construct being compiled. */
  public Rejection reject() {
    return new Rejection(this);
  }

  /** Returns all that the user reads. */
  public String render() {
    return place.prefix() + "[" + message + "] " + text + place.excerpt();
  }
}
