package org.chr4j.values;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.values.copies.CopiesHandler;
import org.chr4j.values.finite.FiniteAdaptiveHandler;
import org.chr4j.values.finite.FiniteHandler;
import org.chr4j.values.finite.FiniteSatHandler;
import org.chr4j.values.picks.PicksHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What type inference needs: finite terms, their copies and their variables. */
public class OccursCheckTest {
  @Handler(
      modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT},
      occursCheck = true)
  @Constraint("same/2, wraps/2, apart/2, out/2")
  @Rule(
      """
      same(X, Y)  ==> X = Y.
      wraps(X, Y) ==> X = f(Y).
      apart(X, Y) ==> X \\= Y | out(apart, 0).
      """)
  public static class Finite {}

  private static final EveryMode FINITE =
      new EveryMode(FiniteHandler::new, FiniteAdaptiveHandler::new, FiniteSatHandler::new);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X = f(X)",
        "wraps(X, X)",
        "same([a | X], X)",
        "wraps(X, Y), wraps(Y, Z), X = Z",
        "X = Z, wraps(X, Y), wraps(Y, Z)",
        "same(g(X, Y), g(f(Y), f(X)))",
        "same(g(X, Y, X), g(f(X), f(Y), Y))"
      })
  void aCycleFailsInEveryMode(String facts) {
    FINITE.given(facts).areInconsistent();
  }

  @Test
  void sharingIsNoCycle() {
    FINITE.given("same(X, X), same(X, g(Y, Y)), wraps(Y, Z), same(W, h(X, Y, Z))").derive("");
  }

  @Test
  void termsThatOnlyACycleWouldUnifyDiffer() {
    FINITE.given("apart(X, f(X))").derive("out(apart, 0)");
    FINITE.given("apart(X, f(Y)), X = Y").derive("out(apart, 0)");
    FINITE.given("apart(X, f(Y)), Y = g(X)").derive("out(apart, 0)");
    FINITE.given("apart(X, f(Y))").derive("");
  }

  @Test
  void aSharedTermIsSearchedOnce() {
    var handler = new FiniteHandler();
    Var leaf = handler.newVar();
    Term tower = leaf;
    for (int i = 0; i < 200; i++) {
      Var next = handler.newVar();
      handler.equal(next, Terms.compound("g", tower, tower));
      tower = next;
    }
    Term top = tower;
    assertThrows(FailureException.class, () -> handler.equal(leaf, top));
    assertThat(leaf.isUnbound()).isTrue();
  }

  @Test
  void theConflictNamesEveryBindingOnTheCycle() {
    var handler = new FiniteAdaptiveHandler();
    Var x = handler.newVar(), y = handler.newVar(), z = handler.newVar(), side = handler.newVar();
    handler.assume(1).equal(x, Terms.compound("g", side, y));
    handler.assume(2).equal(side, Terms.atom("a"));
    handler.assume(3).wraps(y, z);
    handler.assume(4).same(z, x);
    assertThat(handler.explanation()).containsAtLeast(1, 3, 4);
    assertThat(handler.minimalExplanation()).containsExactly(1, 3, 4);
    handler.delete(2);
    assertThat(handler.isConsistent()).isFalse();
    handler.delete(3);
    assertThat(handler.isConsistent()).isTrue();
    assertThat(z.sameAs(x)).isTrue();
    handler.assume(5).equal(y, z);
    assertThat(handler.minimalExplanation()).containsExactly(1, 4, 5);
  }

  @Test
  void theSolverExcludesJustTheCyclicAssignments() {
    var solver = new FiniteSatHandler();
    Var x = solver.newVar(), y = solver.newVar(), z = solver.newVar();
    List<Formula> ring = List.of(wrap(solver, x, y), wrap(solver, y, z), wrap(solver, z, x));
    Formula harmless = solver.equal(solver.newVar(), x);
    assertThat(solver.solve(harmless, ring.get(0), ring.get(1), ring.get(2)))
        .isEqualTo(Status.UNSAT);
    assertThat(solver.unsatCore()).containsExactlyElementsIn(ring);
    assertThat(solver.solutions(ring).count()).isEqualTo(7);
  }

  private static Formula wrap(FiniteSatHandler solver, Var outer, Var inner) {
    return solver.equal(outer, Terms.compound("f", inner));
  }

  @Handler(occursCheck = true)
  @Constraint("pick/2")
  @Rule("pick(X, Xs) <=> memberchk(X, Xs)")
  public static class Picks {}

  @Test
  void memberchkAndGoalsPassOverWhatOnlyACycleWouldUnify() {
    var picks = new PicksHandler();
    Var a = picks.newVar("A"), b = picks.newVar("B");
    picks.tellGoal(
        picks.parseGoal("A \\= f(A), pick(A, [f(A), 1]), memberchk(B, [f(B), 2])", a, b));
    assertThat(picks.printTerm(Terms.list(a, b))).isEqualTo("[1, 2]");

    var adaptive = new FiniteAdaptiveHandler();
    adaptive.tellTerm(adaptive.parseTerm("A \\= f(A), memberchk(A, [f(A), 1])"));
    assertThat(adaptive.isConsistent()).isTrue();
  }

  @Constraint("copy/2, variables/2, finite/2, pair/1, out/1")
  @Rule(
      """
      copy(T, C)       <=> copy_term(T, C).
      variables(T, Vs) <=> term_variables(T, Vs).
      finite(X, Y)     <=> unify_with_occurs_check(X, Y).
      pair(T)          <=> term_variables(T, [_, _]) | copy_term(T, C), out(C).
      """)
  public static class Copies {}

  private final CopiesHandler copies = new CopiesHandler();
  private final Var x = copies.newVar("X");
  private final Var y = copies.newVar("Y");
  private final Term mixed = copies.parseTerm("f(Y, g(X, a), Y)", x, y);

  @Test
  void variablesComeOnceEachFromLeftToRight() {
    Var found = copies.newVar();
    copies.variables(mixed, found);
    assertThat(copies.printTerm(found)).isEqualTo("[Y, X]");
    assertThat(Terms.variables(mixed)).containsExactly(y, x).inOrder();
    copies.equal(y, Terms.compound("loop", y, x));
    assertThat(Terms.variables(mixed)).containsExactly(x);
  }

  @Test
  void aCopyHasNewVariablesThatAreSharedAlike() {
    Var byRule = copies.newVar();
    copies.copy(mixed, byRule);
    for (Term copy : List.of(byRule, Terms.copy(mixed, copies::newVar))) {
      assertThrows(
          FailureException.class, () -> copies.equal(copy, copies.parseTerm("f(1, _, 2)")));
      copies.equal(copy, copies.parseTerm("f(1, g(2, _), _)"));
      assertThat(copies.printTerm(copy)).isEqualTo("f(1, g(2, a), 1)");
    }
    assertThat(copies.printTerm(mixed)).isEqualTo("f(Y, g(X, a), Y)");
  }

  @Test
  void aCyclicTermIsCopied() {
    copies.equal(x, Terms.compound("f", x, y));
    Var copy = copies.newVar();
    copies.copy(x, copy);
    assertThat(copy.asCompound().arg(0).sameAs(copy)).isTrue();
    assertThat(copy.sameAs(x)).isFalse();
  }

  @Test
  void aGuardCountsTheVariablesThatAreLeft() {
    Var third = copies.newVar();
    copies.pair(Terms.list(mixed, third));
    assertThat(copies.outConstraints()).isEmpty();
    copies.equal(third, x);
    assertThat(copies.outConstraints()).hasSize(1);
  }

  @Test
  void oneUnificationCanAskForTheCheck() {
    assertThat(Terms.canUnifyFinitely(x, mixed)).isFalse();
    assertThat(Terms.canUnifyFinitely(x, Terms.list(y))).isTrue();
    assertThrows(FailureException.class, () -> copies.finite(x, mixed));
    assertThrows(
        FailureException.class, () -> copies.tellGoal(Goal.unifyWithOccursCheck(mixed, y)));
    copies.finite(x, Terms.list(y));
    copies.tellGoal(Goal.unifyWithOccursCheck(y, Terms.of(1)));
    assertThat(copies.printTerm(mixed)).isEqualTo("f(1, g([1], a), 1)");
  }
}
