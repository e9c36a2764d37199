package org.chr4j.runtime.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.TestVar;
import org.chr4j.runtime.term.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ConversionsTest {
  @Test
  void toObjectUndoesTermsOf() {
    List<Object> values =
        List.of(
            1L,
            2,
            (short) 3,
            (byte) 4,
            'c',
            0.1,
            0.1f,
            true,
            "s",
            BigInteger.TEN,
            BigInteger.TEN.pow(30),
            RoundingMode.UP,
            List.of(1),
            Atom.of("a"));
    for (Object value : values) {
      Term term = TestVar.boundTo(Terms.of(value));
      assertEquals(value, Conversions.toObject(term, value.getClass()));
      assertTrue(Conversions.isObject(term, value.getClass()));
      assertTrue(Terms.of(Conversions.toObject(term, Object.class)).sameAs(term));
    }
    assertEquals(5, Conversions.toObject(Int.of(5), int.class));
  }

  @Test
  void lenientConversionsDoNotMatchHeads() {
    assertEquals(RoundingMode.UP, Conversions.toObject(Atom.of("up"), RoundingMode.class));
    assertFalse(Conversions.isObject(Atom.of("up"), RoundingMode.class));
    assertEquals(1.0, Conversions.toDouble(Int.of(1)));
    assertFalse(Conversions.isDouble(Int.of(1)));
    assertFalse(Conversions.isObject(Int.of(1), Double.class));
    assertEquals(0.1f, Conversions.toFloat(Real.of(0.1)));
    assertFalse(Conversions.isObject(Real.of(0.1), Float.class));
    assertEquals('a', Conversions.toChar(Int.of(97)));
    assertTrue(Conversions.toBoolean(Atom.of("true")));
  }

  @Test
  void aJavaObjectThatPrintsLikeANumberIsNamedWithItsType() {
    Term price = Terms.of(new BigDecimal("250"));
    assertEquals(
        "expected a number but found 250, a Java object of type java.math.BigDecimal",
        assertThrows(EvaluationException.class, () -> Evaluator.evaluate(price)).getMessage());
  }

  @Test
  void otherTypesAreErrors() {
    List<Executable> errors =
        List.of(
            () -> Conversions.toLong(Real.of(1)),
            () -> Conversions.toInt(Int.of(1L << 31)),
            () -> Conversions.toBoolean(Text.of("true")),
            () -> Conversions.toObject(Int.of(1L << 31), Integer.class),
            () -> Conversions.toObject(Real.of(1e300), Float.class),
            () -> Conversions.toObject(Atom.of("a"), String.class),
            () -> Conversions.toObject(Atom.of("sideways"), RoundingMode.class),
            () -> Conversions.toObject(new TestVar(1), Object.class),
            () -> Conversions.present(null));
    for (Executable error : errors) {
      assertThrows(EvaluationException.class, error);
    }
  }
}
