package org.chr4j.processor.toolchain;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes long rule texts. */
final class Repeat {
  private Repeat() {}

  /** Joins copies of a pattern in which {@code #} counts from 0 and {@code $} from 1. */
  static String joined(int count, String pattern, String separator) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#", "" + i).replace("$", "" + (i + 1)))
        .collect(Collectors.joining(separator));
  }

  static String commas(int count, String pattern) {
    return joined(count, pattern, ", ");
  }

  static String lines(int count, String pattern) {
    return joined(count, pattern, "\n") + "\n";
  }

  static String nested(int depth, String open, String core, String close) {
    return open.repeat(depth) + core + close.repeat(depth);
  }
}
