package org.chr4j.benchmarks.smchr;

import java.util.ArrayList;
import java.util.List;

/** The formula that one pigeon more than there are holes can each have a hole of their own. */
final class Pigeonhole {
  private Pigeonhole() {}

  /** Returns DIMACS in the order of SATLIB's hole files, since a solver's time depends on it. */
  static String dimacs(int holes) {
    int variables = holes * (holes + 1);
    List<String> clauses = new ArrayList<>();
    for (int hole = 1; hole <= holes; hole++) {
      for (int one = hole; one <= variables; one += holes) {
        for (int other = one + holes; other <= variables; other += holes) {
          clauses.add(-one + " " + -other + " 0\n");
        }
      }
    }
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      var somewhere = new StringBuilder();
      for (int hole = holes; hole >= 1; hole--) {
        somewhere.append(pigeon * holes + hole).append(' ');
      }
      clauses.add(somewhere + "0\n");
    }
    return "p cnf " + variables + " " + clauses.size() + "\n" + String.join("", clauses);
  }
}
