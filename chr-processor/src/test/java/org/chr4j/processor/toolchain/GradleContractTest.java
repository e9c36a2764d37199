package org.chr4j.processor.toolchain;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.chr4j.processor.ChrProcessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Gradle demands of an isolating processor, checked without Gradle. */
class GradleContractTest {
  @TempDir Path folder;
  private final Map<String, List<String>> originsByFile = new TreeMap<>();

  @Test
  void theProcessorIsRegisteredAsIsolating() throws IOException {
    Path metadata =
        Locations.of(ChrProcessor.class)
            .resolve("META-INF/gradle/incremental.annotation.processors");
    assertThat(Files.readAllLines(metadata))
        .containsExactly(ChrProcessor.class.getName() + ",isolating");
  }

  @Test
  void eachFileHasItsClassAsItsOnlyOrigin() throws IOException {
    Project project = Examples.shop(folder);
    compileWrapped(project, "-proc:only").succeededSilently();

    assertThat(originsByFile).hasSize(project.generatedSources().size());
    assertThat(originsByFile).containsEntry("com.acme.shop.ShopHandler", List.of("com.acme.Shop"));
    originsByFile.forEach(
        (file, origins) ->
            assertWithMessage(file)
                .that(origins.stream().map(origin -> origin.toLowerCase(Locale.ROOT)).toList())
                .containsExactly(file.substring(0, file.lastIndexOf('.'))));
  }

  @Test
  void aClassCompiledAloneGeneratesWhatItDoesAmongTheOthers() throws IOException {
    Project whole = Examples.shop(folder.resolve("whole"));
    compileWrapped(whole).succeededSilently();
    Project alone = new Project(folder.resolve("alone"));
    String shop = "com/acme/Shop.java";
    Project.write(alone.sources().resolve(shop), Files.readString(whole.sources().resolve(shop)));

    compileWrapped(alone, "-proc:only", "-cp", Locations.join(whole.classes(), Locations.LIBRARIES))
        .succeededSilently();

    assertThat(alone.generatedSources()).isNotEmpty();
    assertThat(whole.generatedSources()).containsAtLeastEntriesIn(alone.generatedSources());
  }

  @Test
  void anErrorInARepeatedAnnotationIsStillReportedWithItsRule() throws IOException {
    String output = compileWrapped(Examples.faulty(folder)).refused();
    assertThat(output).contains("Faulty.java:");
    assertThat(output).contains("not range-restricted");
    assertThat(output).contains("leq(X, Y) ==> leq(Y, Z), leq(Z, X)");
  }

  private Outcome compileWrapped(Project project, String... options) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter output = new StringWriter();
    List<String> arguments =
        Stream.concat(
                project.classPathArguments().stream().filter(word -> !word.endsWith(".java")),
                Stream.of(options))
            .toList();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      var sources = files.getJavaFileObjectsFromPaths(Project.files(project.sources()));
      var task = javac.getTask(output, files, null, arguments, null, sources);
      task.setProcessors(
          List.of(new WrappedProcessor(it -> it instanceof Filer filer ? recording(filer) : it)));
      return new Outcome(task.call() ? 0 : 1, output.toString());
    }
  }

  private Filer recording(Filer filer) {
    return WrappedProcessor.proxy(
        Filer.class,
        (method, arguments) -> {
          if (method.getName().startsWith("create")) {
            Element[] origins = (Element[]) arguments[arguments.length - 1];
            originsByFile.put(
                arguments[0].toString(), Stream.of(origins).map(Element::toString).toList());
          }
          return method.invoke(filer, arguments);
        });
  }
}
