package org.chr4j.samples.cycle;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.chr4j.solvers.leq.LeqSatHandler;
import org.chr4j.solvers.lt.LtSatHandler;

/** A0 before A1 before ... An before A0: impossible with lt, and all equal with leq. */
public final class Cycle {
  /** The solver. */
  public enum Order {
    LT,
    LEQ
  }

  private Cycle() {}

  /** Solves the cycle over A0 to An; returns UNSAT for lt, and SAT for leq once all are equal. */
  public static Status solve(int n, Order order, long seed) {
    if (n < 0) {
      throw new IllegalArgumentException("the size is negative: " + n);
    }
    if (order == Order.LT) {
      LtSatHandler handler = new LtSatHandler();
      return solve(handler, handler::lt, n, seed);
    }
    LeqSatHandler handler = new LeqSatHandler();
    return solve(handler, handler::leq, n, seed);
  }

  private static Status solve(
      SatHandler handler, BiFunction<Term, Term, Formula> before, int n, long seed) {
    handler.setSeed(seed);
    List<Var> ring = IntStream.rangeClosed(0, n).mapToObj(i -> handler.newVar("A" + i)).toList();
    for (int i = 0; i <= n; i++) {
      handler.add(before.apply(ring.get(i), ring.get((i + 1) % ring.size())));
    }
    Status status = handler.solve();
    if (status == Status.SAT && !ring.stream().allMatch(ring.get(0)::sameAs)) {
      throw new IllegalStateException("the cycle did not collapse: " + handler);
    }
    return status;
  }

  /** Takes the size, by default 100. */
  public static void main(String[] args) {
    int n = args.length > 0 ? Integer.parseInt(args[0]) : 100;
    System.out.println("A0 < ... < A" + n + " < A0: " + solve(n, Order.LT, 0));
    System.out.println("A0 =< ... =< A" + n + " =< A0: " + solve(n, Order.LEQ, 0) + ", all equal");
  }
}
