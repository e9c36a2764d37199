package org.chr4j.absence;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.search.Goals.stored;
import static org.chr4j.search.Goals.tell;

import java.util.List;
import org.chr4j.absence.exactlyone.ExactlyOneHandler;
import org.chr4j.absence.extremes.ExtremesHandler;
import org.chr4j.absence.onlychild.OnlyChildHandler;
import org.chr4j.absence.relabel.RelabelHandler;
import org.chr4j.absence.scope.ScopeHandler;
import org.chr4j.absence.siblings.SiblingsHandler;
import org.chr4j.absence.singles.SinglesHandler;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** Examples 1 to 9 of "Extending CHR with Negation as Absence": absence as a precondition. */
public class ApplicabilityExamplesTest {
  @Constraint("person/1")
  @Constraint("married/1")
  @Constraint("single/1")
  @Rule("person(X) \\\\ married(X) ==> single(X)")
  public static class Singles {}

  @Test
  void example1() {
    var handler = new SinglesHandler();
    tell(handler, "married(ann), person(ann), person(bob)");
    assertThat(stored(handler, "single")).containsExactly("single(bob)");
  }

  @Constraint("find_singles/0")
  @Constraint("married/1")
  @Constraint("single/1")
  @Rule("find_singles \\\\ married(_X) ==> fresh(Y), single(Y)")
  public static class Scope {}

  /** The paper's rule gets its new variable silently; here it has to be declared. */
  @Test
  void example2TheVariableOfANegatedHeadIsLocal() {
    var nobodyMarried = new ScopeHandler();
    tell(nobodyMarried, "find_singles");
    assertThat(nobodyMarried.storedTerms().get(1).asCompound().arg(0).isUnbound()).isTrue();
    var somebodyMarried = new ScopeHandler();
    tell(somebodyMarried, "married(ann), find_singles");
    assertThat(stored(somebodyMarried, "single")).isEmpty();
  }

  @Constraint("dist/2")
  @Constraint("edge/3")
  @Constraint("doi/2")
  @Rule("dist(N, L), edge(N, N2, W) \\\\ dist(N2, _) ==> L2 is L + W, doi(N2, L2)")
  public static class Relabel {}

  @Test
  void example3() {
    var handler = new RelabelHandler();
    tell(handler, "edge(a, b, 2), edge(b, a, 1), edge(b, c, 4), dist(a, 0), dist(b, 2)");
    assertThat(stored(handler, "doi")).containsExactly("doi(b,2)", "doi(c,6)");
  }

  @Constraint("parent/2")
  @Constraint("only_child/1")
  @Rule("parent(X, Y) \\ parent(X, Y) <=> true")
  @Rule("parent(X, Y) \\\\ parent(X, _) ==> only_child(Y)")
  public static class OnlyChild {}

  @Test
  void example4APositiveHeadDoesNotBlockItself() {
    var handler = new OnlyChildHandler();
    tell(handler, "parent(p, a), parent(q, b), parent(q, c)");
    // As example 15 remarks, b was an only child until c came.
    assertThat(stored(handler, "only_child")).containsExactly("only_child(a)", "only_child(b)");
  }

  @Constraint("p/0")
  @Constraint("q/0")
  @Constraint("drop/0")
  @Rule("p \\\\ p ==> q")
  @Rule("drop, p <=> true")
  public static class ExactlyOne {}

  @Test
  void example5() {
    var handler = new ExactlyOneHandler();
    tell(handler, "p, p, p, drop");
    assertThat(stored(handler)).containsExactly("p", "p", "q");
    tell(handler, "drop");
    assertThat(stored(handler)).containsExactly("p", "q", "q");
  }

  @Constraint("c/1")
  @Constraint("get_min/1")
  @Constraint("get_bounds/2")
  @Rule("c(X) \\ get_min(Min) \\\\ c(Y) | Y < X <=> Min = X")
  @Rule("c(L), c(U) \\ get_bounds(LB, UB) \\\\ c(Z) | Z < L \\\\ c(Z) | Z > U <=> LB = L, UB = U")
  public static class Extremes {}

  @Test
  void example6NegatedGuard() {
    var handler = new ExtremesHandler();
    Var min = handler.newVar("Min");
    tell(handler, "c(4), c(2), c(9), c(2), c(7), get_min(Min)", min);
    assertThat(min.asLong()).isEqualTo(2);
  }

  @Test
  void aNegatedGuardOnAnUnboundVariableDoesNotBlock() {
    var handler = new ExtremesHandler();
    tell(handler, "c(_), c(_), get_min(_)");
    assertThat(stored(handler, "get_min")).isEmpty();
  }

  @Test
  void example9EachNegatedHeadHasItsOwnVariables() {
    var handler = new ExtremesHandler();
    Var low = handler.newVar("L");
    Var high = handler.newVar("U");
    tell(handler, "c(4), c(2), c(9), c(7), get_bounds(L, U)", low, high);
    assertThat(List.of(low.asLong(), high.asLong())).containsExactly(2L, 9L).inOrder();
  }

  @Constraint("parent/2")
  @Constraint("married/2")
  @Constraint("half_sibling/2")
  @Constraint("step_sibling/2")
  @Constraint("known/0")
  @Rule(
      """
      known, parent(P1, X), parent(P1, Y) \\\\ parent(P2, X), parent(P2, Y) ==> half_sibling(X, Y).
      parent(P1, X), parent(P2, Y), married(P1, P2)
          \\\\ parent(P2, X) \\\\ parent(P1, Y) ==> step_sibling(X, Y).
      """)
  public static class Siblings {}

  /** {@code known} holds the rule back until all parents are in, for the reason of example 15. */
  @Test
  void example7NegatedConjunction() {
    var handler = new SiblingsHandler();
    tell(handler, "parent(m, a), parent(f, a), parent(m, b), parent(f, b)");
    tell(handler, "parent(m, c), parent(g, c), known");
    assertThat(stored(handler, "half_sibling"))
        .containsExactly(
            "half_sibling(a,c)", "half_sibling(c,a)", "half_sibling(b,c)", "half_sibling(c,b)");
  }

  @Test
  void example8SeveralNegatedHeads() {
    var handler = new SiblingsHandler();
    tell(handler, "parent(m, a), parent(f, b), parent(m, c), parent(f, c), married(m, f)");
    // Distinct matching makes c its own step-sibling: both its parents are taken by positive heads.
    assertThat(stored(handler, "step_sibling"))
        .containsExactly("step_sibling(a,b)", "step_sibling(c,c)");
  }
}
