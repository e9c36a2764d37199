package org.chr4j.solvers.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A limit or an interrupt ended a search before it had its answer. The model stays usable and keeps
 * what it has learned; an interrupt status stays set.
 */
public final class SearchStoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable IntSolution best;

  SearchStoppedException(@Nullable IntSolution best) {
    super(
        Thread.currentThread().isInterrupted()
            ? "the search was interrupted"
            : "the search reached its limit");
    this.best = best;
  }

  /** Returns the best solution that an optimisation had found; a better one may exist. */
  public Optional<IntSolution> best() {
    return Optional.ofNullable(best);
  }
}
