package org.chr4j.runtime.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.runtime.EvaluationException;
import org.junit.jupiter.api.Test;

class TermsTest {
  enum Color {
    RED,
    GREEN
  }

  record Point(int x, int y) {}

  @Test
  void javaValuesBecomeTerms() {
    Term term = Terms.compound("f", 1, (short) 2, 0.5f, true, "s", BigInteger.TEN, Color.RED);
    assertEquals("f(1,2,0.5,true,\"s\",10,RED)", term.toString());
    assertEquals(Terms.list(1, 2), Terms.list(List.of(1L, 2L)));
    assertEquals(Int.of(Long.MIN_VALUE), Terms.of(BigInteger.valueOf(Long.MIN_VALUE)));
    assertTrue(Terms.of(BigInteger.ONE.shiftLeft(63)) instanceof BigInt);
    assertThrows(EvaluationException.class, () -> Terms.of((Object) null));
    assertThrows(EvaluationException.class, () -> Terms.of((String) null));
  }

  @Test
  void compoundsCopyAndCheckTheirArguments() {
    Term[] args = {Int.of(1)};
    Compound term = Compound.of("fg".substring(0, 1), args);
    args[0] = Int.of(2);
    assertTrue(term.is("f", 1));
    assertEquals(List.of(Int.of(1)), term.args());
    assertThrows(IllegalArgumentException.class, () -> Compound.of("f"));
    assertThrows(NullPointerException.class, () -> Compound.of("f", term, null));
  }

  @Test
  void equalsIgnoresBindings() {
    TestVar x = new TestVar(1);
    Term term = Terms.compound("f", x);
    int hash = term.hashCode();
    x.bind(Int.of(1));
    assertEquals(hash, Terms.compound("f", x).hashCode());
    assertNotEquals(Terms.compound("f", 1), term);
    assertEquals(Terms.compound("f", 1), Terms.resolve(term));
  }

  @Test
  void variablesKeepTheirOrderAndNames() {
    Var older = new Placeholder("Z");
    Var younger = new Placeholder("A");
    Term term = Terms.compound("f", younger, Terms.cons(older, younger), new TestVar(9));
    assertEquals(-1, Terms.compare(older, younger));
    assertEquals(-1, Terms.compare(younger, Real.of(Double.NaN)));
    assertNotEquals(0, Terms.compare(new TestVar(1), new TestVar(1)));
    assertEquals("[A, Z, _G9]", Terms.variables(term).toString());
    assertEquals("f(_,[_|_],_)", TermWriter.write(term, variable -> "_"));
    assertSame(term, Terms.resolve(term));
  }

  @Test
  void readersNameWhatTheyFound() {
    assertEquals(
        "expected an integer but found the unbound variable X",
        assertThrows(EvaluationException.class, new Placeholder("X")::asLong).getMessage());
    assertEquals(
        "expected an integer that fits an int but found 2147483648",
        assertThrows(EvaluationException.class, Int.of(1L << 31)::asInt).getMessage());
    assertEquals(3.0, TestVar.boundTo(Int.of(3)).asDouble());
  }

  @Test
  void javaObjectsAreOrderedAndHashedRepeatably() {
    assertTrue(Terms.of(new Point(1, 2)).sameAs(Terms.of(new Point(1, 2))));
    assertEquals(-1, Terms.compare(Terms.of(new Point(1, 2)), Terms.of(new Point(1, 3))));
    assertEquals(-1, Terms.compare(Terms.of(Color.RED), Terms.of(Color.GREEN)));
    assertEquals(1, Terms.compare(Terms.of(Color.RED), Atom.of("z")));
    assertEquals("RED".hashCode(), Terms.hash(Terms.of(Color.RED)));
  }

  @Test
  void gridCellsHashApart() {
    Set<Integer> hashes = new HashSet<>();
    for (int i = 0; i < 10_000; i++) {
      hashes.add(Terms.hash(Terms.compound("cell", i / 100, i % 100)));
    }
    assertTrue(hashes.size() > 9_990);
  }
}
