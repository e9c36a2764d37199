package org.chr4j.runtime.syntax;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Placeholder;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** Prints random terms under random operator tables and reads them back. */
class RoundTripTest {
  private static final List<String> DEFINABLE =
      List.of("p", "q", "e", "~", "~>", "-", "*", "=", "!", ";", "é", "⇔", "−", "my op", ".", "²");
  private static final List<String> OTHER_NAMES =
      List.of(
          "f", "+", "/", "^", "**", ",", "|", ":-", "\\+", "\\", "mod", "dynamic", "!=", "$", "{}",
          "[]", "[|]", "", "A", "/*", "%", "“", "..", "it's", "\uFFFD", "+\uFFFD");
  private static final List<String> TYPES = List.of("xfx", "xfy", "yfx", "fx", "fy", "xf", "yf");
  private static final List<Integer> PRIORITIES = List.of(0, 200, 200, 500, 700, 999, 1000, 1200);
  private static final List<Double> REALS =
      List.of(0.0, -0.0, 2.5, 1e22, Double.MIN_VALUE, Double.NEGATIVE_INFINITY, Double.NaN);
  private static final Map<String, Var> VARIABLES =
      Map.of("X", new Placeholder("X"), "_y", new Placeholder("_y"));

  private final Random random = new Random(4_711);

  @Test
  void whatIsPrintedReadsBackAsTheSameTerm() {
    for (int table = 0; table < 300; table++) {
      Operators operators = Operators.standard();
      for (int left = table % 20; left > 0; left--) {
        operators.define(pick(PRIORITIES), pick(TYPES), pick(DEFINABLE));
      }
      for (int round = 0; round < 50; round++) {
        Term term = term(1 + random.nextInt(5));
        String text = TermPrinter.print(term, operators, Var::name);
        Term read =
            assertDoesNotThrow(() -> TermReader.parse(text, operators, VARIABLES::get), text);
        assertEquals(term, read, text);
      }
    }
  }

  @Test
  void theReplacementCharacterIsQuotedInCanonicalTextToo() {
    for (String name : List.of("\uFFFD", "+\uFFFD", "a\uFFFD")) {
      assertEquals("'" + name + "'", Atom.of(name).toString());
      assertEquals(Atom.of(name), TermReader.parse(Atom.of(name).toString()));
    }
  }

  @Test
  void everyCharacterIsPrintedAsAnAtomThatReadsBack() {
    Operators operators = Operators.standard();
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      if (!Character.isSurrogate((char) c)) {
        Atom atom = Atom.of(Character.toString(c));
        assertEquals(atom, TermReader.parse(TermPrinter.print(atom, operators, Var::name)));
      }
    }
  }

  private Term term(int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return leaf();
    }
    Term[] args = new Term[pick(List.of(1, 1, 2, 2, 2, 3))];
    Arrays.setAll(args, i -> term(depth - 1));
    return random.nextInt(12) == 0 ? Terms.list(List.of(args)) : Compound.of(name(), args);
  }

  private Term leaf() {
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> Terms.of(random.nextInt(5) - 2);
      case 3 -> Terms.of(new BigInteger(70, random).subtract(BigInteger.TWO.pow(69)));
      case 4 -> Real.of(random.nextBoolean() ? pick(REALS) : random.nextGaussian() * 1e15);
      case 5 -> Terms.of(characters());
      case 6 -> Atom.of(characters());
      case 7 -> Atom.NIL;
      case 8 -> VARIABLES.get(pick(List.of("X", "_y")));
      default -> Atom.of(name());
    };
  }

  private String name() {
    return pick(random.nextBoolean() ? DEFINABLE : OTHER_NAMES);
  }

  private String characters() {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(4); left > 0; left--) {
      int c = random.nextInt(pick(List.of(0x80, 0x300, 0x3000, 0x20000)));
      text.appendCodePoint(Character.getType(c) == Character.SURROGATE ? '\'' : c);
    }
    return text.toString();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
