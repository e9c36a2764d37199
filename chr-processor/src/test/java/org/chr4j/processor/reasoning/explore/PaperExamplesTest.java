package org.chr4j.processor.reasoning.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.chr4j.processor.reasoning.theory.Programs;
import org.junit.jupiter.api.Test;

/**
 * Examples 2 to 6 of Gabbrielli, Meo and Tacchella. Built-in stores are in solved form here, and a
 * trace assumes the least that it needs.
 */
class PaperExamplesTest {
  private static final String WHOLE = "C = 7, A leq B, C leq A, B leq C, B leq C";
  private static final List<String> FIRINGS = List.of("trs@1,3", "asx@5,2", "asx@1,3");

  private final Explorer explorer = Programs.explorer(Programs.parse(Programs.LEQ));
  private final OpenTrace whole = explorer.follow(WHOLE, FIRINGS);
  private final OpenTrace delta =
      explorer.follow("A leq B, C leq A", List.of("trs@1,?", "asx@4,2", "asx@3,1"));
  private final OpenTrace gamma = explorer.follow("C = 7, B leq C, B leq C", List.of());

  private static <T> List<T> each(OpenTrace trace, Function<OpenTrace.Step, T> part) {
    return trace.steps().stream().map(part).toList();
  }

  private static List<String> tuples(OpenTrace trace) {
    return each(
        trace,
        step ->
            step.input() + " " + step.assumptions() + " " + step.stable() + " " + step.output());
  }

  @Test
  void example2IsADerivationWithoutAssumptions() {
    assertEquals(
        List.of("solve", "trs@1,3", "asx@5,2", "solve", "asx@1,3", "solve"),
        each(whole, OpenTrace.Step::action));
    assertTrue(whole.isClosed());
    assertEquals(
        new OpenTrace.End("C = 7, A = 7, B = 7", List.of("B leq C#4"), List.of("trs@1,3")),
        whole.end());
  }

  @Test
  void example3IsItsConcreteSequence() {
    assertEquals(
        List.of(
            "[C = 7, A leq B#1, C leq A#2, B leq C#3, B leq C#4] true []",
            "[A leq B#1, C leq A#2, B leq C#3, B leq C#4] C = 7 []",
            "[A leq B#1, C leq A#2, B leq C#3, B leq C#4, A leq 7#5] C = 7 [trs@1,3]",
            "[A = 7, A leq B#1, B leq C#3, B leq C#4] C = 7 [trs@1,3]",
            "[A leq B#1, B leq C#3, B leq C#4] C = 7, A = 7 [trs@1,3]",
            "[7 = B, B leq C#4] C = 7, A = 7 [trs@1,3]"),
        each(whole, step -> step.goal() + " " + step.input() + " " + step.tokens()));
  }

  @Test
  void example4IsItsAbstraction() {
    assertEquals(
        List.of(
            "true [] [B leq C#4] C = 7",
            "C = 7 [] [B leq C#4] C = 7",
            "C = 7 [] [B leq C#4] C = 7",
            "C = 7 [] [B leq C#4] C = 7, A = 7",
            "C = 7, A = 7 [] [B leq C#4] C = 7, A = 7",
            "C = 7, A = 7 [] [B leq C#4] C = 7, A = 7, B = 7"),
        tuples(whole));
  }

  @Test
  void example5SplitsTheGoal() {
    assertEquals(
        List.of(
            "true [B leq _Z#3] [] true",
            "_Z = C [] [] _Z = C",
            "_Z = C [] [] C = A, _Z = A",
            "C = A, _Z = A [] [] C = A, _Z = A",
            "C = A, _Z = A [] [] B = A, C = A, _Z = A"),
        tuples(delta));
    assertEquals(
        new OpenTrace.End("B = A, C = A, _Z = A", List.of(), List.of("trs@1,3")), delta.end());
    assertFalse(delta.isClosed());
    assertEquals(List.of("true [] [B leq C#1, B leq C#2] C = 7"), tuples(gamma));
  }

  @Test
  void example6ComposesThePartsIntoTheWhole() {
    List<OpenTrace> composed = explorer.compose(delta, gamma).traces();
    assertEquals(3, composed.size());
    OpenTrace open = composed.stream().filter(trace -> !trace.isClosed()).findFirst().orElseThrow();
    assertEquals(
        new OpenTrace.End(
            "A = 7, B = 7, C = 7, _Z = 7", List.of("B leq C#3", "B leq C#4"), List.of("trs@1,5")),
        open.end());
    List<OpenTrace> closed = composed.stream().filter(OpenTrace::isClosed).toList();
    assertEquals(
        List.of(
            new OpenTrace.End("A = 7, B = 7, C = 7", List.of("B leq C#4"), List.of("trs@1,3")),
            new OpenTrace.End("A = 7, B = 7, C = 7", List.of("B leq C#3"), List.of("trs@1,4"))),
        closed.stream().map(OpenTrace::end).toList());
    // Stores list the variables in the order of the goal.
    OpenTrace reordered =
        explorer.follow(
            "A leq B, C leq A, C = 7, B leq C, B leq C", List.of("trs@1,3", "asx@5,2", "asx@3,1"));
    assertEquals(reordered.steps(), closed.get(0).steps());
    assertEquals(each(whole, OpenTrace.Step::stable), each(closed.get(0), OpenTrace.Step::stable));
  }
}
