package org.chr4j.processor.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.prolog.Library;
import org.chr4j.runtime.prolog.Primitive;
import org.chr4j.runtime.prolog.Primitives;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Terms;
import org.junit.jupiter.api.Test;

/**
 * The library, interpreted. {@link LibraryAgainstSwiTest} tries far more calls, and compiles it.
 */
class LibraryTest {
  private static final String ARROW = "  ⟹  ";

  private final Prolog prolog = new Prolog();

  @Test
  void theExamplesGiveTheAnswersOfSwiProlog() {
    List<String> wrong = new ArrayList<>();
    for (String line : RandomCalls.lines("examples.txt")) {
      String goal = line.substring(0, line.indexOf(ARROW));
      String found = goal + ARROW + new Prolog().answer(goal);
      if (!found.equals(line)) {
        wrong.add(found);
      }
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  void everyGoalOfTheLibraryIsDefined() {
    Set<String> missing = new TreeSet<>();
    for (String text : Library.texts().values()) {
      for (Term clause : Library.read(text)) {
        if (clause instanceof Compound rule && rule.is(":-", 2)) {
          addUndefined(rule.arg(1), missing);
        }
      }
    }
    assertEquals(Set.of(), missing);
  }

  @Test
  void longListsNeedNoStack() {
    assertEquals(
        "30000-30000-450015000-30000",
        prolog.run(
            """
            numlist(1, 30000, L), reverse(L, R), maplist(succ, L, M), foldl(plus, L, 0, Sum),
            include(integer, M, I), flatten([I, []], F), last(L, Last), sort(0, @>=, F, S),
            ord_union(L, L, U), list_to_set(U, Set), subtract(Set, [0], Kept), nth1(N, Kept, Last),
            term_to_atom(R, Text), term_to_atom(R, Text), length(S, Length), print(N-Last-Sum-Length)
            """));
  }

  @Test
  void deepAndCyclicTermsAreWrittenAndCompared() {
    assertEquals(
        "60001",
        prolog.run(
            """
            length(L, 20000), foldl([_, T, s(T)]>>true, L, z, Deep), Deep =@= Deep,
            subsumes_term(Deep, Deep), with_output_to(atom(A), write(Deep)), atom_length(A, N), write(N)
            """));
    assertEquals(
        "f(f(...))[a,a|...]",
        prolog.run(
            "X = f(X), Y = f(f(Y)), subsumes_term(X, Y), cyclic_term(X), write(X), L = [a|L], write(L)"));
    assertEquals(
        "list",
        prolog.run("L = [a|L], catch(system:length(L, _), error(type_error(T, _), _), write(T))"));
  }

  @Test
  void mapsStayBalancedThroughInsertionsAndDeletions() {
    assertEquals(
        "ok",
        prolog.run(
            """
            numlist(1, 1000, All), findall(K, (member(N, All), K is N * 37 mod 1009), Keys),
            foldl([P, A, B]>>put_assoc(P, A, v, B), Keys, t, Full),
            partition([P]>>(P mod 8 > 0), Keys, Gone, Left),
            foldl([P, A, B]>>del_assoc(P, A, _, B), Gone, Full, Small),
            msort(Left, Sorted), assoc_to_keys(Small, Sorted),
            forall(
                (member(Tree, [Full, Small]), sub_term(Node, Tree), Node = t(_, _, H, L, R)),
                ('$height'(L, X), '$height'(R, Y), abs(X - Y) =< 1, H =:= max(X, Y) + 1)),
            write(ok)
            """));
  }

  @Test
  void aCallThatEndsEarlyEndsItsCapture() {
    assertThrows(
        FailureException.class, () -> prolog.run("with_output_to(atom(_), (write(a), fail))"));
    assertEquals("b", prolog.run("write(b)"));
    assertThrows(PrologException.class, () -> prolog.run("with_output_to(atom(_), throw(x))"));
    assertEquals("c", prolog.run("write(c)"));
    prolog.handler.setLimits(Limits.none().withSteps(1000));
    assertThrows(
        LimitExceededException.class, () -> prolog.run("with_output_to(atom(_), (repeat, fail))"));
    assertEquals("d", prolog.run("write(d)"));
  }

  @Test
  void aRollbackLeavesTheOutputWhereItWas() {
    try (Checkpoint checkpoint = prolog.handler.newCheckpoint()) {
      assertEquals(
          "ba", prolog.run("with_output_to(atom(A), (write(a), write(user_output, b))), write(A)"));
      checkpoint.rollback();
    }
    assertEquals("  c", prolog.run("format(\"~t~w~5|\", [c])"));
  }

  @Test
  void anInterruptStopsALongPrimitive() {
    Term writing =
        Compound.of("write", Terms.list(Collections.nCopies(100_000, new Interrupter())));
    try {
      assertThrows(LimitExceededException.class, () -> prolog.handler.tellTerm(writing));
      assertEquals(0, prolog.written.length());
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void errorsHaveBothATermAndAMessage() {
    PrologException error = assertThrows(PrologException.class, () -> prolog.run("X is 1 // 0"));
    assertEquals("division by zero", error.getMessage());
    assertEquals("evaluation_error(zero_divisor)", error.ball().asCompound().arg(0).toString());
    error = assertThrows(PrologException.class, () -> prolog.run("between(1, a, _)"));
    assertEquals("expected a term of type integer but found a", error.getMessage());
    error = assertThrows(PrologException.class, () -> prolog.run("tab(10 ** 12)"));
    assertEquals("resource_error(memory)", error.ball().asCompound().arg(0).toString());
  }

  @Test
  void aPrimitiveGivenNonsenseRaisesAnErrorOfPrologs() {
    List<String> arguments =
        List.of(
            "_",
            "a",
            "''",
            "-1",
            "2",
            "1.5",
            "[]",
            "[a|_]",
            "f(x)",
            "\"s\"",
            "1000000000000",
            "string",
            "current_output");
    Random random = new Random(1);
    for (String indicator : new TreeSet<>(Primitives.indicators())) {
      Primitive.Signature signature =
          Objects.requireNonNull(Primitives.find(indicator)).signature();
      for (int i = 0; i < 40 && signature.arity() > 0; i++) {
        String goal =
            Stream.generate(() -> arguments.get(random.nextInt(arguments.size())))
                .limit(signature.arity())
                .collect(
                    Collectors.joining(",", TermWriter.quoteAtom(signature.name()) + "(", ")"));
        try {
          new Prolog().run("ignore(" + goal + ")");
        } catch (RuntimeException error) {
          assertInstanceOf(PrologException.class, error, goal);
        }
      }
    }
  }

  @Test
  void haltThrows() {
    assertEquals("unwind(halt(0))", prolog.run("catch(halt, Ball, print(Ball))"));
  }

  @Test
  void onlySwiPrologsOperatorsAreWrittenAsOperators() {
    assertEquals("not(a)-iff(a,b)-(a<=>b)", prolog.run("writeq(not(a) - (a iff b) - (a <=> b))"));
  }

  @Test
  void theNewFunctionsAreNotReserved() {
    assertTrue(Evaluator.isLibraryFunction("log", 2) && Evaluator.isLibraryFunction("pi", 0));
    assertFalse(Evaluator.isFunction("log", 2) || Evaluator.isLibraryFunction("max", 2));
    assertEquals(
        "[3.0,3.0,3,3,2,9223372036854775807]",
        prolog.run(
            "maplist(is, L, [log(2, 8), log2(8), succ(2), plus(1, 2), trunc(2.7), max_integer]), print(L)"));
  }

  private static void addUndefined(Term goal, Set<String> missing) {
    String name = goal instanceof Compound call ? call.name() : goal.asString();
    List<Term> arguments = Program.argumentsOf(goal);
    String indicator = name + "/" + arguments.size();
    if (Set.of(",/2", ";/2", "->/2", "*->/2", "\\+/1").contains(indicator)) {
      arguments.forEach(part -> addUndefined(part, missing));
    } else if (!Set.of("!", "call").contains(name)
        && !Library.NATIVE.contains(indicator)
        && BuiltinTable.find(indicator) == null
        && Primitives.find(indicator) == null
        && Library.find(indicator) == null) {
      missing.add(indicator);
    }
  }

  /** Interrupts the thread that writes it. */
  private static final class Interrupter {
    @Override
    public String toString() {
      Thread.currentThread().interrupt();
      return "x";
    }
  }
}
