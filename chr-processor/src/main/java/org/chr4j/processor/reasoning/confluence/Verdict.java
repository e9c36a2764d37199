package org.chr4j.processor.reasoning.confluence;

import org.chr4j.processor.diagnostic.Place;
import org.jspecify.annotations.Nullable;

/**
 * What the confluence check found.
 *
 * @param text the whole message for the user
 * @param place the rule that the message is about, or null if it is about the whole program
 */
public record Verdict(Kind kind, String text, @Nullable Place place) {
  /** The three outcomes. */
  public enum Kind {
    /** Shown to be confluent, provided that the rules terminate. */
    CONFLUENT,
    /** A state has two different results. */
    COUNTER_EXAMPLE,
    /** Neither could be shown. */
    UNDECIDED
  }
}
