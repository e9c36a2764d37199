package org.chr4j.trace.manual;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chr4j.runtime.trace.Trace;
import org.chr4j.trace.manual.leq.LeqHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  @Test
  void theFirstExampleOfTheTracingPageRuns(@TempDir Path folder) throws IOException {
    var h = new LeqHandler();
    h.tellGoal(h.parseGoal("leq(A, B), leq(B, C)"));

    Trace trace = h.trace();
    String derivation = trace.why("leq(A, C)").toString();
    String nearMisses = trace.whyNot("antisymmetry").toString();
    trace.writeHtml(folder.resolve("leq.html"));

    assertThat(derivation).contains("transitivity");
    assertThat(nearMisses).contains("leq(B, A)");
    assertThat(Files.readString(folder.resolve("leq.html"))).contains("transitivity");
  }
}
