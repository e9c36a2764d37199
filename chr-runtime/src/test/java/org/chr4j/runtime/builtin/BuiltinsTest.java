package org.chr4j.runtime.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Recorded;
import org.chr4j.runtime.term.Shapes;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.TestVar;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

class BuiltinsTest {
  private static final Term A = Atom.of("a");
  private static final Term B = Atom.of("b");

  private long variables;

  @Test
  void agreeWithRecordedAnswers() throws IOException {
    List<String> wrong = new ArrayList<>();
    for (List<String> row : Recorded.rows("builtin")) {
      Term subject = TestVar.boundTo(Recorded.decode(row.get(1)));
      String actual;
      try {
        actual = run(row.get(0), subject).toString();
      } catch (EvaluationException e) {
        actual = "error";
      }
      if (!actual.equals(row.get(2))) {
        wrong.add(row.get(0) + " of " + subject + " is " + row.get(2) + ", not " + actual + "\n");
      }
    }
    assertEquals(List.of(), wrong);
  }

  private static Object run(String builtin, Term term) {
    return switch (builtin) {
      case "atom" -> Builtins.isAtom(term);
      case "atomic" -> Builtins.isAtomic(term);
      case "number" -> Builtins.isNumber(term);
      case "integer" -> Builtins.isInteger(term);
      case "float" -> Builtins.isFloat(term);
      case "compound" -> Builtins.isCompound(term);
      case "is_list" -> Builtins.isList(term);
      case "functor" -> Compound.of("/", Builtins.functorName(term), Builtins.functorArity(term));
      case "first" -> argOrFalse(Int.of(1), term);
      case "third" -> argOrFalse(Int.of(3), term);
      case "to_univ" -> Builtins.toUniv(term);
      case "from_univ" -> Builtins.fromUniv(term);
      case "length" -> Builtins.length(term);
      case "append" -> Builtins.append(term, Atom.of("z"));
      case "reverse" -> Builtins.reverse(term);
      case "msort" -> Builtins.msort(term);
      case "sort" -> Builtins.sort(term);
      case "memberchk" -> Builtins.hasUnifiable(B, term);
      default -> throw new AssertionError(builtin);
    };
  }

  private static Term argOrFalse(Term position, Term term) {
    return Builtins.hasArg(position, term) ? Builtins.arg(position, term) : Atom.FALSE;
  }

  private Var fresh() {
    return new TestVar(++variables);
  }

  @Test
  void buildTermsOfFreshVariables() {
    assertEquals("a(_G1,_G2)", Builtins.makeFunctor(A, Int.of(2), this::fresh).toString());
    assertEquals("[_G3,_G4]", Builtins.makeList(Int.of(2), this::fresh).toString());
    assertEquals(Int.of(7), Builtins.makeFunctor(Int.of(7), Int.of(0), this::fresh));
    for (Term size : List.of(Int.of(-1), Int.of(1L << 40), A, fresh())) {
      assertThrows(EvaluationException.class, () -> Builtins.makeList(size, this::fresh));
      assertThrows(EvaluationException.class, () -> Builtins.makeFunctor(A, size, this::fresh));
    }
  }

  @Test
  void partialAndCyclicListsAreErrorsUnlessAMemberComesFirst() {
    Term partial = Terms.cons(A, fresh());
    Term cyclic = Shapes.cycle(tail -> Terms.cons(A, Terms.cons(A, tail)));
    assertFalse(Builtins.isClosedList(partial));
    assertTrue(Builtins.isClosedList(cyclic));
    for (Term list : List.of(partial, cyclic)) {
      assertSame(A, Builtins.firstUnifiable(fresh(), list));
      assertThrows(EvaluationException.class, () -> Builtins.hasUnifiable(B, list));
      assertThrows(EvaluationException.class, () -> Builtins.length(list));
      assertThrows(EvaluationException.class, () -> Builtins.sort(list));
    }
  }

  @Test
  void membershipHonoursRepeatedVariables() {
    Var x = fresh();
    Term same = Terms.compound("p", B, B);
    Term list = Terms.list(Terms.compound("p", A, B), same);
    assertSame(same, Builtins.firstUnifiable(Terms.compound("p", x, x), list));
  }

  @Test
  void sortsLongListsAsTheJdkDoes() {
    List<Long> numbers = new Random(3).longs(50_001, -9000, 9000).boxed().toList();
    Term list = Terms.list(numbers);
    assertEquals(Terms.list(numbers.stream().sorted().toList()), Builtins.msort(list));
    assertEquals(Terms.list(numbers.stream().sorted().distinct().toList()), Builtins.sort(list));
  }
}
