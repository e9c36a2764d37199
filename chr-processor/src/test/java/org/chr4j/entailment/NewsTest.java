package org.chr4j.entailment;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Rule;
import org.chr4j.entailment.asking.AskingHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Askers hear what a used handler learns, and no more, however that handler is optimised. */
public class NewsTest {
  /** Its own rules never care what a value is bound to. */
  @Constraint("memo(long key, Term value)")
  @Constraint("cell(long key, Term value)")
  @Constraint("get(long key, Term value)")
  @Constraint("put(long key, Term value)")
  @Rule("memo(K, X) \\ memo(K, Y) <=> X = Y")
  @Rule("cell(K, X) \\ get(K, Y) <=> Y = X")
  @Rule("put(K, Y), cell(K, _) <=> cell(K, Y)")
  @Rule("get(_, _) <=> fail")
  @Rule("put(_, _) <=> fail")
  public static class Values {}

  @Constraint("flag(long n)")
  @Constraint("item(long n)")
  @Constraint("take(long n)")
  @Constraint("cycle(long n)")
  @Rule("flag(N) \\ flag(N) <=> true")
  @Rule("take(N), item(N) <=> true")
  @Rule("take(_) <=> true")
  @Rule("cycle(N) <=> item(N), take(N)")
  public static class Rows {}

  @Handler(uses = {Values.class, Rows.class})
  @Constraint("awaitMemo/1")
  @Constraint("awaitCell/1")
  @Constraint("a(long n)")
  @Constraint("b(long n)")
  @Constraint("done/0")
  @Rule("awaitMemo(Z) <=> memo(1, Z) | done")
  @Rule("awaitCell(Z) <=> get(1, Z) | done")
  @Rule("a(N) # passive, b(N) <=> flag(N) | done")
  public static class Asking {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "memo(1, X), awaitMemo(a), X = a",
        "memo(1, X), awaitMemo(f(a)), X = f(Y), Y = a",
        "cell(1, X), awaitCell(a), X = a",
        "cell(1, X), awaitCell(Z), X = Y, Y = Z",
        "cell(1, b), put(1, X), awaitCell(a), X = a",
        "a(1), b(1), flag(1)"
      })
  void anAskerIsRetriedWhenItsQuestionMayHaveAnAnswer(String goal) {
    var h = new AskingHandler();
    h.tellGoal(h.parseGoal(goal));
    assertThat(h.doneConstraints()).hasSize(1);
  }

  @Test
  void aRowThatCameAndWentIsNoNews() {
    var h = new AskingHandler();
    h.tellGoal(h.parseGoal("flag(1), b(1), a(1), cycle(7)"));
    assertThat(h.doneConstraints()).isEmpty();
  }
}
