package org.chr4j.processor.toolchain;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.chr4j.processor.toolchain.Repeat.commas;
import static org.chr4j.processor.toolchain.Repeat.lines;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Large handlers compile, with work in proportion to their size. */
@Tag("external")
class ScaleTest {
  private static final String DECLARATIONS = ":- chr_constraint n(+int), k(+int), a/1.\n";

  @TempDir Path folder;

  /** All the rules are occurrences of one constraint, which is the worst case for method size. */
  @Test
  void twoThousandRulesCompileAndFire() throws Exception {
    String rules =
        lines(1000, "n(#) <=> n($).") + lines(1000, "k(K) \\ n(N) <=> N - K =:= # | n(N + 1).");
    Project project =
        new Project(folder)
            .withRuleFile("Many", DECLARATIONS + rules)
            .withMain(
                "var h = new com.acme.many.ManyHandler(); h.k(1000); h.n(0);"
                    + "return h.nConstraints().toString();");
    project.javac("-Xlint:all").succeededSilently();
    assertThat(project.run()).isEqualTo("[n(2000)]");
  }

  static Stream<Named<IntFunction<String>>> shapes() {
    return Stream.of(
        Named.of("rules", n -> lines(n, "k(K) \\ n(N) <=> N > K + # | a(#).")),
        Named.of("patterns", n -> lines(n, "a(f#(X)) <=> a(f$(X)).")),
        Named.of("constraints", n -> lines(n, ":- chr_constraint c#/1.\n c#(X) ==> a(X).")),
        Named.of("goals", n -> "k(K) <=> " + commas(n, "X# is K + #, n(X#)") + "."));
  }

  /**
   * Allocation stands for time and memory alike, and does not depend on how busy the machine is.
   */
  @ParameterizedTest
  @MethodSource("shapes")
  void tenTimesTheTextTakesAboutTenTimesTheWork(IntFunction<String> rules) throws IOException {
    bytesAllocated("warm", rules.apply(2));
    long fixed = bytesAllocated("tiny", rules.apply(2));
    long usual = bytesAllocated("usual", rules.apply(50)) - fixed;
    long large = bytesAllocated("large", rules.apply(500)) - fixed;
    assertWithMessage("growth from %s bytes to %s", usual, large)
        .that((double) large / usual)
        .isLessThan(20.0);
  }

  private long bytesAllocated(String name, String rules) throws IOException {
    Project project = new Project(folder.resolve(name)).withRuleFile("Sized", DECLARATIONS + rules);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    project.javac("-proc:only").succeeded();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
