package org.chr4j.runtime.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.BigInt;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Recorded;
import org.chr4j.runtime.term.Shapes;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.TestVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Arithmetic against SWI-Prolog's recorded answers, and typed against unbounded arithmetic. */
class ArithmeticTest {
  private static final Map<String, LongBinaryOperator> ON_LONGS =
      Map.ofEntries(
          Map.entry("+", Longs::add),
          Map.entry("-", Longs::subtract),
          Map.entry("*", Longs::multiply),
          Map.entry("//", Longs::intDivide),
          Map.entry("mod", Longs::mod),
          Map.entry("rem", Longs::rem),
          Map.entry("min", Longs::min),
          Map.entry("max", Longs::max),
          Map.entry("gcd", Longs::gcd),
          Map.entry("<<", Longs::shiftLeft),
          Map.entry(">>", Longs::shiftRight),
          Map.entry("/\\", Longs::and),
          Map.entry("\\/", Longs::or),
          Map.entry("xor", Longs::xor));

  private static final Map<String, DoubleBinaryOperator> ON_DOUBLES =
      Map.of(
          "+", Doubles::add,
          "-", Doubles::subtract,
          "*", Doubles::multiply,
          "/", Doubles::divide,
          "min", Doubles::min,
          "max", Doubles::max);

  private final List<String> wrong = new ArrayList<>();

  @Test
  void unaryFunctions() throws IOException {
    List<Term> operands = Recorded.terms("operands");
    for (List<String> row : Recorded.rows("unary")) {
      for (int i = 0; i < operands.size(); i++) {
        Term call = Compound.of(row.get(0), operands.get(i));
        check(call, row.get(i + 1), () -> Evaluator.evaluate(call));
      }
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  void binaryFunctionsTypedAndUntyped() throws IOException {
    List<Term> operands = Recorded.terms("operands");
    for (List<String> row : Recorded.rows("binary")) {
      Term a = operands.get(Integer.parseInt(row.get(1)));
      for (int i = 0; i < operands.size(); i++) {
        if (!row.get(i + 2).equals("skip")) {
          checkBinary(row.get(0), a, operands.get(i), row.get(i + 2));
        }
      }
    }
    assertEquals(List.of(), wrong);
  }

  private void checkBinary(String name, Term a, Term b, String expected) {
    Term call = Compound.of(name, a, b);
    check(call, expected, () -> Evaluator.evaluate(call));
    if (a instanceof Int x && b instanceof Int y) {
      boolean overflows =
          expected.startsWith("#")
              || (expected.matches("-?\\d+") && new BigInteger(expected).bitLength() > 63);
      check(call, overflows ? "error" : expected, () -> onLongs(name, x.value(), y.value()));
    }
    if (a instanceof Real x && b instanceof Real y && ON_DOUBLES.containsKey(name)) {
      check(
          call, expected, () -> Real.of(ON_DOUBLES.get(name).applyAsDouble(x.value(), y.value())));
    }
  }

  private static Term onLongs(String name, long a, long b) {
    return switch (name) {
      case "/" -> Longs.divide(a, b);
      case "**" -> Longs.raise(a, b);
      default -> Int.of(ON_LONGS.get(name).applyAsLong(a, b));
    };
  }

  @Test
  void comparisons() throws IOException {
    List<Term> operands = Recorded.terms("operands");
    List<List<String>> relations = Recorded.rows("relation");
    for (int i = 0; i < operands.size(); i++) {
      for (int j = 0; j < operands.size(); j++) {
        Term a = operands.get(i);
        Term b = operands.get(j);
        int order = "?<=>".indexOf(relations.get(i).get(0).charAt(j)) - 2;
        Term pair = Terms.list(a, b);
        check(pair, order == -2 ? "error" : "" + order, () -> Int.of(Numbers.compare(a, b)));
        check(pair, "" + (order == -1), () -> Terms.of(Numbers.less(a, b)));
        check(pair, "" + (order == 0), () -> Terms.of(Numbers.equal(a, b)));
        check(pair, "" + (order == -1 || order == 0), () -> Terms.of(Numbers.lessOrEqual(a, b)));
      }
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  void expressions() throws IOException {
    for (List<String> row : Recorded.rows("evaluate")) {
      Term expression = Recorded.decode(row.get(0));
      check(expression, row.get(1), () -> Evaluator.evaluate(expression));
      Term buried = Shapes.nest(20, expression, inner -> Compound.of("+", inner));
      check(buried, row.get(1), () -> Evaluator.evaluate(buried));
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  void typedResultsNeverWrap() {
    List<Executable> overflows =
        List.of(
            () -> Longs.negate(Long.MIN_VALUE),
            () -> Longs.abs(Long.MIN_VALUE),
            () -> Longs.shiftLeft(1, Long.MAX_VALUE),
            () -> Longs.shiftRight(1, Long.MIN_VALUE),
            () -> Longs.power(2, Long.MAX_VALUE),
            () -> Longs.toInt(1L << 31),
            () -> Longs.toShort(32768),
            () -> Longs.toByte(-129),
            () -> Longs.toChar(-1),
            () -> Longs.truncate(0x1p63),
            () -> Longs.truncate(Double.NaN),
            () -> Doubles.toFloat(1e39));
    for (Executable overflow : overflows) {
      assertTrue(
          assertThrows(EvaluationException.class, overflow).getMessage().contains("overflow"));
    }
    assertEquals(Long.MIN_VALUE, Longs.truncate(-0x1p63));
    assertEquals(-1, Longs.shiftLeft(-5, Long.MIN_VALUE));
    assertEquals(0, Longs.shiftRight(5, Long.MAX_VALUE));
    assertEquals(-1, Longs.power(-1, Long.MAX_VALUE));
  }

  @Test
  void unboundedResultsAreExactAtTheEdges() {
    Term twoTo63 = Terms.of(BigInteger.TWO.pow(63));
    assertEquals(twoTo63, Numbers.divide(Int.of(Long.MIN_VALUE), Int.of(-1)));
    assertEquals(Int.of(-1), Numbers.shiftRight(Int.of(-1), twoTo63));
    assertEquals(Real.of(0.0), Numbers.divide(Int.of(1), Real.of(Double.POSITIVE_INFINITY)));
  }

  @Test
  void deepSharedAndCyclicExpressions() {
    Term one = Int.of(1);
    Term left = Shapes.nest(Shapes.DEEP, one, inner -> Compound.trusted("-", inner, one));
    assertEquals(Int.of(1 - Shapes.DEEP), Evaluator.evaluate(left));
    Term right = Shapes.nest(Shapes.DEEP, one, inner -> Compound.trusted("+", one, inner));
    assertEquals(Int.of(1 + Shapes.DEEP), Evaluator.evaluate(right));
    assertEquals(Terms.of(BigInteger.TWO.pow(500)), Evaluator.evaluate(Shapes.shared(500, one)));
    Term cyclic = Shapes.cycle(x -> Compound.of("+", one, x));
    assertTrue(Evaluator.isReady(cyclic));
    Exception error = assertThrows(EvaluationException.class, () -> Evaluator.evaluate(cyclic));
    assertTrue(error.getMessage().contains("cyclic"));
  }

  @Test
  void anExpressionIsReadyOnceBound() {
    TestVar x = new TestVar(1);
    Term expression = Terms.compound("*", x, 3);
    assertFalse(Evaluator.isReady(expression));
    assertThrows(EvaluationException.class, () -> Evaluator.evaluate(expression));
    x.bind(Terms.compound("+", 1, 1));
    assertTrue(Evaluator.isReady(expression));
    assertEquals(Int.of(6), Evaluator.evaluate(expression));
  }

  private void check(Term what, String expected, Supplier<Term> computation) {
    String actual;
    try {
      Term value = computation.get();
      actual =
          value instanceof BigInt big && expected.startsWith("#")
              ? "#" + big.value().mod(BigInteger.valueOf(1_000_000_007))
              : value.toString();
    } catch (EvaluationException e) {
      actual = "error";
    }
    if (!actual.equals(expected)) {
      wrong.add(
          TermWriter.abbreviate(what) + " should be " + expected + " but is " + actual + "\n");
    }
  }
}
