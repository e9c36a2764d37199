package org.chr4j.processor.reasoning.confluence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.reasoning.theory.Programs;
import org.junit.jupiter.api.Test;

class ConfluenceCheckTest {
  private static final String TYPE_CLASS =
      """
      :- chr_constraint f/3.
      r1 @ f(int, bool, float) <=> true.
      r2 @ f(A, B1, _), f(A, B2, _) ==> B1 = B2.
      r3 @ f(int, B, _) ==> B = bool.
      """;

  private static void confluent(String text, String... declarations) {
    Verdicts.expect(
        Verdict.Kind.CONFLUENT,
        "assuming that the rules terminate",
        Verdicts.observable(text, declarations));
  }

  private static void refuted(String part, String text, String... declarations) {
    Verdicts.expect(Verdict.Kind.COUNTER_EXAMPLE, part, Verdicts.observable(text, declarations));
  }

  private static void undecided(String reason, String text, String... declarations) {
    Verdicts.expect(Verdict.Kind.UNDECIDED, reason, Verdicts.observable(text, declarations));
  }

  @Test
  void typeClassProgramFailsTheClassicTest() {
    assertEquals(
        """
        not confluent: the order of rules r1 and r2 matters
          state: f(int, bool, float), f(int, B2, V)
          counted as fired already: r2@2,1, r3@1, r3@2
          r1 gives: f(int, B2, V)
          r2 then r1 gives: f(int, bool, V), B2 = bool""",
        Verdicts.check(Programs.parse(TYPE_CLASS), "", false).text());
  }

  @Test
  void typeClassProgramPassesTheObservableTest() {
    confluent(TYPE_CLASS);
    confluent("p(X), p(Y) ==> X = Y. p(1) <=> true. p(X) ==> X = 1.", "p/1");
  }

  @Test
  void twoPropagationsCannotVouchForEachOther() {
    refuted("goal: p(X)", "p(X) ==> X = 1. p(X) ==> X = 1. p(_) <=> true.", "p/1");
  }

  @Test
  void usesTheEquationsOfAFiringThatAlsoAddsConstraints() {
    String rules = "p(X) ==> X = 1, seen. p(_) \\ ask(X) <=> X = 1. p(Y) \\ ask(X) <=> X = Y.";
    ParsedProgram program = Programs.parse(rules, "p/1", "ask/1", "seen/0");
    Verdicts.expect(Verdict.Kind.CONFLUENT, "observably", Verdicts.check(program, "", true));
    Verdicts.expect(
        Verdict.Kind.COUNTER_EXAMPLE, "fired already", Verdicts.check(program, "", false));
  }

  @Test
  void leqIsObservablyConfluentOnly() {
    confluent(Programs.LEQ);
    Verdicts.expect(
        Verdict.Kind.COUNTER_EXAMPLE,
        "fired already",
        Verdicts.check(Programs.parse(Programs.LEQ), "", false));
  }

  @Test
  void closureWithSetSemanticsIsConfluent() {
    confluent(
        "p(X,Y) \\ p(X,Y) <=> true. e(X,Y) ==> p(X,Y). e(X,Y), p(Y,Z) ==> p(X,Z).", "e/2", "p/2");
  }

  @Test
  void aDuplicateCanPropagateBeforeItIsRemoved() {
    refuted("goal: p, p", "p \\ p <=> true. p ==> q.", "p/0", "q/0");
    confluent("p \\ p <=> true. p ==> q. q \\ q <=> true.", "p/0", "q/0");
  }

  @Test
  void aConstraintThatIsConsumedDoesNotLast() {
    refuted("gives", "p \\ p <=> true. p ==> q. q \\ q <=> true. q <=> r.", "p/0", "q/0", "r/0");
  }

  @Test
  void showsBothRulesTheSmallestStateAndBothResults() {
    Verdict verdict =
        Verdicts.observable(
            """
        :- chr_constraint merge/3.
        merge([], L, M) <=> M = L.
        merge(L, [], M) <=> M = L.
        left @ merge([X|A], B, M) <=> M = [X|N], merge(A, B, N).
        right @ merge(A, [Y|B], M) <=> M = [Y|N], merge(A, B, N).
        """);
    Verdicts.expect(Verdict.Kind.COUNTER_EXAMPLE, "rules left and right", verdict);
    assertTrue(verdict.text().contains("goal: merge([X|A], [Y|B], M)"), verdict.text());
    Place place = Objects.requireNonNull(verdict.place());
    assertTrue(place.source().text().startsWith("right @", place.start()));
  }

  @Test
  void findsOverlapsOfARuleWithItself() {
    refuted(
        "two firings of rule rule1",
        "token, spend(X) <=> spent(X).",
        "token/0",
        "spend/1",
        "spent/1");
    refuted("rule1@", "seat(_) \\ seat(_) <=> true.", "seat/1");
  }

  @Test
  void seesThatGuardsExcludeEachOther() {
    confluent("p(X) <=> X > 0 | a. p(X) <=> X =< 0 | b.", "p/1", "a/0", "b/0");
    confluent("p(X) <=> atom(X) | a. p(X) <=> number(X) | b.", "p/1", "a/0", "b/0");
    confluent("p(X) <=> X \\= k | a. p(k) <=> b.", "p/1", "a/0", "b/0");
    confluent("p(X) <=> X \\== red | a. p(red) <=> b.", "p(Colour c)", "a/0", "b/0");
    confluent("p(X) <=> X > 0 | a. p(X) <=> X < 1 | b.", "p(long x)", "a/0", "b/0");
    refuted("goal: p(0.5)", "p(X) <=> X > 0 | a. p(X) <=> X < 1 | b.", "p(double x)", "a/0", "b/0");
    refuted("goal: p(0)", "p(X) <=> X >= 0 | a. p(X) <=> X =< 0 | b.", "p/1", "a/0", "b/0");
    refuted(
        "goal: p(1000)", "p(X) <=> X > 999 | a. p(X) <=> X < 1001 | b.", "p(long x)", "a/0", "b/0");
  }

  @Test
  void minimumIsConfluentUnlessEqualNumbersCanDiffer() {
    confluent("min(A) \\ min(B) <=> A =< B | true.", "min(long n)");
    confluent("min(A) \\ min(B) <=> A < B | true.", "min/1");
    refuted(".0)", "min(A) \\ min(B) <=> A =< B | true.", "min/1");
    confluent(
        "max(X,Y,Z) <=> X =< Y | Z = Y. max(X,Y,Z) <=> Y =< X | Z = X.",
        "max(long x, long y, Term z)");
  }

  @Test
  void integerSumsAreAssociativeAndOthersAreNot() {
    confluent("sum(A), sum(B) <=> sum(A + B).", "sum(long n)");
    confluent("p(A) <=> q(abs(A - A)). p(_) <=> q(0).", "p(long n)", "q(long n)");
    confluent("top(A), top(B) <=> top(max(A, B)).", "top(long n)");
    confluent("top(A), top(B) <=> (A < B -> top(B) ; top(A)).", "top(long n)");
    undecided("arithmetic is beyond reach", "sum(A), sum(B) <=> sum(A + B).", "sum(double n)");
    refuted("goal: d(", "d(A), d(B) <=> d(A - B).", "d(long n)");
  }

  @Test
  void choicesAreComparedAsSetsOfAnswers() {
    confluent("flip(X) <=> (X = heads ; X = tails).", "flip/1");
    refuted(
        "X = heads ; X = tails",
        "flip(X) <=> (X = heads ; X = tails). flip(X) <=> X = heads.",
        "flip/1");
    assertNotEquals(
        Verdict.Kind.COUNTER_EXAMPLE,
        Verdicts.observable("flip(X) <=> (X = a ; X = b). flip(X) <=> (X = b ; X = a).", "flip/1")
            .kind());
  }

  @Test
  void whatIsNotMonotoneIsUndecided() {
    undecided("rule rule1 uses var", "p(X) <=> var(X) | true.", "p/1");
    undecided("uses \\==", "p(X) <=> X \\== a | true.", "p/1");
    undecided("uses absent", "p(X), absent(q(X)) ==> true.", "p/1", "q/1");
    undecided("nonvar in its body", "p(X) <=> nonvar(X).", "p/1");
    undecided("= under ->", "p(X) <=> (X = a -> q(X) ; true).", "p/1", "q/1");
  }

  @Test
  void javaIsUndecided() {
    undecided("isVip(X)", "p(X) <=> isVip(X) | true.", "p/1");
    undecided("X.length()", "p(X) <=> q(X.length()).", "p(String s)", "q(long n)");
    undecided("limit", "p(X) <=> X > limit | true.", "p(long n)");
    undecided("Java object", "p(X) <=> atom(X) | a. p(_) <=> true.", "p(Customer c)", "a/0");
    undecided("negated", "not p(_) ==> true.", "p/1");
  }

  @Test
  void readsAGuardAsTheCheckerResolvedIt() {
    String[] declared = {"p(long n)", "q(long n)"};
    confluent("p(X) <=> (X > 0 -> Y = 1 ; Y = 2) | q(Y). p(X) <=> X > 0 | q(1).", declared);
    undecided("; with an output", "p(X) <=> (X > 0, Y = 1 ; X > 1, Y = 2) | q(Y).", declared);
    confluent("p(X) <=> Y is X + 1, Y != 3 | q(0). p(2) <=> q(1).", declared);
    refuted("goal: p(red)", "p('RED') <=> a. p(red) <=> true.", "p(Colour c)", "a/0");
    refuted("goal: p(f(Y))", "p(X) <=> X = f(Y) | q(Y). p(_) <=> true.", "p/1", "q/1");
  }

  @Test
  void anExpressionThatItDoesNotKnowIsUndecided() {
    RuleSet checked =
        Programs.check(Programs.parse("p(X) <=> q(X + 1).", "p(long n)", "q(long n)"));
    Rule rule = checked.rules().get(0);
    Symbol q = checked.symbols().get(1);
    Expr unknownCall =
        Exprs.library(Math.class, "add", q.type(0), Operator.Reads.NOTHING, Operator.Risk.NONE);
    for (Expr unknown : List.of(unknownCall, new Local("Sum", q.type(0)).read())) {
      Rule changed = rule.with(rule.heads(), List.of(new Step.Tell(q, List.of(unknown))));
      RuleSet rules =
          new RuleSet(
              checked.options(),
              checked.mode(),
              checked.symbols(),
              List.of(changed),
              List.of(),
              List.of(),
              checked.prolog(),
              checked.used(),
              checked.operators(),
              true,
              List.of());
      Verdicts.expect(
          Verdict.Kind.UNDECIDED, "beyond reach", ConfluenceCheck.run(rules, List.of(), true, 100));
    }
  }

  @Test
  void aRuleThatCannotBeRunMayRepairADifference() {
    undecided("ready", "p <=> a. p <=> b. a <=> ready | b.", "p/0", "a/0", "b/0");
    refuted("goal: p", "p <=> a. p <=> b. c <=> ready | b.", "p/0", "a/0", "b/0", "c/0");
  }

  @Test
  void stopsAtTheStepBound() {
    undecided(
        "bound of 2000 steps", "p <=> a(0). p <=> true. a(N) <=> a(N + 1).", "p/0", "a(long n)");
    undecided("bound of 2000 steps", "p <=> a. p <=> true. a ==> a.", "p/0", "a/0");
  }

  @Test
  void endsOnTermsNumbersAndRulesThatGrow() {
    undecided(
        "too large",
        "p(X) <=> a(X). p(_) <=> true. a(X) <=> a(f(f(f(f(f(f(X))))))).",
        "p/1",
        "a/1");
    undecided("undecided", "p(X) <=> a(X). p(_) <=> true. a(X) <=> a(f(X, X)).", "p/1", "a/1");
    undecided("undecided", "p <=> a(z). p <=> true. a(X) <=> a(f(X, X)).", "p/0", "a/1");
    undecided("too large", "p <=> a(2). p <=> true. a(X) <=> Y is X * X, a(Y).", "p/0", "a/1");
    undecided("cannot all be listed", "p, p, p, p, p, p, p, p, p, p <=> true.", "p/0");
  }

  @Test
  void doesNotOverlookOverlapsOnCyclicTerms() {
    undecided("cyclic", "p(X, X) <=> a. p(Y, f(Y)) <=> true.", "p/2", "a/0");
  }
}
