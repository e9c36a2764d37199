package org.chr4j.processor.fuzz;

import static com.google.common.truth.Truth.assertThat;

import com.code_intelligence.jazzer.Jazzer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chr4j.processor.toolchain.Jdk;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Fuzzes each target briefly. {@code -Dfuzz.effort=100} makes a hundred times as many runs. The
 * grown corpus and any input that fails are left in {@code target/fuzz}.
 */
@Tag("external")
class JazzerTest {
  @ParameterizedTest
  @CsvSource({"ReaderTarget, 3000, 600", "DimacsTarget, 10000, 200", "CheckerTarget, 10, 100"})
  void findsNoFault(String target, long runs, int longestInput) throws Exception {
    Path folder = Path.of("target", "fuzz", target).toAbsolutePath();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-cp",
                System.getProperty("java.class.path"),
                Jazzer.class.getName(),
                "--target_class=" + getClass().getPackageName() + "." + target,
                "--instrumentation_includes=org.chr4j.**",
                "--custom_hook_includes=org.chr4j.**",
                "-runs=" + runs * Long.getLong("fuzz.effort", 1),
                "-max_len=" + longestInput,
                "-len_control=0",
                "-seed=" + Long.getLong("fuzz.seed", 1),
                Files.createDirectories(folder.resolve("corpus")).toString()));
    Path seeds = CorpusTest.CORPUS.resolve(target).toAbsolutePath();
    if (Files.isDirectory(seeds)) {
      arguments.add(seeds.toString());
    }
    assertThat(Jdk.CURRENT.java(folder, arguments).succeeded()).containsMatch("Done \\d+ runs");
  }
}
