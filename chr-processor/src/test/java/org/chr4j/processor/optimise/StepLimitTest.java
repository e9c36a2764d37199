package org.chr4j.processor.optimise;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.chr4j.processor.random.Batch;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.search.PlainHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StepLimitTest {
  @Test
  void theExceptionNamesTheRulesThatFiredLast(@TempDir Path folder) throws IOException {
    String rules =
        """
        start @ go <=> part(1), total(0).
        sum @ part(N), total(T) ==> total(T + N).
        ping @ a(N) <=> b(N).
        pong @ b(N) <=> a(N).
        spin @ c(N) <=> c(N + 1).
        """;
    List<String> constraints =
        List.of("go/0", "part(long n)", "total(long n)", "a(long n)", "b(long n)", "c(long n)");
    try (Batch batch =
        new Batch(folder, Map.of("Loops", Batch.annotations(constraints, rules)), true)) {
      PlainHandler handler = batch.newHandler("Loops");
      handler.setLimits(Limits.none().withSteps(5_000));
      assertThat(stop(handler, "go")).endsWith("5000 rule firings; the last were of sum");
      assertThat(stop(handler, "a(0)")).endsWith("the last were of ping, pong");
      assertThat(stop(handler, "c(0)")).endsWith("the last were of spin");
      handler.setLimits(Limits.none().withSteps(2));
      assertThat(stop(handler, "go")).endsWith("the last were of start, sum");
    }
  }

  private static String stop(PlainHandler handler, String goal) {
    return assertThrows(
            LimitExceededException.class, () -> handler.tellGoal(handler.parseGoal(goal)))
        .getMessage();
  }
}
