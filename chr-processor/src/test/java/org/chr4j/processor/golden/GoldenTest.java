package org.chr4j.processor.golden;

import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javax.tools.JavaFileObject;
import org.chr4j.processor.diagnostic.Sources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Shows every change to generated code as a diff. After a deliberate one, run this test with {@code
 * -Dgolden.update} and review the files.
 */
class GoldenTest {
  private static final Path FOLDER = Path.of("src/test/resources/org/chr4j/processor/golden");

  @ParameterizedTest
  @ValueSource(strings = {"Leq", "Distances"})
  void generatedCodeIsAsReviewed(String name) throws IOException {
    String source = Files.readString(FOLDER.resolve(name + ".java.txt"));
    Compilation compilation =
        Sources.compile(JavaFileObjects.forSourceString("com.acme." + name, source));
    assertThat(compilation).succeededWithoutWarnings();

    List<JavaFileObject> files =
        compilation.generatedSourceFiles().stream()
            .sorted(Comparator.comparing(JavaFileObject::getName))
            .toList();
    StringBuilder generated = new StringBuilder();
    for (JavaFileObject file : files) {
      generated.append("=== ").append(file.getName().replaceFirst(".*/", "")).append('\n');
      generated.append(file.getCharContent(false));
    }
    Path golden = FOLDER.resolve(name + ".golden");
    if (System.getProperty("golden.update") != null) {
      Files.writeString(golden, generated);
    }
    assertWithMessage("%s; if the change is meant, run with -Dgolden.update", golden)
        .that(generated.toString())
        .isEqualTo(Files.readString(golden).replace("\r\n", "\n"));
  }
}
