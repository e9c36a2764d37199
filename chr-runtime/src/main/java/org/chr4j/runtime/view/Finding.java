package org.chr4j.runtime.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a reader found in a view, for explanations. */
public final class Finding {
  private final Reading reading;
  private final @Nullable Object value;

  Finding(Reading reading, @Nullable Object value) {
    this.reading = reading;
    this.value = value;
  }

  /** Returns the aggregate or the absence as it is written. */
  public String text() {
    return reading.view.text;
  }

  /** Returns its value: a Boolean for an absence, and null if it has none. */
  public @Nullable Object value() {
    return value == ViewValues.UNKNOWN ? null : value;
  }

  /** Returns the matches that it now ranges over, oldest first. */
  public List<Match> members() {
    return reading.members();
  }

  /** Returns what its filter has read in turn. */
  public List<Finding> findings() {
    return reading.findings();
  }
}
