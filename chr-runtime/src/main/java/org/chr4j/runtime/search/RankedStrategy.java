package org.chr4j.runtime.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Explores the lowest rank first. Within a rank it goes depth first, from left to right. */
final class RankedStrategy implements Strategy {
  private final TreeMap<Double, Deque<Branch>> frontier = new TreeMap<>();
  private final Function<List<Branch>, ToDoubleFunction<Branch>> ranking;
  private double current = Double.NaN;

  RankedStrategy(ToDoubleFunction<Branch> rank) {
    this.ranking = siblings -> rank;
  }

  private RankedStrategy(DoubleSupplier cost) {
    this.ranking =
        siblings -> {
          double shared = cost.getAsDouble();
          return branch -> shared;
        };
  }

  /** Ranks siblings alike, by the cost of the state that they start from. */
  static RankedStrategy byState(DoubleSupplier cost) {
    return new RankedStrategy(cost);
  }

  @Override
  public void add(List<Branch> branches) {
    ToDoubleFunction<Branch> rank = ranking.apply(branches);
    Deque<Branch> deeper = new ArrayDeque<>();
    for (Branch branch : branches) {
      double value = rank.applyAsDouble(branch);
      if (value == current) {
        deeper.push(branch);
      } else {
        frontier.computeIfAbsent(value, key -> new ArrayDeque<>()).add(branch);
      }
    }
    for (Branch branch : deeper) {
      frontier.computeIfAbsent(current, key -> new ArrayDeque<>()).push(branch);
    }
  }

  @Override
  public @Nullable Branch next() {
    Map.Entry<Double, Deque<Branch>> lowest = frontier.firstEntry();
    if (lowest == null) {
      return null;
    }
    current = lowest.getKey();
    Branch branch = lowest.getValue().pop();
    if (lowest.getValue().isEmpty()) {
      frontier.pollFirstEntry();
    }
    return branch;
  }

  @Override
  public void reset() {
    frontier.clear();
    current = Double.NaN;
  }
}
