package org.chr4j.samples.queens;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chr4j.solvers.model.IntModel;
import org.chr4j.solvers.model.IntVar;
import org.chr4j.solvers.model.Propagation;

/** Places n queens on a board of n by n so that none attacks another. */
public final class Queens {
  private Queens() {}

  /** Returns the column, from 1, of the queen in each row; checked. */
  public static Optional<List<Long>> solve(int n, Propagation propagation, long seed) {
    IntModel model = new IntModel(propagation);
    model.setSeed(seed);
    List<IntVar> q = model.intVars("q", n, 1, n);
    model.add(model.allDifferent(q));
    model.add(model.allDifferent(IntStream.range(0, n).mapToObj(i -> q.get(i).plus(i)).toList()));
    model.add(model.allDifferent(IntStream.range(0, n).mapToObj(i -> q.get(i).minus(i)).toList()));
    return model.solve().map(solution -> checked(solution.get(q)));
  }

  private static List<Long> checked(List<Long> columns) {
    for (int i = 0; i < columns.size(); i++) {
      boolean safe = columns.get(i) >= 1 && columns.get(i) <= columns.size();
      for (int j = 0; j < i; j++) {
        long distance = Math.abs(columns.get(i) - columns.get(j));
        safe &= distance != 0 && distance != i - j;
      }
      if (!safe) {
        throw new IllegalStateException("queen " + i + " is misplaced in " + columns);
      }
    }
    return columns;
  }

  /** Takes the size, by default 8. */
  public static void main(String[] args) {
    int n = args.length > 0 ? Integer.parseInt(args[0]) : 8;
    Optional<List<Long>> columns = solve(n, Propagation.BOUNDS, 0);
    System.out.println(n + " queens:" + (columns.isEmpty() ? " no solution" : ""));
    for (long column : columns.orElse(List.of())) {
      System.out.println(" .".repeat((int) column - 1) + " Q" + " .".repeat(n - (int) column));
    }
  }
}
