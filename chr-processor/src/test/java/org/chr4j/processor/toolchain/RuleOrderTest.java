package org.chr4j.processor.toolchain;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Java groups repeated annotations by their kind. There is a warning just when that matters. */
class RuleOrderTest {
  @TempDir Path folder;

  /** Each letter stands for a {@code @Rule} or a {@code @RuleFile} that prints its position. */
  @ParameterizedTest
  @CsvSource({"RRF,012", "FRR,012", "RFF,012", "FFRR,0123", "RFR,021", "FRF,021", "RRFRF,01324"})
  void warnsIfTheRulesDoNotRunAsWritten(String kinds, String order) throws Exception {
    Project project = new Project(folder);
    StringBuilder source = new StringBuilder("@Constraint(\"go/0\")\n");
    for (int i = 0; i < kinds.length(); i++) {
      String rule = "go ==> note(" + i + ").";
      project.with(i + ".chr", rule);
      source.append(
          kinds.charAt(i) == 'R' ? "@Rule(\"" + rule + "\")\n" : "@RuleFile(\"" + i + ".chr\")\n");
    }
    source.append(
        "public class Steps { static String log = \"\"; public static void note(int i) { log += i; } }");
    project
        .with("Steps.java", source.toString())
        .withMain("new com.acme.steps.StepsHandler().go(); return Steps.log;");

    String output = project.javac().succeeded();

    assertThat(project.run()).isEqualTo(order);
    assertThat(output.contains("[RULES_REORDERED]")).isEqualTo(!"01234".startsWith(order));
  }
}
