package org.chr4j.processor.random.values;

import java.util.List;
import java.util.stream.Stream;

/** A list term whose rest is told later, unless it is closed from the start. */
record Row(List<Object> start, List<Object> rest, boolean closed) {
  /** An open list has no elements yet. */
  List<Object> elements() {
    return closed ? Stream.concat(start.stream(), rest.stream()).toList() : List.of();
  }
}
