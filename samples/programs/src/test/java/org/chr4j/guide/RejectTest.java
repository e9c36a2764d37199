package org.chr4j.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.chr4j.guide.Credit.Limit;
import org.chr4j.guide.Credit.Loan;
import org.chr4j.guide.credit.CreditAdaptiveHandler;
import org.chr4j.runtime.adaptive.Conflict;
import org.junit.jupiter.api.Test;

class RejectTest {
  @Test
  void aLoanOverTheLimitIsNamedAndTakenBack() {
    var bank = new CreditAdaptiveHandler();
    bank.insertLimit("Ada", 1000);
    bank.insertLoan("Ada", 1200);
    assertFalse(bank.isConsistent());
    Conflict conflict = bank.minimalConflict().orElseThrow();
    assertEquals("refuse", conflict.rule());
    assertEquals(List.of(new Limit("Ada", 1000), new Loan("Ada", 1200)), conflict.facts());

    bank.removeLoan("Ada", 1200);
    assertTrue(bank.isConsistent());
  }
}
