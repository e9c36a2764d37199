package org.chr4j.runtime.search;

import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Goes depth first through the branches up to a rank, and then has the search start again with the
 * next rank that it has met. It holds only the siblings along one path.
 */
final class RestartingStrategy implements Strategy {
  private static final int NONE = Integer.MAX_VALUE;

  private final Strategy depthFirst = new DequeStrategy(false);
  private final ToIntFunction<Branch> rank;

  /** The solutions up to this rank were given in earlier rounds. */
  private int given;

  private int bound;
  private int nextBound;

  RestartingStrategy(ToIntFunction<Branch> rank) {
    this.rank = rank;
  }

  @Override
  public void add(List<Branch> branches) {
    depthFirst.add(branches);
  }

  @Override
  public @Nullable Branch next() {
    return depthFirst.next();
  }

  @Override
  public void reset() {
    depthFirst.reset();
    given = Integer.MIN_VALUE;
    bound = 0;
    nextBound = NONE;
  }

  /** Returns whether a branch belongs to another round. */
  boolean passesOver(Branch branch) {
    int own = Math.max(rank.applyAsInt(branch), Objects.requireNonNull(branch.parent).round);
    branch.round = own;
    for (Branch above = branch.parent;
        above != null && above.latestRoundBelow < own;
        above = above.parent) {
      above.latestRoundBelow = own;
    }
    if (own > bound) {
      nextBound = Math.min(nextBound, own);
    }
    return own > bound || (branch.isSolution() && own <= given);
  }

  /** Starts the next round, unless this one has seen the whole tree. */
  boolean widens() {
    given = bound;
    bound = nextBound;
    nextBound = NONE;
    return bound != NONE;
  }
}
