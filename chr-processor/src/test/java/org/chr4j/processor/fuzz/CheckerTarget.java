package org.chr4j.processor.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.chr4j.processor.toolchain.Locations;
import org.chr4j.processor.toolchain.WrappedProcessor;

/** Any rule gets a diagnostic, or becomes Java that compiles without a warning. */
public final class CheckerTarget {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  /** Shared, because opening the JDK's classes costs more than most inputs do. */
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, Locale.ROOT, UTF_8);

  private static final String CLASS =
      """
      import org.chr4j.annotations.*;
      import org.chr4j.runtime.term.Term;
      @Handler(%s)
      @Constraint("p/0") @Constraint("t/1") @Constraint("u/2")
      @Constraint("n(long a)") @Constraint("m(int a, double b)")
      @Constraint("s(String a, Colour b)") @Constraint("o(Box a, java.util.List<String> b)")
      @Constraint("w(boolean a, char b, Integer c, float d, byte e, Object f)")
      @Rule("%s")
      public class %s {
        public enum Colour { RED, GREEN }
        public record Box(int size, String name) {}
        public static boolean even(long n) { return n == 0; }
        public static int twice(int n) { return n; }
        public static double twice(double n) { return n; }
        public static <T> T same(T it) { return it; }
        public static Term term(Term it) { return it; }
        public static Box box(int size, String... names) { return null; }
        public void log(Object it) {}
      }
      """;

  /** Rules with the arguments of their {@code @Handler}. */
  record Candidate(String options, String rules) {}

  private CheckerTarget() {}

  /** Called by Jazzer. The bytes steer a grammar, since raw text seldom gets past the reader. */
  public static void fuzzerTestOneInput(byte[] input) {
    check(List.of(new RuleGrammar(input).candidate()));
  }

  /** Returns how many of the candidates were accepted. */
  static int check(List<Candidate> candidates) {
    MemoryFiles files = new MemoryFiles(FILES);
    List<JavaFileObject> sources = new ArrayList<>();
    for (Candidate candidate : candidates) {
      String name = "Fuzz" + sources.size();
      String rules = candidate.rules.replace("\\", "\\\\").replace("\"", "\\\"");
      String text = "package fuzz; " + CLASS.formatted(candidate.options, rules, name);
      sources.add(MemoryFiles.source("fuzz." + name, text));
    }
    List<String> faults = new ArrayList<>();
    // javac is not told of the processor's errors, or it would not compile the other candidates.
    Messager messager =
        WrappedProcessor.proxy(
            Messager.class,
            (method, arguments) -> {
              if (arguments[1].toString().contains("INTERNAL")) {
                faults.add(arguments[1] + "\n" + culprit(candidates, arguments[2].toString()));
              }
              return null;
            });
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options = List.of("-Xlint:all,-processing", "-cp", Locations.LIBRARIES);
    var task = JAVAC.getTask(null, files, diagnostics, options, null, sources);
    task.setProcessors(List.of(new WrappedProcessor(it -> it instanceof Messager ? messager : it)));
    task.call();
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
      faults.add(diagnostic + "\n" + culprit(candidates, String.valueOf(diagnostic.getSource())));
    }
    if (!faults.isEmpty()) {
      throw new AssertionError(String.join("\n\n", faults));
    }
    return (int)
        files.sourceNames().stream().map(name -> culprit(candidates, name)).distinct().count();
  }

  private static Object culprit(List<Candidate> candidates, String name) {
    String number = name.replaceFirst(".*?[Ff]uzz(\\d+).*", "$1");
    return number.equals(name) ? candidates : candidates.get(Integer.parseInt(number));
  }
}
