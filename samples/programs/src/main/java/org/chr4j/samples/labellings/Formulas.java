package org.chr4j.samples.labellings;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chr4j.runtime.sat.Cnf;
import org.chr4j.runtime.sat.Dimacs;

/** Formulas for when no file is at hand. */
final class Formulas {
  private Formulas() {}

  /** Says that each pigeon sits in a hole, and no two in one. */
  static Cnf pigeons(int pigeons, int holes) {
    List<IntStream> clauses = new ArrayList<>();
    for (int pigeon = 0; pigeon < pigeons; pigeon++) {
      clauses.add(IntStream.rangeClosed(pigeon * holes + 1, (pigeon + 1) * holes));
      for (int other = 0; other < pigeon; other++) {
        for (int hole = 1; hole <= holes; hole++) {
          clauses.add(IntStream.of(-(pigeon * holes + hole), -(other * holes + hole)));
        }
      }
    }
    return formula(pigeons * holes, clauses);
  }

  /** Draws clauses of three literals. */
  static Cnf random(int variables, int clauseCount, long seed) {
    Random random = new Random(seed);
    List<IntStream> clauses = new ArrayList<>();
    for (int i = 0; i < clauseCount; i++) {
      clauses.add(random.ints(3, 1, variables + 1).map(v -> random.nextBoolean() ? v : -v));
    }
    return formula(variables, clauses);
  }

  private static Cnf formula(int variables, List<IntStream> clauses) {
    StringBuilder text = new StringBuilder("p cnf " + variables + " " + clauses.size() + "\n");
    for (IntStream clause : clauses) {
      text.append(clause.mapToObj(Integer::toString).collect(Collectors.joining(" ", "", " 0\n")));
    }
    return Dimacs.parse(text.toString());
  }
}
