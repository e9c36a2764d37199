package org.chr4j.samples.absence;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.samples.Printed;
import org.junit.jupiter.api.Test;

class ReachabilityOutputTest {
  @Test
  void printsWhatIsStillNeeded() {
    assertThat(Printed.by(Reachability::main))
        .containsExactly(
            "at first, app needs [db, log, web]",
            "without web -> log, app needs [db, log, web]",
            "without db, app needs [web]")
        .inOrder();
  }
}
