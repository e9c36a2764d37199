package org.chr4j.runtime.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The rows of a query, which come out in the order of their heads' ages whatever the plan. */
public final class Answers<R> {
  private record Row<R>(R record, long[] ages) {}

  private final List<Row<R>> rows = new ArrayList<>();

  /** Starts with no rows. */
  public Answers() {}

  /** Adds a row, with the ages of its heads. */
  public void add(R record, long... ages) {
    rows.add(new Row<>(record, ages));
  }

  /** Returns the rows as an immutable list. */
  public List<R> toList() {
    rows.sort((a, b) -> Arrays.compare(a.ages(), b.ages()));
    List<R> records = new ArrayList<>(rows.size());
    rows.forEach(row -> records.add(row.record()));
    return Collections.unmodifiableList(records);
  }
}
