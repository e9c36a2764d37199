package org.chr4j.processor.reasoning.confluence;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.reasoning.theory.Programs;
import org.junit.jupiter.api.Test;

class InvariantsTest {
  private static final ParsedProgram BLOCKS =
      Programs.parse(
          """
          :- chr_constraint get/1, putOn/2, empty/0, clear/1, on/2, holds/1, thrown/1.
          get1 @ get(X), empty, clear(X), on(X, Y) <=> holds(X), clear(Y).
          get2 @ get(X), holds(Z), clear(X), on(X, Y) <=> holds(X), clear(Y), thrown(Z).
          put @ putOn(X, Y), holds(X), clear(Y) <=> empty, clear(X), on(X, Y).
          """);

  private static final String WORLD =
      """
      empty, holds(_) ==> false.
      on(_, Y), clear(Y) ==> false.
      on(X, Y), on(X, Z) ==> Y = Z.
      on(X, Z), on(Y, Z) ==> X = Y.
      holds(X), holds(Y) ==> X = Y.
      holds(X), on(X, _) ==> false.
      holds(Y), on(_, Y) ==> false.
      holds(X), clear(X) ==> false.
      holds(X), holds(X) ==> false.
      on(X, Y), on(X, Y) ==> false.
      clear(X), clear(X) ==> false.
      empty, empty ==> false.
      get(_), get(_) ==> false.
      get(_), putOn(_, _) ==> false.
      putOn(_, _), putOn(_, _) ==> false.
      """;

  @Test
  void blocksWorldPrimeNeedsItsInvariants() {
    for (boolean observable : List.of(true, false)) {
      Verdicts.expect(
          Verdict.Kind.COUNTER_EXAMPLE, "goal: get(X)", Verdicts.check(BLOCKS, "", observable));
      Verdicts.expect(
          Verdict.Kind.CONFLUENT,
          "every rule preserves them",
          Verdicts.check(BLOCKS, WORLD, observable));
    }
  }

  @Test
  void aCounterExampleSatisfiesTheInvariantsThatAreLeft() {
    Verdicts.expect(
        Verdict.Kind.COUNTER_EXAMPLE,
        "rules get1 and get2",
        Verdicts.check(BLOCKS, WORLD.replace("empty, holds(_) ==> false.", ""), true));
  }

  @Test
  void saysWhichInvariantARuleMayBreak() {
    Verdicts.expect(
        Verdict.Kind.UNDECIDED,
        "rule put preserves the invariants: it may break on(_, Y), clear(Y) ==> false",
        Verdicts.check(BLOCKS, WORLD.replace("holds(Y), on(_, Y) ==> false.", ""), true));
  }

  @Test
  void aBindingCanBreakAnInvariant() {
    ParsedProgram program =
        Programs.parse(
            "same(X, Y) <=> X = Y. v(K, V) \\ ask(K, R) <=> R = V.", "same/2", "v/2", "ask/2");
    Verdicts.expect(
        Verdict.Kind.UNDECIDED,
        "binds a variable",
        Verdicts.check(program, "v(K, A), v(K, B) ==> A = B.", true));
  }

  @Test
  void aBindingCannotBreakADependencyOnGroundKeys() {
    ParsedProgram program =
        Programs.parse(
            "v(K, V) \\ ask(K, R) <=> R = V.", "v(String k, Term v)", "ask(String k, Term r)");
    Verdicts.expect(Verdict.Kind.COUNTER_EXAMPLE, "v(\"", Verdicts.check(program, "", true));
    Verdicts.expect(
        Verdict.Kind.CONFLUENT,
        "preserves",
        Verdicts.check(program, "v(K, A), v(K, B) ==> A = B.", true));
  }

  @Test
  void followsArithmeticAndBranches() {
    String invariant = "n(X) ==> X >= 0.";
    ParsedProgram kept =
        Programs.parse("down(X) <=> (X > 0 -> n(X - 1) ; n(0)).", "down(long x)", "n(long x)");
    ParsedProgram broken =
        Programs.parse("down(X) <=> (X >= 0 -> n(X - 1) ; n(0)).", "down(long x)", "n(long x)");
    Verdicts.expect(Verdict.Kind.CONFLUENT, "preserves", Verdicts.check(kept, invariant, true));
    Verdicts.expect(Verdict.Kind.UNDECIDED, "may break", Verdicts.check(broken, invariant, true));
  }

  @Test
  void rejectsMalformedInvariants() {
    Map.of(
            "hold(_), empty ==> false.", "did you mean holds/1",
            "holds(X) ==> clear(X).", "its body must be false",
            "holds(X) ==> X = Y.", "Y occurs in no head",
            "holds(X) ==> var(X) | false.", "not monotone",
            "holds(X), holds(Y) <=> X = Y.", "write it with ==>")
        .forEach(
            (invariant, message) -> {
              Problems problems = new Problems();
              assertFalse(problems.attempt(() -> Verdicts.check(BLOCKS, invariant, true)));
              assertTrue(
                  problems.inOrder().get(0).text().contains(message),
                  problems.inOrder().get(0).text());
            });
  }
}
