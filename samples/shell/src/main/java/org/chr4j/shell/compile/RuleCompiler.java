package org.chr4j.shell.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.chr4j.annotations.RuleFile;
import org.chr4j.processor.ChrProcessor;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.runtime.handler.ChrHandler;

/**
 * Runs javac with the annotation processor on rule files. Its methods throw {@link InputException},
 * with all the diagnostics, if a file does not compile.
 *
 * @param warnings takes the diagnostics of files that do compile
 */
public record RuleCompiler(CompilerOptions options, Consumer<String> warnings) {
  /** Compiles one file and loads its handler. */
  public CompiledRules compile(RuleText file) {
    return compileAll(List.of(file)).get(0);
  }

  /** Compiles rules that a program wrote, and loads their handler. */
  public CompiledRules compile(RuleText rules, Embedding embedding) {
    Wrapper wrapper = new Wrapper(rules, 0, options, embedding);
    return load(wrapper, javac(List.of(wrapper), "-g:source,lines", new ChrProcessor()));
  }

  /** Compiles files in one run of javac, and loads a handler for each. */
  public List<CompiledRules> compileAll(List<RuleText> files) {
    List<Wrapper> wrappers =
        IntStream.range(0, files.size())
            .mapToObj(i -> new Wrapper(files.get(i), i, options, Embedding.NONE))
            .toList();
    ClassLoader loader = javac(wrappers, "-g:source,lines", new ChrProcessor());
    return wrappers.stream().map(wrapper -> load(wrapper, loader)).toList();
  }

  /** Checks the names and types of a file and of its invariants, and makes no classes. */
  public CheckedRules check(RuleText file, List<RuleText> invariants) {
    List<Source> texts = invariants.stream().map(RuleText::source).toList();
    Problems problems = new Problems();
    List<CheckedRules> checked = new ArrayList<>();
    ChrProcessor processor =
        new ChrProcessor(
            (rules, checker) ->
                checked.add(new CheckedRules(rules, checker.invariants(texts, problems))));
    javac(List.of(new Wrapper(file, 0, options, Embedding.NONE)), "-proc:only", processor);
    InputException.throwIfErrors(problems);
    return checked.get(0);
  }

  private CompiledRules load(Wrapper wrapper, ClassLoader loader) {
    try {
      Class<?> type = loader.loadClass(wrapper.handlerName());
      RuleCompiler tracing = new RuleCompiler(options.withTrace(), repeated -> {});
      return new CompiledRules(
          type.asSubclass(ChrHandler.class),
          options,
          wrapper.rules().parse(),
          () -> tracing.compile(wrapper.rules(), wrapper.embedding()));
    } catch (ClassNotFoundException fault) {
      throw new IllegalStateException("the processor generated no handler", fault);
    }
  }

  private ClassLoader javac(List<Wrapper> wrappers, String output, ChrProcessor processor) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new InputException("chr: this Java has no compiler; set JAVA_HOME to a JDK");
    }
    Embedding embedding = wrappers.get(0).embedding();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager disk = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      disk.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath(embedding));
      disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      MemoryFiles files = new MemoryFiles(disk);
      Map<JavaFileObject, Wrapper> sources = new LinkedHashMap<>();
      for (Wrapper wrapper : wrappers) {
        files.addResource(wrapper.resourceName(), wrapper.rules().text());
        sources.put(wrapper.source(), wrapper);
      }
      List<String> flags = new ArrayList<>(List.of(output, "-Achr.optimize=" + options.optimize()));
      if (!embedding.skippedPasses().isEmpty()) {
        flags.add("-Achr.skip=" + String.join(",", embedding.skippedPasses()));
      }
      JavaCompiler.CompilationTask task =
          javac.getTask(null, files, diagnostics, flags, null, sources.keySet());
      task.setProcessors(List.of(processor));
      boolean compiled = task.call();
      List<String> messages = describe(diagnostics.getDiagnostics(), sources);
      if (!compiled) {
        throw new InputException(String.join("\n", messages));
      }
      messages.forEach(warnings);
      return files.loader(usersClasses());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static List<String> describe(
      List<Diagnostic<? extends JavaFileObject>> diagnostics,
      Map<JavaFileObject, Wrapper> sources) {
    List<String> messages = new ArrayList<>();
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics) {
      Wrapper wrapper = sources.get(diagnostic.getSource());
      boolean error = diagnostic.getKind() == Diagnostic.Kind.ERROR;
      if (wrapper != null) {
        messages.add(
            wrapper.describe(error ? "error" : "warning", diagnostic.getMessage(Locale.ROOT)));
      } else if (error) {
        messages.add("chr: javac failed outside the rules: " + diagnostic);
      }
    }
    return messages;
  }

  private Set<Path> classPath(Embedding embedding) {
    Set<Path> entries = new LinkedHashSet<>();
    entries.add(locationOf(RuleFile.class));
    entries.add(locationOf(ChrHandler.class));
    embedding.imports().forEach(type -> entries.add(locationOf(type)));
    for (Path entry : options.classPath()) {
      if (!Files.exists(entry)) {
        throw new InputException(entry + ": no such folder or jar");
      }
      entries.add(entry);
    }
    return entries;
  }

  private ClassLoader usersClasses() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : options.classPath()) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(new URL[0]), ChrHandler.class.getClassLoader());
  }

  private static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException fault) {
      throw new IllegalStateException("cannot find the jar of " + type.getName(), fault);
    }
  }
}
