package org.chr4j.shell;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.chr4j.annotations.Mode;
import org.chr4j.shell.compile.CompiledRules;
import org.chr4j.shell.compile.CompilerOptions;
import org.chr4j.shell.compile.RuleCompiler;
import org.chr4j.shell.compile.RuleText;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares random programs of clauses and rules, optimised and not, with SWI-Prolog. For a long
 * run, set {@code -Dchr.random.seed=1 -Dchr.random.count=500}.
 */
@Tag("external")
final class RandomClausesTest {
  private static final Path ORACLE = Path.of("src/test/resources/conformance/oracle.pl");

  static LongStream seeds() {
    long first = Long.getLong("chr.random.seed", 1);
    return LongStream.range(first, first + Integer.getInteger("chr.random.count", 6));
  }

  @ParameterizedTest(name = "program {0}")
  @MethodSource("seeds")
  void agreesWithSwiProlog(long seed, @TempDir Path folder)
      throws IOException, InterruptedException {
    RandomClauses program = new RandomClauses(seed);
    Path file = Files.writeString(folder.resolve("random.chr"), program.text());
    List<String> recorded = recorded(file, Files.write(folder.resolve("cases"), program.queries()));
    assertThat(recorded).hasSize(program.queries().size());
    List<String> faults = new ArrayList<>();
    for (boolean optimize : List.of(true, false)) {
      CompilerOptions options = new CompilerOptions(Mode.PLAIN, false, false, optimize, List.of());
      CompiledRules rules = new RuleCompiler(options, warning -> {}).compile(RuleText.read(file));
      // The two systems write a cyclic term differently.
      for (String expected : recorded.stream().filter(one -> !one.contains("@(")).toList()) {
        Outcome outcome = answer(rules, expected.lines().findFirst().orElseThrow());
        if (!outcome.out().strip().equals(expected)) {
          faults.add(
              "SWI-Prolog:\n%s\noptimised %s:\n%s%s"
                  .formatted(expected, optimize, outcome.out(), outcome.err()));
        }
      }
    }
    assertWithMessage("%s\n%s", faults.stream().findFirst().orElse(""), program.text())
        .that(faults.size())
        .isEqualTo(0);
  }

  private static List<String> recorded(Path program, Path cases)
      throws IOException, InterruptedException {
    Path errors = program.resolveSibling("errors");
    Process swipl =
        new ProcessBuilder("swipl", ORACLE.toString(), program.toString(), cases.toString())
            .redirectError(errors.toFile())
            .start();
    swipl.getOutputStream().close();
    String output = new String(swipl.getInputStream().readAllBytes(), UTF_8);
    int status = swipl.waitFor();
    assertWithMessage("%s", Files.readString(errors)).that(status).isEqualTo(0);
    return List.of(output.strip().split("\n\n"));
  }

  private static Outcome answer(CompiledRules rules, String query) {
    GoalOptions goals = new GoalOptions();
    goals.canonical = true;
    goals.timeout = Duration.ofMinutes(1);
    return Outcome.of(
        query.getBytes(UTF_8),
        streams ->
            new Batch(rules, goals.forSessions(streams), streams)
                .run(new QueryOptions().open(streams, true), (asked, session) -> {}));
  }
}
