package org.chr4j.samples.subsets;

import java.util.List;
import java.util.Optional;
import org.chr4j.solvers.model.IntModel;
import org.chr4j.solvers.model.IntVar;

/**
 * Do some of n tens add up to a target? There are 2^n choices, but learned clauses speak of the
 * running total, whichever choices led to it.
 */
public final class Subsets {
  private static final int ITEM = 10;

  private Subsets() {}

  /** Returns the running totals, from 0 to the target, with the bounds solver; checked. */
  public static Optional<List<Long>> solve(int n, long target, long seed) {
    IntModel model = new IntModel();
    model.setSeed(seed);
    List<IntVar> total = model.intVars("x", n + 1, 0, target);
    model.add(total.get(0).eq(0));
    model.add(total.get(n).eq(target));
    for (int i = 1; i <= n; i++) {
      IntVar before = total.get(i - 1);
      model.add(total.get(i).eq(before).or(total.get(i).eq(before.plus(ITEM))));
    }
    Optional<List<Long>> totals = model.solve().map(solution -> solution.get(total));
    boolean reachable = target % ITEM == 0 && target / ITEM <= n;
    if (totals.map(found -> !climbs(found, target)).orElse(reachable)) {
      throw new IllegalStateException("a wrong answer for " + target + ": " + totals);
    }
    return totals;
  }

  private static boolean climbs(List<Long> totals, long target) {
    long reached = 0;
    for (long total : totals.subList(1, totals.size())) {
      if (total != reached && total != reached + ITEM) {
        return false;
      }
      reached = total;
    }
    return totals.get(0) == 0 && reached == target;
  }

  /** Takes the number of tens, by default 20. */
  public static void main(String[] args) {
    int n = args.length > 0 ? Integer.parseInt(args[0]) : 20;
    for (long target : new long[] {90, 99}) {
      String answer = solve(n, target, 0).map(sums -> "running sums " + sums).orElse("impossible");
      System.out.println(target + " from " + n + " tens: " + answer);
    }
  }
}
