package org.chr4j.language;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.chr4j.annotations.RuleFile;
import org.chr4j.language.builtins.BuiltInsHandler;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs every built-in in a body and in a guard, and every function also on typed operands. The
 * expected answers are SWI-Prolog's for the same rules, as record.pl wrote them.
 */
class BuiltInsTest {
  @RuleFile("builtins.chr")
  static class BuiltIns {}

  private final BuiltInsHandler handler = new BuiltInsHandler();

  @ParameterizedTest
  @ValueSource(strings = {"body", "guard", "terms", "longs", "doubles"})
  void agreeWithSwiProlog(String place) throws IOException {
    List<String> rows;
    try (InputStream in = BuiltInsTest.class.getResourceAsStream("builtins.tsv")) {
      rows =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(row -> row.startsWith(place + "("))
              .toList();
    }
    assertThat(rows).isNotEmpty();
    List<String> differences = new ArrayList<>();
    for (String row : rows) {
      String[] cells = row.split("\t");
      Term expected = handler.parseTerm(cells[1]);
      if (place.equals("longs")
          && cells[1].matches("-?\\d+")
          && expected.asBigInteger().bitLength() > 63) {
        expected = Terms.atom("error");
      }
      Term actual = answer(cells[0]);
      if (!actual.sameAs(expected)) {
        differences.add(row + " but was " + actual);
      }
    }
    assertThat(differences).isEmpty();
  }

  private Term answer(String goal) {
    Var result = handler.newVar("R");
    try {
      handler.tellGoal(handler.parseGoal(goal, result));
      return result;
    } catch (FailureException failure) {
      return Terms.atom("failed");
    } catch (EvaluationException error) {
      return Terms.atom("error");
    }
  }
}
