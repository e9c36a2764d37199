package org.chr4j.processor.random.strata;

import java.util.List;

/** A constraint, as the oracle sees it. */
record Fact(Relation relation, List<Object> values) {
  @Override
  public String toString() {
    return relation.written(values);
  }
}
