package org.chr4j.processor.reasoning.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.chr4j.processor.reasoning.theory.Programs;
import org.chr4j.processor.reasoning.theory.RandomProgram;
import org.junit.jupiter.api.Test;

class CompositionTest {
  private static final int DEPTH = 3;

  @Test
  void goalsWithTheSameAnswersCanComposeDifferently() {
    Explorer explorer =
        Programs.explorer(Programs.parse("r @ g(X), h <=> X = 1.", "g/1", "h/0", "k/1"));
    assertEquals(List.of("X = 1"), explorer.compose("g(X)", "h", 2).answers());
    assertEquals(List.of("h, k(X)"), explorer.compose("k(X)", "h", 2).answers());
    assertEquals(
        """
        trace 1, closed
          end  with {true}  constraints {g(X)#1}
        trace 2
          r@1,2  assumes {h#2}
          solve  gives {X = 1}
          end  with {X = 1}
        2 traces
        answer: g(X)
        """,
        explorer.traces("g(X)", 2).text(10));
  }

  @Test
  void aTokenIsNotSpentOnceByEachSide() {
    Explorer explorer = Programs.explorer(Programs.parse("r @ a, b ==> c.", "a/0", "b/0", "c/0"));
    assertEquals(List.of("a, b, c"), explorer.compose("a", "b", 3).answers());
  }

  @Test
  void refusesProgramsThatAreNotMonotone() {
    Explorer explorer = Programs.explorer(Programs.parse("p(X) <=> var(X) | true.", "p/1"));
    assertThrows(IllegalArgumentException.class, () -> explorer.traces("p(A)", 1));
  }

  @Test
  void composingTracesGivesTheTracesAndAnswersOfTheConjunction() {
    int interacting = check(0, 150);
    assertTrue(
        interacting > 10, "only " + interacting + " conjunctions fired a rule on both goals");
  }

  /** Returns how many of the complete comparisons needed a constraint from each goal at once. */
  static int check(int fromSeed, int toSeed) {
    int interacting = 0;
    for (int seed = fromSeed; seed < toSeed; seed++) {
      RandomProgram random = new RandomProgram(seed);
      String text = random.program();
      Explorer explorer = Programs.explorer(Programs.parse(text));
      String first = random.goal(1);
      String second = random.goal(1 + seed / 2 % 2);
      String both = first + ", " + second;
      OpenTraces composed = explorer.compose(first, second, DEPTH);
      FinalStates direct = explorer.finalStates(both, 200);
      if (composed.cut() != null || direct.cut() != null) {
        continue;
      }
      assertEquals(firings(explorer.traces(both, DEPTH)), firings(composed), text + both);
      assertTrue(direct.states().containsAll(composed.answers()), text + both);
      if (direct.outcomes().stream().allMatch(outcome -> outcome.rules().size() <= DEPTH)) {
        assertEquals(Set.copyOf(direct.states()), Set.copyOf(composed.answers()), text + both);
        interacting +=
            composed.traces().stream()
                    .anyMatch(
                        trace ->
                            trace.isClosed()
                                && trace.firings().toString().matches(".*@(1,[23]|[23],1).*"))
                ? 1
                : 0;
      }
    }
    return interacting;
  }

  private static List<String> firings(OpenTraces traces) {
    return traces.traces().stream()
        .map(trace -> trace.firings() + " " + trace.isClosed())
        .sorted()
        .toList();
  }
}
