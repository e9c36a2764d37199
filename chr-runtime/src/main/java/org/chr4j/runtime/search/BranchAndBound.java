package org.chr4j.runtime.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Depth-first search that prunes what cannot beat the best solution so far. */
final class BranchAndBound implements Strategy {
  private record Bounded(Branch branch, double cost) {}

  private final DoubleSupplier cost;
  private final Deque<Bounded> frontier = new ArrayDeque<>();
  private @Nullable Bounded best;

  BranchAndBound(DoubleSupplier cost) {
    this.cost = cost;
  }

  @Override
  public void add(List<Branch> branches) {
    double bound = cost.getAsDouble();
    for (int i = branches.size() - 1; i >= 0; i--) {
      frontier.push(new Bounded(branches.get(i), bound));
    }
  }

  @Override
  public @Nullable Branch next() {
    for (Bounded next; (next = frontier.poll()) != null; ) {
      if (best == null || next.cost() < best.cost()) {
        if (next.branch().isSolution()) {
          best = next;
        }
        return next.branch();
      }
    }
    return null;
  }

  @Override
  public void reset() {
    frontier.clear();
    best = null;
  }
}
