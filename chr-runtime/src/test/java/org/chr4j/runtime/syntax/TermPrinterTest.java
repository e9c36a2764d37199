package org.chr4j.runtime.syntax;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TermPrinterTest {
  private static final class Bindable extends Var {
    Bindable() {
      super("V", 0);
    }

    void bind(Term term) {
      setBinding(term);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r @ a(X), b \\ c <=> X > 0 | d ; e",
        "X is (1+2)*3-(4-5) mod 2",
        "f(-1, -(1), -a, 1- -1, - -a, - (a+b), - 1^2)",
        "[a, 'B c', \"s\", [], '[]', (a, b)|T]",
        "f((a :- b), +, (-) = (*), {a, b})",
        "\\+ (a, b), not c, X != Y"
      })
  void printsAsPeopleWrite(String text) {
    assertThat(print(TermReader.parse(text))).isEqualTo(text);
  }

  @Test
  void looksThroughSharedBindings() {
    Bindable shared = new Bindable();
    shared.bind(TermReader.parse("[1+2]"));
    assertThat(print(Compound.of("=", shared, Terms.cons(shared, shared))))
        .isEqualTo("[1+2] = [[1+2], 1+2]");
  }

  @Test
  void endsOnCyclicTerms() {
    Bindable sum = new Bindable();
    sum.bind(Compound.of("+", sum, Atom.of("a")));
    Bindable list = new Bindable();
    list.bind(Terms.cons(Atom.of("a"), list));
    assertThat(print(sum)).isEqualTo("+(...,a)");
    assertThat(print(list)).isEqualTo("[a|...]");
  }

  @Test
  void printsDeepTermsWithoutRecursion() throws Exception {
    Reading.onSmallStack(
        () -> {
          Term term = Atom.of("z");
          for (int i = 0; i < 50_000; i++) {
            term = Compound.of("s", Compound.of("+", term, Terms.of(1)));
          }
          assertThat(print(term).equals("s(".repeat(50_000) + "z" + "+1)".repeat(50_000))).isTrue();
        });
  }

  private static String print(Term term) {
    return TermPrinter.print(term, Operators.standard(), Var::name);
  }
}
