package org.chr4j.benchmarks.scale;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chr4j.annotations.Rule;
import org.chr4j.benchmarks.harness.BenchmarkException;
import org.chr4j.benchmarks.harness.Command;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.report.Figure;
import org.chr4j.benchmarks.report.Line;
import org.chr4j.runtime.term.Term;

/**
 * What the processor adds to javac for a class of 100 rules, compiling its output included. Most of
 * it is a cold javac on the generated classes; nesting them in fewer files gains nothing.
 */
final class CompileTime {
  /** Five rules, on variables and on numbers; {@code #} stands for the group's number. */
  private static final String GROUP =
      """
      @Constraint("leq#/2")
      @Constraint("edge#(int from, int to, long cost)")
      @Constraint("dist#(int node, long cost)")
      @Rule("leq#(X, X) <=> true")
      @Rule("leq#(X, Y), leq#(Y, X) <=> X = Y")
      @Rule("leq#(X, Y), leq#(Y, Z) ==> leq#(X, Z)")
      @Rule("dist#(V, A) \\\\ dist#(V, B) <=> A =< B | true")
      @Rule("dist#(V, D), edge#(V, W, C) ==> dist#(W, D + C)")
      """;

  private static final int RULES_IN_GROUP = 5;
  private static final String PROCESSOR = "org.chr4j.processor.ChrProcessor";

  private CompileTime() {}

  static List<Line> measure(Lab lab) throws IOException {
    int rules = lab.size(100, 10);
    List<Timing> with = new ArrayList<>();
    List<Timing> without = new ArrayList<>();
    for (int run = 0; run < lab.size(3, 1); run++) {
      with.add(compile(lab, rules, "-processor", PROCESSOR).expect("a handler", "javac"));
      without.add(compile(lab, rules, "-proc:none"));
    }
    double added = Timing.median(with).millis() - Timing.median(without).millis();
    return List.of(
        Line.of("javac time added for " + rules + " rules", Figure.millis(added)).withTarget(2000));
  }

  private static Timing compile(Lab lab, int rules, String... flags) throws IOException {
    Path folder = lab.newFolder("javac");
    Files.writeString(folder.resolve("Many.java"), source(rules));
    String classPath = Jvm.classPathOf(Rule.class, Term.class, processor());
    List<String> words =
        new ArrayList<>(List.of(Command.jdkTool("javac"), "-cp", classPath, "-d", "."));
    words.addAll(List.of(flags));
    words.add("Many.java");
    Command javac = Command.succeed(folder, words.toArray(String[]::new));
    boolean generated = Files.exists(folder.resolve("demo/many/ManyHandler.class"));
    return new Timing(javac.millis(), generated ? "a handler" : "no handler");
  }

  /** By name, since javac would warn of the class's annotation, whose jar is not passed on. */
  private static Class<?> processor() {
    try {
      return Class.forName(PROCESSOR);
    } catch (ClassNotFoundException e) {
      throw new BenchmarkException("the processor is not on the class path", e);
    }
  }

  private static String source(int rules) {
    return IntStream.range(0, rules / RULES_IN_GROUP)
        .mapToObj(group -> GROUP.replace("#", Integer.toString(group)))
        .collect(
            Collectors.joining(
                "", "package demo;\nimport org.chr4j.annotations.*;\n", "public class Many {}\n"));
  }
}
