package org.chr4j.samples.entailment;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.samples.Printed;
import org.junit.jupiter.api.Test;

class QuestionsTest {
  @Test
  void printsTheAnswers() {
    assertThat(Printed.by(Questions::main))
        .containsExactly(
            "A =< C? true",
            "C =< A? false",
            "once A = C, A = B? true",
            "2 with 4? true",
            "2 with 5? false")
        .inOrder();
  }
}
