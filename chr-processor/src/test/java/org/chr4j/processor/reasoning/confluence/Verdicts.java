package org.chr4j.processor.reasoning.confluence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.reasoning.explore.FinalStates;
import org.chr4j.processor.reasoning.theory.Programs;

/** Runs the check, and holds each counter-example against the explorer. */
final class Verdicts {
  private Verdicts() {}

  static Verdict observable(String text, String... declarations) {
    return check(Programs.parse(text, declarations), "", true);
  }

  static Verdict check(ParsedProgram program, String invariants, boolean observable) {
    Verdict verdict =
        ConfluenceCheck.run(
            Programs.check(program), Programs.invariants(program, invariants), observable, 2000);
    if (verdict.kind() == Verdict.Kind.COUNTER_EXAMPLE
        && (observable || verdict.text().contains("\n  goal: "))) {
      replay(program, verdict.text());
    }
    return verdict;
  }

  static void expect(Verdict.Kind kind, String part, Verdict verdict) {
    assertEquals(kind, verdict.kind(), verdict.text());
    assertTrue(verdict.text().contains(part), verdict.text());
  }

  /** Reads the message as a user would: the goal must reach both of the results that it shows. */
  private static void replay(ParsedProgram program, String message) {
    List<String> lines = message.lines().toList();
    assertTrue(lines.get(1).startsWith("  goal: "), message);
    FinalStates found =
        Programs.explorer(program).finalStates(lines.get(1).substring("  goal: ".length()), 2000);
    List<String> results =
        lines.subList(2, 4).stream()
            .map(line -> line.substring(line.indexOf(" gives: ") + 8))
            .toList();
    assertNotEquals(results.get(0), results.get(1), message);
    for (String result : results) {
      assertTrue(
          found.cut() != null || found.states().containsAll(List.of(result.split(" ; ", -1))),
          message + "\n" + found.text());
    }
  }
}
