package org.chr4j.runtime.term;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A variable that belongs to no handler and is never bound, for terms that are only data. */
public final class Placeholder extends Var {
  private static final AtomicLong NEXT_ID = new AtomicLong();

  /** Makes a variable that is younger than all those made earlier by this constructor. */
  public Placeholder(@Nullable String name) {
    this(name, NEXT_ID.getAndIncrement());
  }

  /** Makes a variable of the given age. */
  public Placeholder(@Nullable String name, long id) {
    super(name, id);
  }
}
