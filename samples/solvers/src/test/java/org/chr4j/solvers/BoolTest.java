package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.solvers.bool.BoolAdaptiveHandler;
import org.chr4j.solvers.bool.BoolHandler;
import org.junit.jupiter.api.Test;

class BoolTest {
  private static final int WIRES = 4;
  private static final List<String> KINDS = List.of("neg", "imp", "and", "or", "xor");

  private record Gate(String kind, int x, int y, int z) {
    boolean holds(int bits) {
      int a = bits >> x & 1;
      int b = bits >> y & 1;
      int c = bits >> z & 1;
      return switch (kind) {
        case "neg" -> a != b;
        case "imp" -> a <= b;
        case "and" -> (a & b) == c;
        case "or" -> (a | b) == c;
        default -> (a ^ b) == c;
      };
    }

    Term over(List<Var> wires) {
      return KINDS.indexOf(kind) < 2
          ? Terms.compound(kind, wires.get(x), wires.get(y))
          : Terms.compound(kind, wires.get(x), wires.get(y), wires.get(z));
    }
  }

  @Test
  void circuitsAcceptExactlyTheRowsOfTheirTruthTables() {
    Random random = new Random(1);
    for (int round = 0; round < 1500; round++) {
      List<Gate> gates =
          Stream.generate(() -> randomGate(random)).limit(1 + random.nextInt(4)).toList();
      var h = new BoolAdaptiveHandler();
      List<Var> wires = Stream.generate(h::newVar).limit(WIRES).toList();
      gates.forEach(gate -> h.tellTerm(gate.over(wires)));
      for (int row = 0; row < 1 << WIRES; row++) {
        int bits = row;
        for (int wire = 0; wire < WIRES; wire++) {
          h.assume(1).equal(wires.get(wire), Terms.of(bits >> wire & 1));
        }
        assertWithMessage("%s on row %s", gates, row)
            .that(h.isConsistent())
            .isEqualTo(gates.stream().allMatch(gate -> gate.holds(bits)));
        h.delete(1);
      }
    }
  }

  @Test
  void aGateBindsWhatItsBoundArgumentsForce() {
    for (String kind : KINDS) {
      for (int known = 0; known < 8; known++) {
        for (int values = 0; values < 8; values++) {
          checkPropagation(new Gate(kind, 0, 1, 2), known, values & known);
        }
      }
    }
  }

  @Test
  void aHalfAdderRunsBackwards() {
    var h = new BoolHandler();
    Var x = h.newVar(), y = h.newVar(), sum = h.newVar(), carry = h.newVar();
    h.xor(x, y, sum);
    h.and(x, y, carry);
    h.equal(sum, Terms.of(1));
    assertThat(carry.asInt()).isEqualTo(0);
    assertThrows(FailureException.class, () -> h.equal(x, y));
  }

  @Test
  void aBitIsZeroOrOne() {
    var h = new BoolHandler();
    Var x = h.newVar();
    h.bit(x);
    assertThrows(FailureException.class, () -> h.equal(x, Terms.of(2)));
    h.equal(x, Terms.of(1));
    assertThat(h.storedTerms()).isEmpty();
  }

  private static void checkPropagation(Gate gate, int known, int values) {
    var h = new BoolAdaptiveHandler();
    List<Var> wires = Stream.generate(h::newVar).limit(3).toList();
    h.tellTerm(gate.over(wires));
    IntStream.range(0, 3)
        .filter(wire -> (known >> wire & 1) == 1)
        .forEach(wire -> h.equal(wires.get(wire), Terms.of(values >> wire & 1)));
    List<Integer> rows =
        IntStream.range(0, 8).filter(r -> (r & known) == values && gate.holds(r)).boxed().toList();
    assertThat(h.isConsistent()).isEqualTo(!rows.isEmpty());
    for (int wire = 0; wire < 3 && !rows.isEmpty(); wire++) {
      int mask = 1 << wire;
      assertWithMessage("wire %s of %s given %s", wire, gate, wires)
          .that(wires.get(wire).isGround())
          .isEqualTo(rows.stream().map(row -> row & mask).distinct().count() == 1);
    }
  }

  private static Gate randomGate(Random random) {
    return new Gate(
        KINDS.get(random.nextInt(KINDS.size())),
        random.nextInt(WIRES),
        random.nextInt(WIRES),
        random.nextInt(WIRES));
  }
}
