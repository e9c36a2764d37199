package org.chr4j.processor.random.values;

import java.util.List;

/** A constraint that is told from outside. */
record Fact(Relation relation, long id, List<Object> arguments) {
  /** Returns this with its lists closed. */
  Fact closed() {
    return new Fact(
        relation,
        id,
        arguments.stream()
            .map(one -> one instanceof Row row ? new Row(row.start(), row.rest(), true) : one)
            .toList());
  }

  @Override
  public String toString() {
    return relation.name() + " " + id + " " + arguments;
  }
}
