package org.chr4j.benchmarks.dimacs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chr4j.benchmarks.harness.BenchmarkException;
import org.chr4j.benchmarks.harness.Command;
import org.chr4j.benchmarks.harness.Timing;

/** Times the {@code minisat} command. Its start-up and parsing take a few milliseconds. */
public final class MiniSat {
  private MiniSat() {}

  /** Returns the time for all the formulas, and the list of the answers. */
  public static Timing time(Path folder, List<String> formulas) throws IOException {
    double millis = 0;
    List<String> answers = new ArrayList<>();
    for (String formula : formulas) {
      Files.writeString(folder.resolve("formula.cnf"), formula);
      Command run = Command.run(folder, "minisat", "-verb=0", "formula.cnf");
      millis += run.millis();
      answers.add(
          switch (run.status()) {
            case 10 -> "SAT";
            case 20 -> "UNSAT";
            default -> throw new BenchmarkException("minisat gave no answer: " + run.excerpt());
          });
    }
    return new Timing(millis, answers.toString());
  }
}
