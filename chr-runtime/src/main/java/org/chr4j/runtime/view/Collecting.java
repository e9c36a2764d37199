package org.chr4j.runtime.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The fold of {@code list} and {@code set}. Each result is as long as its values, so none is kept
 * up.
 */
final class Collecting extends Fold {
  private record Cell(Object value, Object earlier) {}

  private final boolean ofTerms;
  private final boolean sorted;
  private final boolean distinct;

  Collecting(boolean ofTerms, boolean sorted, boolean distinct) {
    this.ofTerms = ofTerms;
    this.sorted = sorted;
    this.distinct = distinct;
  }

  @Override
  Object plus(Object summary, Object value) {
    return new Cell(value, summary);
  }

  @Override
  @Nullable Object minus(Object summary, Object value) {
    return null;
  }

  @Override
  boolean needsAges() {
    return true;
  }

  @Override
  Object result(Object summary, int size) {
    List<Object> values = new ArrayList<>(size);
    for (Object at = summary; at instanceof Cell cell; at = cell.earlier()) {
      values.add(cell.value());
    }
    Collections.reverse(values);
    if (ofTerms) {
      return distinct ? Builtins.sort(Terms.list(values)) : Builtins.msort(Terms.list(values));
    }
    if (sorted) {
      values.sort(ViewValues::compare);
    }
    return distinct
        ? Collections.unmodifiableSet(new LinkedHashSet<>(values))
        : Collections.unmodifiableList(values);
  }
}
