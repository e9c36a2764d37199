package org.chr4j.processor.random;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.chr4j.processor.ChrProcessor;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Term;

/** Many handlers, compiled in one run of javac. */
public final class Batch implements AutoCloseable {
  private final Map<String, String> plans = new HashMap<>();
  private final Path classes;
  private final URLClassLoader loader;

  /**
   * Compiles a class for each name. A class has the given annotations, and for its rules the effect
   * {@code note(Term)} and the test {@code noted(Term)}, which call the {@linkplain #listen
   * listener}.
   */
  public Batch(Path folder, Map<String, String> annotations, boolean optimize) throws IOException {
    classes = Files.createDirectories(folder.resolve("classes"));
    List<Path> sources = new ArrayList<>();
    for (Map.Entry<String, String> entry : annotations.entrySet()) {
      sources.add(
          Files.writeString(
              folder.resolve(entry.getKey() + ".java"), source(entry.getKey(), entry.getValue())));
    }
    compile(sources, optimize);
    loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
  }

  /** Returns the annotations for some declarations and some rules, each ended by a full stop. */
  public static String annotations(List<String> constraints, String rules) {
    StringBuilder text = new StringBuilder();
    constraints.forEach(one -> text.append("@Constraint(\"").append(one).append("\")\n"));
    return text + "@Rule(\"\"\"\n" + rules.replace("\\", "\\\\") + "\n\"\"\")\n";
  }

  /** Returns what {@code -Achr.explain} printed for a class. */
  public String plan(String name) {
    return Objects.requireNonNull(plans.get(name), name);
  }

  /** Returns a class path on which the handlers run. */
  public String classPath() {
    return classes + File.pathSeparator + System.getProperty("java.class.path");
  }

  /** Makes an empty handler. */
  public PlainHandler newHandler(String name) {
    return newHandler(loader, name);
  }

  /** Makes an empty handler in a JVM that was started on the {@link #classPath}. */
  public static PlainHandler newHandler(ClassLoader loader, String name) {
    return (PlainHandler) newInstance(loader, name, "Handler");
  }

  /** Makes an empty handler of a class that is compiled for adaptive mode. */
  public AdaptiveHandler newAdaptiveHandler(String name) {
    return (AdaptiveHandler) newInstance(loader, name, "AdaptiveHandler");
  }

  private static Object newInstance(ClassLoader loader, String name, String suffix) {
    String handler = "batch." + name.toLowerCase(Locale.ROOT) + "." + name + suffix;
    try {
      return loader.loadClass(handler).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(handler, e);
    }
  }

  /** Sets what the rules of a class call with {@code note}. */
  public void listen(String name, Consumer<Term> listener) {
    try {
      loader.loadClass("batch." + name).getField("listener").set(null, listener);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  @Override
  public void close() {
    try {
      loader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String source(String name, String annotations) {
    return """
        package batch;
        import java.util.function.Consumer;
        import org.chr4j.annotations.*;
        import org.chr4j.runtime.term.Term;
        %spublic class %s {
          public static Consumer<Term> listener;
          public static void note(Term term) { listener.accept(term); }
          public static boolean noted(Term term) { note(term); return true; }
        }
        """
        .formatted(annotations, name);
  }

  private void compile(List<Path> sources, boolean optimize) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options =
        List.of(
            "-d",
            classes.toString(),
            "-cp",
            System.getProperty("java.class.path"),
            "-Xmaxwarns",
            "100000",
            "-Achr.explain=true",
            "-Achr.optimize=" + optimize);
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null, files, diagnostics, options, null, files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(new ChrProcessor()));
      if (!task.call()) {
        throw new AssertionError(
            diagnostics.getDiagnostics().stream()
                .filter(one -> one.getKind() == Diagnostic.Kind.ERROR)
                .limit(10)
                .map(Object::toString)
                .collect(Collectors.joining("\n")));
      }
    }
    for (Diagnostic<? extends JavaFileObject> note : diagnostics.getDiagnostics()) {
      if (note.getKind() == Diagnostic.Kind.NOTE && note.getSource() != null) {
        String file = Path.of(note.getSource().toUri()).getFileName().toString();
        plans.merge(file.replace(".java", ""), note.getMessage(Locale.ROOT), String::concat);
      }
    }
  }
}
