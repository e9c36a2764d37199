package org.chr4j.runtime.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Makes formulas in DIMACS literals, and solves small ones by trying every assignment. */
final class Formulas {
  private Formulas() {}

  /** The literals may repeat or oppose each other. */
  static int[] literals(Random random, int variables, int size) {
    return IntStream.range(0, size)
        .map(i -> (1 + random.nextInt(variables)) * (random.nextBoolean() ? 1 : -1))
        .toArray();
  }

  /** Clauses of one to five literals, mostly three. */
  static List<int[]> mixed(Random random, int variables, int count) {
    List<int[]> clauses = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      clauses.add(literals(random, variables, random.nextInt(6) > 0 ? 3 : 1 + random.nextInt(5)));
    }
    return clauses;
  }

  /** Random 3-SAT at the density where about half of the formulas have a solution. */
  static List<int[]> hard(Random random, int variables) {
    return IntStream.range(0, variables * 43 / 10)
        .mapToObj(i -> literals(random, variables, 3))
        .toList();
  }

  /** Every pigeon has a hole, and no two share one. */
  static List<int[]> pigeonhole(int pigeons, int holes) {
    List<int[]> clauses = new ArrayList<>();
    for (int pigeon = 0; pigeon < pigeons; pigeon++) {
      clauses.add(IntStream.rangeClosed(pigeon * holes + 1, (pigeon + 1) * holes).toArray());
      for (int other = 0; other < pigeon; other++) {
        for (int hole = 1; hole <= holes; hole++) {
          clauses.add(new int[] {-(pigeon * holes + hole), -(other * holes + hole)});
        }
      }
    }
    return clauses;
  }

  static boolean holds(int[] clause, IntPredicate isTrue) {
    for (int literal : clause) {
      if (isTrue.test(literal)) {
        return true;
      }
    }
    return false;
  }

  static int countModels(int variables, List<int[]> clauses, int... assumptions) {
    List<int[]> all = new ArrayList<>();
    Arrays.stream(assumptions).forEach(literal -> all.add(new int[] {literal}));
    all.addAll(clauses);
    int models = 0;
    for (int row = 0; row < 1 << variables; row++) {
      int bits = row;
      IntPredicate isTrue = literal -> (bits >> (Math.abs(literal) - 1) & 1) == 1 == literal > 0;
      int held = 0;
      while (held < all.size() && holds(all.get(held), isTrue)) {
        held++;
      }
      models += held == all.size() ? 1 : 0;
    }
    return models;
  }
}
