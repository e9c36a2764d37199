package org.chr4j.samples.types;

/** A stretch of one line, from its first column to its last. All three count from 1. */
public record Span(int line, int first, int last) {
  @Override
  public String toString() {
    return line + ":" + first + (last == first ? "" : "-" + last);
  }
}
