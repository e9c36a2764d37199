package org.chr4j.shell;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.chr4j.processor.ChrProcessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The quickstart is outside the reactor, so nothing else would notice if it stopped working. */
final class QuickstartTest {
  private static final Path PROJECT = Path.of("../quickstart");

  @Test
  void printsWhatItsReadmeSays(@TempDir Path classes) throws IOException, InterruptedException {
    String classPath = System.getProperty("java.class.path") + File.pathSeparator + classes;
    Path sources = PROJECT.resolve("src/main/java/com/acme");
    String[] arguments = {
      "-cp",
      classPath,
      "-processor",
      ChrProcessor.class.getName(),
      "-d",
      classes.toString(),
      sources.resolve("Leq.java").toString(),
      sources.resolve("Main.java").toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isEqualTo(0);

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process main = new ProcessBuilder(java, "-cp", classPath, "com.acme.Main").start();
    List<String> printed = new String(main.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(main.waitFor()).isEqualTo(0);
    assertThat(printed).hasSize(3);
    assertThat(
            Files.readAllLines(PROJECT.resolve("README.md")).stream().map(String::strip).toList())
        .containsAtLeastElementsIn(printed)
        .inOrder();
  }
}
