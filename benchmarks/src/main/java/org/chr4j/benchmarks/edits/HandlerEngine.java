package org.chr4j.benchmarks.edits;

import java.util.List;
import java.util.Objects;

/** An adaptive handler that takes each edit in an atomic call. Listeners keep the weight. */
abstract class HandlerEngine implements Engine {
  private long weight;

  abstract void batch(Runnable edits);

  abstract void insert(Record fact);

  abstract boolean remove(Record fact);

  abstract boolean replace(Record before, Record after);

  final void added(Verdict verdict) {
    weight += verdict.weight();
  }

  final void removed(Verdict verdict) {
    weight -= verdict.weight();
  }

  @Override
  public final void load(List<Record> facts) {
    batch(() -> facts.forEach(this::insert));
  }

  @Override
  public final void apply(Edit edit) {
    Record before = edit.before();
    Record after = edit.after();
    if (before == null) {
      insert(Objects.requireNonNull(after));
    } else if (!(after == null ? remove(before) : replace(before, after))) {
      throw new IllegalStateException("the handler does not hold " + before);
    }
  }

  @Override
  public final long weight() {
    return weight;
  }
}
