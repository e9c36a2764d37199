package org.chr4j.samples.events;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.samples.Printed;
import org.junit.jupiter.api.Test;

class WarehouseTest {
  @Test
  void theTrialIsNotHeard() {
    assertThat(Printed.by(Warehouse::main))
        .containsExactly(
            "waiting for 5 bolts",
            "would two more do? true",
            "no longer waiting for bolts",
            "status: shipped",
            "ship 5 bolts")
        .inOrder();
  }
}
