package org.chr4j.processor.reasoning.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

class ComparisonsTest {
  private static final List<String> OPERATORS = List.of("<", "=<", ">", ">=", "=:=", "=\\=");

  @Test
  void knowsThatAnIntegerIsRoundedBesideAFloat() {
    Var x = new Unknown("X", Sort.INTEGER);
    Term equal = Compound.of("=:=", x, Real.of(0x1p53));
    assertFalse(Comparisons.refutes(List.of(equal, Compound.of(">", x, Int.of(1L << 53)))));
    assertTrue(Comparisons.refutes(List.of(equal, Compound.of(">", x, Real.of(0x1p53)))));
  }

  @Test
  void neverRefutesWhatSomeIntegersSatisfy() {
    Random random = new Random(1);
    Var x = new Unknown("X", Sort.INTEGER);
    Var y = new Unknown("Y", Sort.INTEGER);
    List<Term> sides =
        List.of(
            x,
            y,
            Int.of(0),
            Int.of(2),
            Compound.of("+", x, y),
            Compound.of("-", x, Int.of(1)),
            Compound.of("*", Int.of(2), y),
            Compound.of("-", y),
            Compound.of("min", x, y),
            Compound.of("*", x, y),
            Real.of(0.5));
    int refuted = 0;
    for (int round = 0; round < 1000; round++) {
      List<Term> facts =
          Stream.<Term>generate(
                  () ->
                      Compound.of(
                          OPERATORS.get(random.nextInt(6)),
                          sides.get(random.nextInt(sides.size())),
                          sides.get(random.nextInt(sides.size()))))
              .limit(3)
              .toList();
      if (Comparisons.refutes(facts)) {
        refuted++;
        for (int point = 0; point < 81; point++) {
          Map<Var, Term> values =
              new HashMap<>(Map.of(x, Int.of(point / 9 - 4), y, Int.of(point % 9 - 4)));
          assertFalse(
              facts.stream().allMatch(fact -> Comparisons.holds(Shapes.instantiate(fact, values))),
              facts::toString);
        }
      }
    }
    assertTrue(refuted > 200, "refuted " + refuted);
  }

  @Test
  void knowsThatNoIntegerLiesBetweenNeighbours() {
    for (Sort sort : List.of(Sort.INTEGER, Sort.FLOAT, Sort.TERM)) {
      Var x = new Unknown("X", sort);
      assertEquals(
          sort.equals(Sort.INTEGER),
          Comparisons.refutes(
              List.of(Compound.of(">", x, Int.of(0)), Compound.of("<", x, Int.of(1)))));
    }
  }
}
