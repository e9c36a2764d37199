package org.chr4j.benchmarks.harness;

import java.util.List;
import java.util.stream.Stream;

/** Makes a large result short enough to compare and to print. */
public final class Digest {
  private Digest() {}

  /** Returns the number of the items and a hash of their texts, whatever their order. */
  public static String of(String name, Stream<?> items) {
    List<String> sorted = items.map(Object::toString).sorted().toList();
    return "%d %s #%08x".formatted(sorted.size(), name, sorted.hashCode());
  }
}
