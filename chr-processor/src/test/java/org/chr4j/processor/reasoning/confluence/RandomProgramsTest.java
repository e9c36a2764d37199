package org.chr4j.processor.reasoning.confluence;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.reasoning.explore.Explorer;
import org.chr4j.processor.reasoning.explore.FinalStates;
import org.chr4j.processor.reasoning.theory.Programs;
import org.chr4j.processor.reasoning.theory.RandomProgram;
import org.junit.jupiter.api.Test;

/** Holds the verdicts on random terminating programs against a search of all rule orders. */
class RandomProgramsTest {
  @Test
  void confluentMeansOneFinalStateAndCounterExamplesReplay() {
    Map<String, Integer> counts = check(0, 400);
    assertTrue(counts.getOrDefault("joined", 0) > 40, counts::toString);
    assertTrue(counts.getOrDefault("COUNTER_EXAMPLE", 0) > 100, counts::toString);
    assertTrue(counts.getOrDefault("UNDECIDED", 0) < 60, counts::toString);
  }

  @Test
  void underInvariantsEveryGoalThatKeepsThemHasOneFinalState() {
    int excluding = checkUnderInvariants(0, 400);
    assertTrue(excluding > 10, "invariants decided only " + excluding);
  }

  /** Returns how many programs were confluent with some critical pair excluded. */
  static int checkUnderInvariants(int fromSeed, int toSeed) {
    int excluding = 0;
    for (int seed = fromSeed; seed < toSeed; seed++) {
      RandomProgram random = new RandomProgram(seed);
      String text = random.program();
      String invariants = random.invariants();
      ParsedProgram program = Programs.parse(text);
      Verdict verdict = Verdicts.check(program, invariants, true);
      // Run as rules, the invariants fail on a goal that breaks them.
      String declarations =
          text.lines()
              .filter(line -> line.startsWith(":-"))
              .collect(Collectors.joining("\n", "", "\n"));
      Explorer judge = Programs.explorer(Programs.parse(declarations + invariants));
      if (verdict.kind() == Verdict.Kind.CONFLUENT && !verdict.text().contains("exclude 0")) {
        excluding++;
        for (int i = 0; i < 12; i++) {
          String goal = random.goal(2 + i % 3);
          if (!goal.contains("=") && !judge.finalStates(goal, 1000).states().contains("false")) {
            FinalStates found = Programs.explorer(program).finalStates(goal, 100);
            assertTrue(
                found.outcomes().size() <= 1, () -> text + invariants + goal + "\n" + found.text());
          }
        }
      }
    }
    return excluding;
  }

  static Map<String, Integer> check(int fromSeed, int toSeed) {
    Map<String, Integer> counts = new TreeMap<>();
    for (int seed = fromSeed; seed < toSeed; seed++) {
      RandomProgram random = new RandomProgram(seed);
      String text = random.program();
      ParsedProgram program = Programs.parse(text);
      Verdict verdict = Verdicts.check(program, "", seed % 8 > 1);
      counts.merge(verdict.kind().name(), 1, Integer::sum);
      if (verdict.kind() == Verdict.Kind.CONFLUENT) {
        counts.merge(verdict.text().contains("join") ? "joined" : "disjoint", 1, Integer::sum);
        Explorer explorer = Programs.explorer(program);
        for (int i = 0; i < 12; i++) {
          String goal = random.goal(2 + i % 3);
          FinalStates found = explorer.finalStates(goal, 100);
          int size = found.outcomes().size();
          assertTrue(
              size == 1 || (size == 0 && found.cut() != null),
              () -> text + goal + "\n" + found.text());
        }
      }
    }
    return counts;
  }
}
