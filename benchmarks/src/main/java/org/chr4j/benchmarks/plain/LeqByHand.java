package org.chr4j.benchmarks.plain;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;

/** The four rules of {@link Leq}, on numbered variables and a matrix of stored pairs. */
record LeqByHand(int size) implements Workload {
  @Override
  public IntFunction<Round> setUp() {
    return number -> {
      var order = new Order(size);
      Runnable goal =
          () -> {
            for (int i = 0; i < size; i++) {
              order.tell(i, (i + 1) % size);
            }
          };
      return new Round(goal, order::describe);
    };
  }

  private static final class Order {
    private final int[] alias;
    private final boolean[][] stored;

    Order(int size) {
      alias = IntStream.range(0, size).toArray();
      stored = new boolean[size][size];
    }

    void tell(int lower, int upper) {
      int x = find(lower);
      int y = find(upper);
      if (x == y || stored[x][y]) {
        return;
      }
      if (stored[y][x]) {
        stored[y][x] = false;
        unify(x, y);
        return;
      }
      stored[x][y] = true;
      // A unification further down may remove the pair, which ends its turn.
      for (int z = 0; z < alias.length && stored[x][y]; z++) {
        if (stored[y][z]) {
          tell(x, z);
        }
      }
      for (int w = 0; w < alias.length && stored[x][y]; w++) {
        if (stored[w][x]) {
          tell(w, y);
        }
      }
    }

    /** Binds x to y and tells the pairs on x again. */
    private void unify(int x, int y) {
      alias[x] = y;
      for (int other = 0; other < alias.length; other++) {
        wake(x, other);
        wake(other, x);
      }
    }

    private void wake(int lower, int upper) {
      if (stored[lower][upper]) {
        stored[lower][upper] = false;
        tell(lower, upper);
      }
    }

    private int find(int variable) {
      while (alias[variable] != variable) {
        variable = alias[variable];
      }
      return variable;
    }

    String describe() {
      int size = alias.length;
      return Leq.describe(
          IntStream.range(0, size).filter(i -> alias[i] == i).count(),
          IntStream.range(0, size * size).filter(i -> stored[i / size][i % size]).count());
    }
  }
}
