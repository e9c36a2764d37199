package org.chr4j.language;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.language.heads.HeadsHandler;
import org.chr4j.language.precedence.PrecedenceHandler;
import org.chr4j.language.telling.TellingHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bodies: order, new variables, branches and choices. */
class BodiesTest {
  @Constraint("pair/1, classify(long n), bindIf/1, absentA/1, next/1, pick/1, only/1, out/1")
  @Rule(
      """
      pair(P)     <=> fresh(A, B), P = A - B, A = 1, B = 2, out(P).
      classify(N) <=> (N < 0 -> K = negative ; N =:= 0 -> K = "zero" ; K is N * 2), out(K).
      bindIf(X)   <=> (X = a -> out(bound) ; out(other)), out(X).
      absentA(X)  <=> \\+ X = a, out(X).
      next(X)     <=> Y is X + 1, out(Y).
      pick(X)     <=> (out(first), Y = 1 ; out(second), Y = 2), X = Y.
      only(X)     <=> (X > 0 -> out(X)).
      """)
  static class Telling {}

  @Constraint("item/1, lazy/1, marked/1, wake/1, first/2, out/1")
  @Rule(
      "keep    @ item(Kept) \\ item(Gone) <=> out(Kept - Gone) /* the removed head is tried first */")
  @Rule("passive @ lazy(X) # passive, wake(X) ==> out(lazy)")
  @Rule("pragma1 @ marked(X) # Id, wake(X) ==> out(marked) pragma passive(Id)")
  @Rule("first([X, f(Y, _) | _], Y) <=> out(X)")
  static class Heads {}

  @Constraint("length/2, go/0")
  @Rule("go <=> length([], 7)")
  static class Precedence {}

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          pair(_)          => {out(1-2)}
          classify(-1)     => {out(negative)}
          classify(0)      => {out("zero")}
          classify(4)      => {out(8)}
          bindIf(A)        => {out(bound), out(a)}
          bindIf(b)        => {out(other), out(b)}
          absentA(b)       => {out(b)}
          absentA(A)       => false
          next(2 * 3)      => {out(7)}
          pick(A)          => {out(first)}
          pick(A), A = 2   => {out(second)}
          pick(3)          => false
          only(0)          => false
          """)
  void tells(String goal, String store) {
    assertThat(Answers.of(new TellingHandler(), goal)).isEqualTo(store);
  }

  @Test
  void arithmeticOnAnUnboundVariableIsAnError() {
    assertThat(Answers.of(new TellingHandler(), "next(A)")).contains("unbound variable A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          item(a), item(b)            => {item(a), out(a-b)}
          lazy(1), wake(1)            => {lazy(1), wake(1), out(lazy)}
          wake(1), lazy(1)            => {lazy(1), wake(1)}
          marked(1), wake(1)          => {marked(1), wake(1), out(marked)}
          wake(1), marked(1)          => {marked(1), wake(1)}
          first([a, f(b, c), d], b)   => {out(a)}
          first([a, f(b, c)], B)      => {first([a, f(b, c)], B)}
          """)
  void matches(String goal, String store) {
    assertThat(Answers.of(new HeadsHandler(), goal)).isEqualTo(store);
  }

  @Test
  void aConstraintComesBeforeABuiltIn() {
    assertThat(Answers.of(new PrecedenceHandler(), "go")).isEqualTo("{length([], 7)}");
  }
}
