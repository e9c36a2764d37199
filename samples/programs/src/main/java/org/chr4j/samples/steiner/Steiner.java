package org.chr4j.samples.steiner;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.Model;
import org.chr4j.runtime.term.Var;
import org.chr4j.solvers.sets.SetsSatHandler;

/** Finds n(n - 1)/6 triples of n points such that any two triples share at most one point. */
public final class Steiner {
  private Steiner() {}

  /** Returns triples of the points from 0 to n - 1 that hold each pair once; checked. */
  public static Optional<List<List<Integer>>> solve(int n, long seed) {
    if (n < 0) {
      throw new IllegalArgumentException("the number of points is negative: " + n);
    }
    SetsSatHandler sets = new SetsSatHandler();
    sets.setSeed(seed);
    sets.add(sets.universe(n));
    List<Var> triples = new ArrayList<>();
    // Rounded up, so that a size with pairs left over has no solution.
    while (6L * triples.size() < n * (n - 1L)) {
      Var triple = sets.newVar("T" + triples.size());
      sets.add(sets.set(triple).and(sets.size(triple, 3)));
      // Redundant, but the search chooses freely only among the atoms of formulas.
      sets.add(Formula.anyOf(IntStream.range(0, n).mapToObj(e -> sets.member(e, triple)).toList()));
      for (Var other : triples) {
        Var shared = sets.newVar();
        sets.add(sets.intersection(shared, triple, other).and(sets.minSize(shared, 2).not()));
      }
      triples.add(triple);
    }
    if (sets.solve() == Status.UNSAT) {
      return Optional.empty();
    }
    Model model = sets.currentModel();
    List<List<Integer>> points = new ArrayList<>();
    for (Var triple : triples) {
      points.add(
          IntStream.range(0, n).filter(e -> model.isTrue(sets.member(e, triple))).boxed().toList());
    }
    return Optional.of(checked(points, n));
  }

  private static List<List<Integer>> checked(List<List<Integer>> triples, int n) {
    Set<List<Integer>> pairs = new HashSet<>();
    for (List<Integer> t : triples) {
      if (t.size() == 3) {
        pairs.addAll(List.of(t.subList(0, 2), t.subList(1, 3), List.of(t.get(0), t.get(2))));
      }
    }
    if (pairs.size() != 3 * triples.size() || pairs.size() != n * (n - 1) / 2) {
      throw new IllegalStateException("not a Steiner system: " + triples);
    }
    return triples;
  }

  /** Takes the number of points, by default 7. */
  public static void main(String[] args) {
    int n = args.length > 0 ? Integer.parseInt(args[0]) : 7;
    System.out.println(n + " points: " + solve(n, 0).map(List::toString).orElse("no system"));
  }
}
