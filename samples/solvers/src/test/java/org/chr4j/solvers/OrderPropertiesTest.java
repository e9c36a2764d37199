package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.solvers.leq.LeqSatHandler;
import org.chr4j.solvers.lt.LtSatHandler;
import org.chr4j.solvers.theories.paperleq.PaperLeqSatHandler;
import org.chr4j.solvers.theories.paperlt.PaperLtSatHandler;
import org.junit.jupiter.api.Test;

/** Random formulas over orders with equations, against all orders on five things. */
class OrderPropertiesTest {
  @Test
  void theWorldsAreThePreordersThatKeepTwoThingsApart() {
    // There are 6942 preorders on five things; those that join x and y are the 355 on four.
    assertThat(Orders.theory("leq").size()).isEqualTo(6942 - 355);
  }

  @Test
  void lt() {
    RandomFormulas.runAll(60, seed -> Orders.session(new LtSatHandler(), "lt", seed));
  }

  @Test
  void leq() {
    RandomFormulas.runAll(60, seed -> Orders.session(new LeqSatHandler(), "leq", seed));
  }

  @Test
  void thePapersRulesForLt() {
    RandomFormulas.runAll(40, seed -> Orders.session(new PaperLtSatHandler(), "lt", seed));
  }

  @Test
  void thePapersRulesForLeq() {
    RandomFormulas.runAll(40, seed -> Orders.session(new PaperLeqSatHandler(), "leq", seed));
  }

  @Test
  void enumerationFindsEachSolutionOnce() {
    for (int seed = 0; seed < 20; seed++) {
      Orders.session(new LtSatHandler(), "lt", seed).enumerate();
      Orders.session(new LeqSatHandler(), "leq", seed).enumerate();
    }
  }
}
