package org.chr4j.processor.toolchain;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A second build gives what the first did, or what the changed rules say. */
class RepeatedBuildsTest {
  @TempDir Path folder;

  /** Turkish has its own capital I, and the extension asks for Arabic digits. */
  @Test
  void anotherJvmInAnotherLocaleGeneratesTheSameBytes() throws Exception {
    Project here = Examples.shop(folder.resolve("here"));
    here.javac("-proc:only").succeededSilently();

    Project there = Examples.shop(folder.resolve("there"));
    Jdk.CURRENT
        .javac(
            folder,
            there.classPathArguments(
                "-proc:only",
                "-J-Duser.language=tr",
                "-J-Duser.country=TR",
                "-J-Duser.extensions=u-nu-arab",
                "-J-Duser.timezone=Pacific/Kiritimati",
                "-J-Dfile.encoding=ISO-8859-9",
                "-J-Dline.separator=\r\n"))
        .succeededSilently();

    assertThat(here.generatedSources()).isNotEmpty();
    assertThat(there.generatedSources()).isEqualTo(here.generatedSources());
  }

  @Test
  void aRemovedRuleNoLongerFiresThoughItsClassesAreStillThere() throws Exception {
    String kept = ":- chr_constraint a/0, b/0, c/0.\n last @ a ==> c.\n";
    Project project =
        new Project(folder)
            .withRuleFile("Steps", "first @ a ==> b.\n" + kept)
            .withMain("var h = new com.acme.steps.StepsHandler(); h.a(); return h.toString();");
    project.javac("-Xlint:all").succeededSilently();
    assertThat(project.run()).isEqualTo("{a, b, c}");

    // The processing lint objects whenever a processor generates a type that is on the class path.
    project.withRuleFile("Steps", kept).javac("-Xlint:all,-processing").succeededSilently();
    assertThat(project.run()).isEqualTo("{a, c}");
  }
}
