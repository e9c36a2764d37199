package org.chr4j.processor.reasoning.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.reasoning.theory.Programs;
import org.junit.jupiter.api.Test;

class FinalStatesTest {
  private static FinalStates explore(String goal, String rules, String... declarations) {
    return Programs.explorer(Programs.parse(rules, declarations)).finalStates(goal, 500);
  }

  private static void expect(Set<String> states, FinalStates found) {
    assertEquals(null, found.cut());
    assertEquals(states, Set.copyOf(found.states()));
    assertEquals(states.size(), found.states().size());
  }

  @Test
  void listsEachFinalStateWithADerivation() {
    assertEquals(
        """
        X = heads
            by heads
        X = tails
            by tails
        2 final states among 3 visited
        """,
        explore(
                "?- toss(X).",
                "heads @ toss(X) <=> X = heads. tails @ toss(X) <=> X = tails.",
                "toss/1")
            .text());
  }

  @Test
  void findsEveryPermutation() {
    FinalStates found =
        explore("log([]), n(1), n(2), n(3), n(4)", "log(L), n(X) <=> log([X|L]).", "log/1", "n/1");
    assertEquals(24, Set.copyOf(found.states()).size());
  }

  @Test
  void statesThatDifferInLocalNamesAreOne() {
    expect(
        Set.of("q(_Y, _Z), q(_Z, _Y)"),
        explore("p", "p <=> q(Y,Z), q(Z,Y). p <=> q(B,A), q(A,B).", "p/0", "q/2"));
    assertEquals(
        2,
        explore("p", "p <=> q(Y,Z), q(Z,Y). p <=> q(A,A), q(B,B).", "p/0", "q/2")
            .outcomes()
            .size());
  }

  @Test
  void evaluatesTypedArguments() {
    expect(
        Set.of("gcd(3)"),
        explore(
            "gcd(9), gcd(2 * 3)",
            "gcd(0) <=> true. gcd(N) \\ gcd(M) <=> 0 < N, N =< M | gcd(M - N).",
            "gcd(long n)"));
  }

  @Test
  void arithmeticWaitsForItsInputs() {
    String rules = "s(0, S) <=> S = 0. s(N, S) <=> N > 0 | M is N - 1, s(M, T), S is T + N.";
    expect(Set.of("S = 6"), explore("s(3, S)", rules, "s/2"));
    expect(Set.of("true with X is Y+1 waiting for a value"), explore("X is Y + 1", rules, "s/2"));
  }

  @Test
  void aTestThatIsNotMonotoneSeesEveryMoment() {
    expect(
        Set.of("early, X = 1", "p(1), X = 1"),
        explore("p(X), X = 1", "p(X) <=> var(X) | early.", "p/1", "early/0"));
    expect(
        Set.of("early, X = 1", "X = 1"),
        explore("p(X), X = 1", "p(X) <=> (var(X) -> early ; true).", "p/1", "early/0"));
    expect(Set.of("a, b", "a, b, c"), explore("a, b", "a, absent(b) ==> c.", "a/0", "b/0", "c/0"));
  }

  @Test
  void aNegatedHeadSeesWhatTheGuardComputed() {
    String rules = "p(X), absent(q(Y)) ==> Y is X + 1 | a.";
    expect(Set.of("a, p(1), q(5)"), explore("q(5), p(1)", rules, "p/1", "q/1", "a/0"));
    expect(Set.of("p(1), q(2)"), explore("q(2), p(1)", rules, "p/1", "q/1", "a/0"));
  }

  @Test
  void aBuiltInRunsInTheDirectionThatItsArgumentsAllow() {
    String rules = "p(L, N) <=> length(L, N). f(T) <=> functor(T, F, N), p([F], N).";
    expect(Set.of("L = [_V]"), explore("p(L, 1)", rules, "p/2", "f/1"));
    expect(Set.of("N = 2"), explore("p([a, b], N)", rules, "p/2", "f/1"));
    expect(Set.of("true"), explore("f(g(1))", rules, "p/2", "f/1"));
    expect(Set.of("false"), explore("f(g(1, 2))", rules, "p/2", "f/1"));
  }

  @Test
  void listsChoicesFailuresAndErrors() {
    expect(
        Set.of("X = 1", "false", "X = 3"),
        explore("p(X)", "p(X) <=> (X = 1 ; fail ; X = 3).", "p/1"));
    assertTrue(
        explore("p(0)", "p(X) <=> Y is 1 // X, p(Y).", "p/1")
            .states()
            .get(0)
            .startsWith("error: "));
  }

  @Test
  void saysWhenTheBoundCutsItAndStillFindsAFinalState() {
    FinalStates found = explore("A leq B, B leq C, C leq A", Programs.LEQ);
    assertEquals(List.of("B = A, C = A"), found.states());
    assertTrue(found.text().contains("there may be more"), found.text());
  }

  @Test
  void doesNotCallAStateFinalThatAJavaRuleMatches() {
    FinalStates found = explore("p(1)", "p(X) <=> isVip(X) | true.", "p/1");
    assertEquals(List.of(), found.states());
    assertTrue(found.text().contains("isVip(X)"), found.text());
  }

  @Test
  void refusesBadGoals() {
    Map.of(
            "q(1)",
            "q(1)",
            "p(",
            "cannot read",
            "",
            "one goal",
            "p(1). p(2).",
            "one goal",
            "X",
            "neither")
        .forEach(
            (goal, message) -> {
              String text =
                  String.valueOf(
                      assertThrows(IllegalArgumentException.class, () -> explore(goal, "", "p/1"))
                          .getMessage());
              assertTrue(text.contains(message), text);
            });
  }
}
