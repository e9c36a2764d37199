package org.chr4j.benchmarks.scale;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chr4j.benchmarks.harness.Command;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.plain.leq.LeqHandler;
import org.chr4j.benchmarks.report.Figure;
import org.chr4j.benchmarks.report.Line;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** How much longer a JVM lives that runs the leq example than one that does nothing. */
final class StartUp {
  private StartUp() {}

  static List<Line> measure(Lab lab) throws IOException {
    Path folder = lab.newFolder("start-up");
    List<Timing> example = new ArrayList<>();
    List<Timing> empty = new ArrayList<>();
    for (int run = 0; run < lab.size(15, 1); run++) {
      example.add(launch(folder, Example.class));
      empty.add(launch(folder, Empty.class));
    }
    double added = Timing.median(example).millis() - Timing.median(empty).millis();
    return List.of(
        Line.of("start-up added by the leq example", Figure.millis(added)).withTarget(60));
  }

  private static Timing launch(Path folder, Class<?> program) throws IOException {
    String classPath = Jvm.classPathOf(program, Term.class);
    return new Timing(
        Command.succeed(folder, Command.jdkTool("java"), "-cp", classPath, program.getName())
            .millis(),
        "done");
  }

  /** Does nothing. */
  public static final class Empty {
    private Empty() {}

    /** Returns at once. */
    public static void main(String[] args) {}
  }

  /** A cycle of three. */
  public static final class Example {
    private Example() {}

    /** Fails unless the cycle collapses. */
    public static void main(String[] args) {
      var handler = new LeqHandler();
      Var a = handler.newVar("A");
      Var b = handler.newVar("B");
      Var c = handler.newVar("C");
      handler.leq(a, b);
      handler.leq(b, c);
      int stored = handler.leqConstraints().size();
      handler.leq(c, a);
      if (stored != 3 || !a.sameAs(c)) {
        throw new IllegalStateException("the cycle did not collapse");
      }
    }
  }
}
