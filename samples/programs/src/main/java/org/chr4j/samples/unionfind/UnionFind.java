package org.chr4j.samples.unionfind;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.chr4j.runtime.term.Var;
import org.chr4j.samples.unionfind.naive.NaiveHandler;
import org.chr4j.samples.unionfind.optimal.OptimalHandler;

/** Runs the three union-find handlers. Read {@link Naive}, {@link Optimal}, {@link Generalised}. */
public final class UnionFind {
  private UnionFind() {}

  /**
   * Makes n elements, unites n random pairs and finds the root of every element, with {@link
   * Optimal}. The time grows almost linearly with n.
   *
   * @return the sum, over the elements, of the least element in the same set
   */
  public static long benchmark(int n, long seed) {
    if (n < 0) {
      throw new IllegalArgumentException("the number of elements is negative: " + n);
    }
    OptimalHandler sets = new OptimalHandler();
    for (int i = 0; i < n; i++) {
      sets.make(i);
    }
    Random random = new Random(seed);
    for (int i = 0; i < n; i++) {
      sets.union(random.nextInt(n), random.nextInt(n));
    }
    int[] leastByRoot = new int[n];
    Arrays.fill(leastByRoot, n);
    long checksum = 0;
    for (int i = 0; i < n; i++) {
      Var result = sets.newVar();
      sets.find(i, result);
      int root = result.asInt();
      leastByRoot[root] = Math.min(leastByRoot[root], i);
      checksum += leastByRoot[root];
    }
    return checksum;
  }

  /** Prints an example of each handler. */
  public static void main(String[] args) {
    String chain = "make(1), make(2), make(3), make(4), union(1, 2), union(2, 3), union(3, 4)";
    System.out.println(chain);
    NaiveHandler naive = new NaiveHandler();
    naive.tellGoal(naive.parseGoal(chain));
    System.out.println("  naive, a path:   " + naive);
    OptimalHandler optimal = new OptimalHandler();
    optimal.tellGoal(optimal.parseGoal(chain));
    System.out.println("  optimal, a star: " + optimal);

    System.out.println("Booleans: A = B, B != C, C != D");
    Equations booleans = new Equations(Parity.EQ);
    booleans.add("A", Parity.EQ, "B");
    booleans.add("B", Parity.NE, "C");
    booleans.add("C", Parity.NE, "D");
    System.out.println("  A = D follows: " + booleans.implies("A", Parity.EQ, "D"));
    System.out.println("  A = C can be added: " + booleans.add("A", Parity.EQ, "C"));

    System.out.println("Rationals: X = 2Y + 3, Y = 3Z - 1");
    Equations linear = new Equations(Linear.IDENTITY);
    linear.add("X", Linear.of(2, 3), "Y");
    linear.add("Y", Linear.of(3, -1), "Z");
    System.out.println("  X = 6Z + 1 follows: " + linear.implies("X", Linear.of(6, 1), "Z"));
    System.out.println("  X = Z as well determines them all:");
    linear.add("X", Linear.IDENTITY, "Z");
    for (String variable : List.of("X", "Y", "Z")) {
      System.out.println("    " + variable + " = " + linear.valueOf(variable).orElseThrow());
    }
  }
}
