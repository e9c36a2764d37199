package org.chr4j.runtime.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.UnaryOperator;
import org.chr4j.runtime.EvaluationException;
import org.junit.jupiter.api.Test;

/** Deep, cyclic and exponentially shared terms. */
class ExtremeTermsTest {
  private static final Term A = Atom.of("a");
  private static final Term B = Atom.of("b");

  @Test
  void deepInFirstMiddleAndLastArguments() {
    // The position rotates, so recursion on any one of them would go a third of a million deep.
    int[] level = {0};
    UnaryOperator<Term> wrap =
        inner -> {
          Term[] args = {A, A, A};
          args[level[0]++ % Shapes.DEEP % 3] = inner;
          return Compound.trusted("f", args);
        };
    TestVar leaf = new TestVar(1);
    Term open = Shapes.nest(Shapes.DEEP, leaf, wrap);
    Term ground = Shapes.nest(Shapes.DEEP, A, wrap);
    assertFalse(open.isGround());
    assertEquals(List.of(leaf), Terms.variables(open));
    assertTrue(Terms.canUnify(open, ground));
    leaf.bind(B);
    assertFalse(Terms.canUnify(open, ground));
    assertFalse(open.sameAs(ground));
    assertEquals(1, Terms.compare(open, ground));
    leaf.bind(A);
    assertTrue(open.isGround());
    assertTrue(open.sameAs(ground));
    assertEquals(Terms.hash(ground), Terms.hash(open));
    assertFalse(open.equals(ground));
    Term resolved = Terms.resolve(open);
    assertTrue(resolved.equals(ground));
    assertEquals(ground.hashCode(), resolved.hashCode());
    assertEquals("f(a,a,)".length() * Shapes.DEEP + 1, ground.toString().length());
  }

  @Test
  void longListsAndChainsOfBindings() {
    Term list = Shapes.nest(Shapes.DEEP, Atom.NIL, tail -> Terms.cons(A, tail));
    assertEquals(Shapes.DEEP, list.asList().size());
    assertTrue(list.toString().equals("[" + "a,".repeat(Shapes.DEEP - 1) + "a]"));
    assertSame(A, Shapes.nest(Shapes.DEEP, A, TestVar::boundTo).deref());
  }

  @Test
  void cyclesOfDifferentPeriodsAreOneTree() {
    Term one = Shapes.cycle(x -> Shapes.shared(97, x));
    Term other = Shapes.cycle(x -> Shapes.shared(101, x));
    assertTrue(one.sameAs(other));
    assertEquals(0, Terms.compare(one, other));
    assertEquals(Terms.hash(one), Terms.hash(other));
    assertTrue(Terms.canUnify(one, other));
    assertTrue(one.isGround());
    assertEquals(List.of(), Terms.variables(one));
  }

  @Test
  void aDifferenceBehindACycleIsFound() {
    Term withA = Shapes.cycle(x -> Terms.compound("f", x, A));
    Term withB = Shapes.cycle(x -> Terms.compound("f", x, B));
    assertFalse(withA.sameAs(withB));
    assertFalse(Terms.canUnify(withA, withB));
    assertEquals(-1, Terms.compare(withA, withB));
    assertEquals(1, Terms.compare(withB, withA));
    assertEquals("f(...,a)", withA.toString());
  }

  @Test
  void aCyclicListIsNoList() {
    Term list = Terms.cons(B, Shapes.cycle(x -> Terms.cons(A, Terms.cons(B, x))));
    assertFalse(list.isList());
    assertEquals("[b,a,b|...]", list.toString());
    assertThrows(EvaluationException.class, list::asList);
  }

  @Test
  void aResolvedCycleSurvivesUnbinding() {
    TestVar x = new TestVar(1);
    TestVar y = new TestVar(2).bind(A);
    Term inner = Terms.compound("g", x, y);
    x.bind(Terms.compound("f", inner));
    Term resolved = Terms.resolve(inner);
    x.unbind();
    y.unbind();
    assertTrue(resolved.sameAs(Shapes.cycle(z -> Terms.compound("g", Terms.compound("f", z), A))));
  }

  @Test
  void sharingIsNeverUnfolded() {
    TestVar leaf = new TestVar(1);
    Term open = Shapes.shared(5000, leaf);
    Term ground = Shapes.shared(5000, A);
    assertEquals(List.of(leaf), Terms.variables(open));
    assertTrue(Terms.canUnify(open, ground));
    leaf.bind(A);
    assertTrue(open.isGround());
    assertTrue(open.sameAs(ground));
    assertEquals(-1, Terms.compare(Terms.cons(open, A), Terms.cons(ground, B)));
    assertTrue(Terms.resolve(open).equals(ground));
    assertEquals(ground.hashCode(), Terms.resolve(open).hashCode());
  }

  @Test
  void exponentialTextIsElidedOrRefused() {
    Term huge = Shapes.shared(100, A);
    assertEquals("+(+(a,a),+(a,a))", Shapes.shared(2, A).toString());
    assertTrue(huge.toString().endsWith(",...)"));
    assertTrue(TermWriter.abbreviate(huge).length() < 130);
    assertThrows(EvaluationException.class, () -> TermWriter.write(huge, Var::name));
  }
}
