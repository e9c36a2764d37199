package org.chr4j.aggregates;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.IntStream;
import org.chr4j.aggregates.audit.AuditAdaptiveHandler;
import org.chr4j.aggregates.audit.AuditHandler;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.trace.Derivation;
import org.junit.jupiter.api.Test;

/** A trace shows the absences and the values that rules found. */
class WhyTest {
  @Handler(
      trace = true,
      modes = {Mode.PLAIN, Mode.ADAPTIVE})
  @Constraint("order(long id), line(long order, long cents), paid(long order)")
  @Constraint("review(long order), unpaid(long order), top(long cents)")
  @Rule("review @ order(O), S is sum(C, line(O, C)) ==> S > 100 | review(O)")
  @Rule("unpaid @ order(O), absent(paid(O)) ==> unpaid(O)")
  @Rule("top @ paid(O), M is max(C, line(O, C)) ==> top(M)")
  public static class Audit {}

  private final AuditAdaptiveHandler audit = new AuditAdaptiveHandler();

  @Test
  void whyShowsAValueWithItsMembers() {
    audit.tellTerm(audit.parseTerm("line(1, 150), line(2, 5), line(1, -20), order(1)"));
    assertThat(audit.trace().why("review(1)").toString())
        .isEqualTo(
            """
            review(1) #5  by review
            +- order(1) #4  given
            `- S is sum(C, line(O, C)) gives 130
               +- line(1, 150) #1  given
               `- line(1, -20) #3  given\
            """);
  }

  @Test
  void whyShowsAnAbsenceInBothModes() {
    var plain = new AuditHandler();
    plain.order(1);
    audit.order(1);
    String expected = "unpaid(1) #2  by unpaid\n+- order(1) #1  given\n`- absent(paid(O)) holds";
    assertThat(audit.trace().why("unpaid(1)").toString()).isEqualTo(expected);
    assertThat(plain.trace().why("unpaid(1)").toString()).isEqualTo(expected);
  }

  @Test
  void onlyTheOldestMembersAreKept() {
    var plain = new AuditHandler();
    plain.order(1);
    IntStream.range(0, 13).forEach(i -> plain.line(1, 8));
    Derivation review = plain.trace().why("review(1)");
    assertThat(review.observations().get(0).value()).hasValue("104");
    assertThat(review.observations().get(0).members()).hasSize(10);
    assertThat(review.toString()).endsWith("`- and 3 more");
  }

  @Test
  void whyNotShowsTheValueOrTheBlocker() {
    audit.tellTerm(audit.parseTerm("line(1, 150), line(1, -100), paid(1), order(1)"));
    assertThat(audit.trace().whyNot("review").toString())
        .endsWith(
            "S > 100 fails with O = 1; S is sum(C, line(O, C)) gives 50 from line(1, 150) #1, line(1, -100) #2");
    assertThat(audit.trace().whyNot("unpaid").toString())
        .endsWith("absent(paid(O)) is blocked by paid(1) #3");

    audit.paid(2);
    assertThat(audit.trace().whyNot("top").toString())
        .contains("M is max(C, line(O, C)) has no value");
  }
}
