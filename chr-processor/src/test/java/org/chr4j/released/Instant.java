package org.chr4j.released;

/** A class of the program's own package that is named like one of {@code java.time}. */
public record Instant(long day) {
  public Instant plus(OwnTypesTest.Calendar.Duration duration) {
    return new Instant(day + duration.days());
  }
}
