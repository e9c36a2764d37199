package org.chr4j.processor.uses;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.chr4j.processor.ChrProcessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a library into a jar of classes, and handlers that use it with no source in sight. */
class UsedFromJarTest {
  private static final String EQ =
      """
      package lib;
      import org.chr4j.annotations.*;
      @Handler(packageName = "lib.generated")
      @RuleFile("eq.chr")
      public class Eq {}
      """;

  private static final String EQ_RULES =
      """
      :- chr_constraint eq/2.
      eq(X, X) <=> true.
      eq(X, Y) \\ eq(X, Y) <=> true.
      eq(X, Y) ==> eq(Y, X).
      eq(X, Y), eq(Y, Z) ==> eq(X, Z).
      """;

  private static final String TAGS =
      """
      package lib;
      import java.util.List;
      import org.chr4j.annotations.*;
      import org.chr4j.runtime.term.Term;
      @Handler(uses = Eq.class)
      @Rule("tag(X, T) \\\\ tag(Y, T) <=> eq(X, Y) | true")
      public class Tags {
        @Constraint public record Tag(Term owner, List<String> words) {}
      }
      """;

  private static final String APP =
      """
      package app;
      import java.util.List;
      import org.chr4j.annotations.*;
      import org.chr4j.runtime.term.*;
      @Handler(uses = {lib.Tags.class, lib.Eq.class})
      @Constraint("same/2")
      @Constraint("found/1")
      @Rule("same(X, Y) <=> eq(X, Y)")
      @Rule("wanted(X, T) <=> tag(X, T) | found(X)")
      public class App implements java.util.function.Supplier<String> {
        @Constraint public record Wanted(Term owner, List<String> words) {}

        @Override public String get() {
          var handler = new app.app.AppHandler();
          Var a = handler.newVar("A"), b = handler.newVar("B");
          handler.usedHandler(lib.tags.TagsHandler.class).tag(a, List.of("red"));
          handler.wanted(b, List.of("red"));
          int before = handler.foundConstraints().size();
          handler.same(a, b);
          return before + " " + handler + " " + handler.usedHandler(lib.generated.EqHandler.class);
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void tellsAsksAndIsWokenAcrossTheJar() throws Exception {
    Path library = Files.createDirectories(folder.resolve("library/lib")).getParent();
    Files.writeString(library.resolve("lib/eq.chr"), EQ_RULES);
    assertThat(compile(library, library, Map.of("Eq", EQ, "Tags", TAGS))).isEmpty();
    Path jar = jar(library);

    Path app = folder.resolve("app");
    assertThat(compile(app, jar, Map.of("App", APP))).isEmpty();
    URL[] path = {app.toUri().toURL(), jar.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      Supplier<?> run = (Supplier<?>) loader.loadClass("app.App").getConstructor().newInstance();
      assertThat(run.get()).isEqualTo("0 {found(B)} {eq(A, B), eq(B, A)}");
    }
  }

  @Test
  void aCycleIsABuildError() throws IOException {
    String source =
        """
        package ring;
        import org.chr4j.annotations.*;
        @Handler(uses = %2$s.class) @Constraint("in%1$s/1") public class %1$s {}
        """;
    Map<String, String> ring =
        Map.of(
            "A", source.formatted("A", "B"),
            "B", source.formatted("B", "C"),
            "C", source.formatted("C", "A"));
    assertThat(compile(folder.resolve("ring"), folder, ring)).contains("cycle: A -> B -> C -> A");
    assertThat(compile(folder.resolve("self"), folder, Map.of("A", source.formatted("A", "A"))))
        .contains("cycle: A -> A");
  }

  /** Returns what javac printed. */
  private String compile(Path output, Path dependency, Map<String, String> sources)
      throws IOException {
    Path sourceFolder = Files.createTempDirectory(folder, "source");
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> source : new TreeMap<>(sources).entrySet()) {
      files.add(
          Files.writeString(sourceFolder.resolve(source.getKey() + ".java"), source.getValue()));
    }
    List<String> options =
        List.of(
            "-d",
            Files.createDirectories(output).toString(),
            "-classpath",
            dependency + File.pathSeparator + System.getProperty("java.class.path"));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter printed = new StringWriter();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, null)) {
      var task =
          javac.getTask(
              printed, manager, null, options, null, manager.getJavaFileObjectsFromPaths(files));
      task.setProcessors(List.of(new ChrProcessor()));
      assertWithMessage("%s", printed).that(task.call()).isEqualTo(printed.toString().isEmpty());
    }
    return printed.toString();
  }

  private Path jar(Path classes) throws IOException {
    Path jar = folder.resolve("library.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = classes.relativize(file).toString().replace(File.separatorChar, '/');
        if (!name.endsWith(".java")) {
          out.putNextEntry(new JarEntry(name));
          Files.copy(file, out);
        }
      }
    }
    return jar;
  }
}
