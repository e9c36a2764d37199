package org.chr4j.processor.random;

import com.google.common.collect.Maps;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.term.Term;

/** Many handlers, compiled in one run of javac. */
public final class Batch implements AutoCloseable {
  private final Path folder;
  private final MemoryJavac compiled;
  private final ClassLoader loader =
      new ClassLoader(Batch.class.getClassLoader()) {
        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
          byte[] code = compiled.classes.get(name);
          return code == null ? super.findClass(name) : defineClass(name, code, 0, code.length);
        }

        /** Saves a search of the whole class path for each generated class. */
        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve)
            throws ClassNotFoundException {
          return compiled.classes.containsKey(name) && findLoadedClass(name) == null
              ? findClass(name)
              : super.loadClass(name, resolve);
        }
      };

  /**
   * Compiles a class for each name. A class has the given annotations, and for its rules the effect
   * {@code note(Term)} and the test {@code noted(Term)}, which call the {@linkplain #listen
   * listener}, and {@code newItem(long, String)}.
   */
  public Batch(Path folder, Map<String, String> annotations, boolean optimize) throws IOException {
    this(folder, annotations, "-Achr.optimize=" + optimize);
  }

  /** Compiles with an option of the processor. */
  public Batch(Path folder, Map<String, String> annotations, String option) throws IOException {
    this(folder, compile(Maps.transformEntries(annotations, Batch::source), option));
  }

  private Batch(Path folder, MemoryJavac compiled) {
    this.folder = folder;
    this.compiled = compiled;
  }

  /** Compiles whole source files of the package {@code batch}, given by simple name. */
  public static Batch ofSources(Path folder, Map<String, String> sources, boolean optimize)
      throws IOException {
    return new Batch(folder, compile(sources, "-Achr.optimize=" + optimize));
  }

  private static MemoryJavac compile(Map<String, String> sources, String option)
      throws IOException {
    Map<String, String> qualified = new LinkedHashMap<>();
    sources.forEach((name, text) -> qualified.put("batch." + name, text));
    return new MemoryJavac(qualified, option);
  }

  /** Returns the annotations for some declarations and some rules, each ended by a full stop. */
  public static String annotations(List<String> constraints, String rules) {
    StringBuilder text = new StringBuilder();
    constraints.forEach(one -> text.append("@Constraint(\"").append(one).append("\")\n"));
    return text + "@Rule(\"\"\"\n" + rules.replace("\\", "\\\\") + "\n\"\"\")\n";
  }

  /** Returns what {@code -Achr.explain} printed for a class. */
  public String plan(String name) {
    return Objects.requireNonNull(compiled.notes.get(name), name);
  }

  /** Writes the classes to the folder, and returns a class path on which the handlers run. */
  public String classPath() throws IOException {
    Path classes = folder.resolve("classes");
    for (Map.Entry<String, byte[]> entry : compiled.classes.entrySet()) {
      Path file = classes.resolve(entry.getKey().replace('.', '/') + ".class");
      Files.createDirectories(file.getParent());
      Files.write(file, entry.getValue());
    }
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

  /** Makes an empty handler of a class that is compiled for SAT mode. */
  public SatHandler newSatHandler(String name) {
    return (SatHandler) newInstance(loader, name, "SatHandler");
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
    compiled.classes.clear();
  }

  private static String source(String name, String annotations) {
    return """
        package batch;
        import java.util.function.Consumer;
        import org.chr4j.annotations.*;
        import org.chr4j.processor.random.Item;
        import org.chr4j.runtime.term.Term;
        %spublic class %s {
          public static Consumer<Term> listener;
          public static void note(Term term) { listener.accept(term); }
          public static boolean noted(Term term) { note(term); return true; }
          public static Item newItem(long weight, String name) { return new Item(weight, name); }
        }
        """
        .formatted(annotations, name);
  }
}
