package org.chr4j.shell;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.annotations.Mode;
import org.chr4j.shell.compile.CompiledRules;
import org.chr4j.shell.compile.CompilerOptions;
import org.chr4j.shell.compile.RuleCompiler;
import org.chr4j.shell.compile.RuleText;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the conformance cases through generated code. The answers are SWI-Prolog's, as {@code
 * oracle.pl} prints them, but for those of {@code outer_partner}, which it gets wrong.
 */
final class ConformanceTest {
  private static final int CHR_CASES = 236 + 3;
  private static final int PROLOG_CASES = 195;
  private static final int ACTION_CASES = 14;

  @TestFactory
  List<DynamicTest> optimised() throws IOException {
    return cases("conformance", CHR_CASES, true);
  }

  @TestFactory
  List<DynamicTest> unoptimised() throws IOException {
    return cases("conformance", CHR_CASES, false);
  }

  @TestFactory
  List<DynamicTest> withPrologOptimised() throws IOException {
    return cases("conformance-prolog", PROLOG_CASES, true);
  }

  @TestFactory
  List<DynamicTest> withPrologUnoptimised() throws IOException {
    return cases("conformance-prolog", PROLOG_CASES, false);
  }

  /** SWI-Prolog has no action rules, so these answers are worked out, or are those of CHR rules. */
  @TestFactory
  List<DynamicTest> actionRules() throws IOException {
    return cases("action-rules", ACTION_CASES, true);
  }

  private static List<DynamicTest> cases(String corpus, int count, boolean optimize)
      throws IOException {
    List<RuleText> programs;
    try (Stream<Path> files = Files.list(Path.of("src/test/resources", corpus))) {
      programs =
          files
              .filter(file -> file.toString().endsWith(".chr"))
              .sorted()
              .map(RuleText::read)
              .toList();
    }
    CompilerOptions options = new CompilerOptions(Mode.PLAIN, false, false, optimize, List.of());
    List<CompiledRules> compiled = new RuleCompiler(options, warning -> {}).compileAll(programs);
    List<DynamicTest> tests = new ArrayList<>();
    for (int i = 0; i < programs.size(); i++) {
      Path cases = Path.of(programs.get(i).name().replaceFirst("chr$", "cases"));
      CompiledRules rules = compiled.get(i);
      for (String recorded : Files.readString(cases).replace("\r\n", "\n").strip().split("\n\n")) {
        String query = recorded.lines().findFirst().orElseThrow();
        String name = cases.getFileName() + " " + query;
        tests.add(dynamicTest(name, () -> check(name, rules, query, recorded + "\n")));
      }
    }
    assertThat(tests).hasSize(count);
    return tests;
  }

  private static void check(String name, CompiledRules rules, String query, String expected) {
    GoalOptions goals = new GoalOptions();
    goals.canonical = true;
    goals.timeout = Duration.ofMinutes(2);
    Outcome outcome =
        Outcome.of(
            query.getBytes(UTF_8),
            streams ->
                new Batch(rules, goals.forSessions(streams), streams)
                    .run(new QueryOptions().open(streams, true), (asked, session) -> {}));
    assertWithMessage("%s\n%s", name, outcome.err()).that(outcome.out()).isEqualTo(expected);
    assertWithMessage(name).that(outcome.status()).isEqualTo(ExitStatus.OK);
    // An error must be the rules' own, and not a crash that looks like one.
    assertWithMessage(name).that(outcome.err()).doesNotContain("java.lang.");
  }
}
