package org.chr4j.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.chr4j.guide.Credit.Limit;
import org.chr4j.guide.Credit.Loan;
import org.chr4j.guide.Credit.Review;
import org.chr4j.guide.credit.CreditAdaptiveHandler;
import org.junit.jupiter.api.Test;

class ExplainTest {
  @Test
  void aResultNamesItsFactsAndItsRules() {
    var bank = new CreditAdaptiveHandler();
    bank.insertLimit("Ada", 1000);
    bank.insertLoan("Ada", 400);
    assertEquals(
        """
        review cannot fire:
          debt("Ada", 400) #4: Sum > 500 fails with C = "Ada", Sum = 400\
        """,
        bank.trace().whyNot("review").toString());

    bank.insertLoan("Ada", 300);
    assertEquals(
        """
        review("Ada") #7  by review
        `- debt("Ada", 700) #6  by debt
           +- limit("Ada", 1000) #1  given
           `- Sum is sum(N, loan(C, N)) gives 700
              +- loan("Ada", 400) #3  given
              `- loan("Ada", 300) #5  given\
        """,
        bank.trace().why("review(_)").toString());
    assertEquals(
        List.of(new Limit("Ada", 1000), new Loan("Ada", 400), new Loan("Ada", 300)),
        bank.factsOf(new Review("Ada")));
  }
}
