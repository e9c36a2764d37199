package org.chr4j.runtime.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Depth-first and breadth-first search. */
final class DequeStrategy implements Strategy {
  private final Deque<Branch> frontier = new ArrayDeque<>();
  private final boolean breadthFirst;

  DequeStrategy(boolean breadthFirst) {
    this.breadthFirst = breadthFirst;
  }

  @Override
  public void add(List<Branch> branches) {
    if (breadthFirst && !branches.get(0).isSolution()) {
      frontier.addAll(branches);
    } else {
      for (int i = branches.size() - 1; i >= 0; i--) {
        frontier.push(branches.get(i));
      }
    }
  }

  @Override
  public @Nullable Branch next() {
    return frontier.poll();
  }

  @Override
  public void reset() {
    frontier.clear();
  }

  boolean isDepthFirst() {
    return !breadthFirst;
  }
}
