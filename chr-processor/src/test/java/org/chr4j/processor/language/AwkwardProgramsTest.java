package org.chr4j.processor.language;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.List;
import javax.tools.JavaFileObject;
import org.chr4j.processor.diagnostic.Cases;
import org.chr4j.processor.diagnostic.Sources;
import org.junit.jupiter.api.Test;

/** Programs that tempt a generator to write bad Java. Each resource is one run of the compiler. */
class AwkwardProgramsTest {
  @Test
  void soundOnesCompileWithoutAWarning() throws IOException {
    assertThat(compile("awkward.txt")).isEmpty();
  }

  private static List<String> compile(String resource) throws IOException {
    return Sources.summary(
        Sources.compile(
            Cases.read(AwkwardProgramsTest.class, resource).stream()
                .map(each -> Sources.file("p." + each.heading(), each.source()))
                .toArray(JavaFileObject[]::new)));
  }
}
