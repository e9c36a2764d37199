package org.chr4j.language;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.language.asking.AskingHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A guard holds, fails or is not entailed yet, and never binds. */
class GuardsTest {
  @Constraint("unwrap/1, positive/1, notPositive/1, sign/1, notA/1, same/2, distinct/2, free/1")
  @Constraint("safe/2, either/1, size/1, unequal/2, atMost/2, out/1")
  @Rule(
      """
      unwrap(X)      <=> X = f(Y) | out(Y).
      positive(X)    <=> X > 0 | out(yes).
      notPositive(X) <=> \\+ X > 0 | out(yes).
      notA(X)        <=> X \\= a | out(yes).
      sign(X)        <=> (X < 0 -> S = minus ; S = plus) | out(S).
      same(X, Y)     <=> X = Y | out(yes).
      distinct(X, Y) <=> X \\== Y | out(yes).
      free(X)        <=> var(X) | out(yes).
      safe(X, Y)     <=> Y =\\= 0, X // Y > 1 | out(yes).
      either(X)      <=> (X == a ; X == b) | out(yes).
      size(L)        <=> length(L, N) | out(N).
      unequal(X, Y)  <=> X != Y | out(yes).
      atMost(X, Y)   <=> X <= Y | out(yes).
      """)
  static class Asking {}

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          unwrap(f(1))                      => {out(1)}
          unwrap(A)                         => {unwrap(A)}
          unwrap(A), A = f(2)               => {out(2)}
          positive(A)                       => {positive(A)}
          positive(A + 1), A = 0            => {out(yes)}
          positive(A), A = B, B = 1         => {out(yes)}
          notPositive(A)                    => {notPositive(A)}
          notPositive(A), A = 0             => {out(yes)}
          notPositive(A), A = 1             => {notPositive(1)}
          sign(A)                           => {sign(A)}
          sign(A), A = 1                    => {out(plus)}
          sign(-1)                          => {out(minus)}
          notA(A)                           => {notA(A)}
          notA(A), A = f(_)                 => {out(yes)}
          notA(a)                           => {notA(a)}
          same(A, B)                        => {same(A, B)}
          same(f(A), f(B)), A = B           => {out(yes)}
          A = f(A), B = f(f(B)), same(A, B) => {out(yes)}
          distinct(A, B)                    => {out(yes)}
          distinct(A, A)                    => {distinct(A, A)}
          free(A)                           => {out(yes)}
          safe(4, 0)                        => {safe(4, 0)}
          safe(4, 2)                        => {out(yes)}
          either(A), A = b                  => {out(yes)}
          either(c)                         => {either(c)}
          size([a|T]), T = [b]              => {out(2)}
          unequal(1, 1.0)                   => {unequal(1, 1.0)}
          unequal(a, b)                     => {out(yes)}
          atMost(2, 2)                      => {out(yes)}
          atMost(3, 2)                      => {atMost(3, 2)}
          """)
  void asks(String goal, String store) {
    assertThat(Answers.of(new AskingHandler(), goal)).isEqualTo(store);
  }

  @Test
  void aValueOfTheWrongTypeIsAnError() {
    assertThat(Answers.of(new AskingHandler(), "positive(a)")).endsWith("(in rule rule2)");
  }
}
