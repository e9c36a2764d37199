package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.chr4j.solvers.theories.choices.ChoicesSatHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A body with choices must allow just what the same formula allows as a goal. */
class ChoicesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "either(X)   | a(X) ; not b(X) ; c(X)",
        "nested(X)   | a(X), (b(X) ; not c(X), d(X)) ; not a(X), not d(X)",
        "both(X)     | (a(X) ; b(X)), not c(X), (not a(X) ; d(X))",
        "sign(X, 1)  | a(X)",
        "sign(X, 2)  | a(X) ; c(X)",
        "sign(X, -1) | b(X)",
        "sign(X, 0)  | false"
      })
  void underEveryPartialAssignment(String head, String body) {
    ChoicesSatHandler h = new ChoicesSatHandler();
    Var x = h.newVar("X");
    List<Term> atoms = Stream.of("a", "b", "c", "d").<Term>map(n -> Compound.of(n, x)).toList();
    Worlds<long[]> table =
        new Worlds<>(
            Worlds.tuples(4, 0, 1),
            (atom, w) -> atoms.contains(atom) && w[atoms.indexOf(atom)] > 0);
    Term meaning = h.parseTerm(body, x);
    for (long[] signs : Worlds.tuples(4, -1, 1)) {
      List<Term> literals = new ArrayList<>();
      for (int i = 0; i < signs.length; i++) {
        if (signs[i] != 0) {
          literals.add(signs[i] > 0 ? atoms.get(i) : Compound.of("not", atoms.get(i)));
        }
      }
      // A new handler leaves the other atoms to the rule; the old one has them all in its goal.
      ChoicesSatHandler fresh = new ChoicesSatHandler();
      String goal = head + literals.stream().map(l -> ", " + l).collect(Collectors.joining());
      Var freshX = fresh.newVar("X");
      Status expected =
          table.whereAll(literals).intersects(table.where(meaning)) ? Status.SAT : Status.UNSAT;
      assertWithMessage(goal).that(Goals.solve(fresh, goal, freshX)).isEqualTo(expected);
      assertWithMessage(goal).that(h.solve(h.parseFormula(goal, x))).isEqualTo(expected);
      if (expected == Status.SAT) {
        assertThat(h.currentModel().isTrue(h.termFormula(meaning))).isTrue();
        assertThat(fresh.currentModel().isTrue(fresh.parseFormula(body, freshX))).isTrue();
      }
    }
  }

  @Test
  void aChoiceAmongEquationsBinds() {
    ChoicesSatHandler h = new ChoicesSatHandler();
    Var[] v = RandomFormulas.variables(h, "X", "Y", "Z").toArray(Var[]::new);
    assertThat(Goals.solve(h, "bit(X), bit(Y), X \\= Y, not a(0), a(X)", v)).isEqualTo(Status.SAT);
    assertThat(List.of(v[0].asLong(), v[1].asLong())).containsExactly(1L, 0L).inOrder();
    assertThat(Goals.solve(h, "bit(Z), Z \\= X, Z \\= Y", v)).isEqualTo(Status.UNSAT);
  }
}
