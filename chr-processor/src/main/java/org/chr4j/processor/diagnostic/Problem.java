package org.chr4j.processor.diagnostic;

import java.util.Collection;

/** A message about a place. */
public record Problem(Message message, Place place, String text) {
  /** Adds the candidate that is nearest to a misspelt name, if any is near. */
  public Problem suggesting(String name, Collection<String> candidates) {
    String nearest = Spelling.nearest(name, candidates);
    return nearest == null ? this : and("did you mean " + nearest + "?");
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
