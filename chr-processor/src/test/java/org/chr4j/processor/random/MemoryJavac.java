package org.chr4j.processor.random;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.chr4j.annotations.Rule;
import org.chr4j.processor.ChrProcessor;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Runs the processor and javac as cheaply as can be, since they take most of the time of a random
 * test: without files, and with no more modules and jars than handlers need.
 */
final class MemoryJavac {
  private static final String CLASS_PATH =
      Stream.of(Rule.class, Term.class, Item.class, Nullable.class)
          .map(MemoryJavac::locationOf)
          .collect(Collectors.joining(File.pathSeparator));

  /** The class files, by binary name. */
  final Map<String, byte[]> classes = new HashMap<>();

  /** The notes of the processor, by the simple name of the class that they are about. */
  final Map<String, String> notes = new HashMap<>();

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final Map<String, String> sources;

  /**
   * Compiles sources, given by class name. Generated ones are held back for a second run, because
   * javac would enter them again in each round of processing.
   */
  MemoryJavac(Map<String, String> given, String option) throws IOException {
    sources = new LinkedHashMap<>(given);
    try (JavaFileManager files =
        new Outputs(javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8))) {
      run(files, List.of(new ChrProcessor()), "-proc:only", "-Achr.explain=true", option);
      run(files, List.of(), "-proc:none", "-XDstringConcat=inline");
    }
  }

  private void run(JavaFileManager files, List<Processor> processors, String... more) {
    List<String> options = new ArrayList<>(List.of(more));
    options.addAll(List.of("-cp", CLASS_PATH, "--limit-modules", "java.base,java.compiler"));
    options.addAll(List.of("-Xmaxwarns", "100000"));
    List<JavaFileObject> inputs = new ArrayList<>();
    sources.forEach((name, text) -> inputs.add(new Entry(name, JavaFileObject.Kind.SOURCE, text)));
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    JavaCompiler.CompilationTask task =
        javac.getTask(null, files, diagnostics, options, null, inputs);
    task.setProcessors(processors);
    if (!task.call()) {
      throw new AssertionError(
          diagnostics.getDiagnostics().stream()
              .filter(one -> one.getKind() == Diagnostic.Kind.ERROR)
              .limit(10)
              .map(Object::toString)
              .collect(Collectors.joining("\n")));
    }
    for (Diagnostic<? extends JavaFileObject> note : diagnostics.getDiagnostics()) {
      if (note.getKind() == Diagnostic.Kind.NOTE && note.getSource() != null) {
        String name = note.getSource().getName().replaceAll(".*/|\\.java", "");
        notes.merge(name, note.getMessage(Locale.ROOT), String::concat);
      }
    }
  }

  private static String locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (URISyntaxException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private final class Outputs extends ForwardingJavaFileManager<JavaFileManager> {
    Outputs(JavaFileManager inputs) {
      super(inputs);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return new Entry(name, kind, "");
    }
  }

  private final class Entry extends SimpleJavaFileObject {
    private final String className;
    private final String text;

    Entry(String className, Kind kind, String text) {
      super(URI.create("memory:///" + className.replace('.', '/') + kind.extension), kind);
      this.className = className;
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    @Override
    public Writer openWriter() {
      return new StringWriter() {
        @Override
        public void close() {
          sources.put(className, toString());
        }
      };
    }

    @Override
    public OutputStream openOutputStream() {
      return new ByteArrayOutputStream() {
        @Override
        public void close() {
          classes.put(className, toByteArray());
        }
      };
    }
  }
}
