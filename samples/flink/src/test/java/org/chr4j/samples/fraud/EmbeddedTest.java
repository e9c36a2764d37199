package org.chr4j.samples.fraud;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class EmbeddedTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  @Tag("external")
  void theSamplePrintsWhatTheManualShows() throws IOException {
    assertThat(run("payments.csv")).isEqualTo(0);
    assertThat(Files.readString(Path.of("../../docs/reference/flink.md")))
        .contains("```text\n" + out.toString(UTF_8).replace("\r", "") + "```");
  }

  @Test
  void aMissingFileIsNamed() throws IOException {
    assertThat(run("nowhere.csv")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("there is no file nowhere.csv");
  }

  @Test
  void aMalformedLineIsNoPaymentAndHasNoTime() {
    String[] lines = {
      "", "noon,1,A,1", "2026-03-02T09:00:00Z,1,A,ten", "+1000000000-01-01T00:00:00Z,1,A,1"
    };
    for (String line : lines) {
      assertThat(PaymentLines.parse(line)).isEmpty();
      assertThat(PaymentLines.timestamp(line)).isEqualTo(Long.MIN_VALUE);
    }
  }

  private int run(String... args) throws IOException {
    return Embedded.run(args, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
  }
}
