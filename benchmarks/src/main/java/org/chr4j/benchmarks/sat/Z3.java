package org.chr4j.benchmarks.sat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.chr4j.benchmarks.harness.BenchmarkException;
import org.chr4j.benchmarks.harness.Command;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Timing;

/** Times the {@code z3} command over several seeds, once for each script. */
final class Z3 {
  static final int PATIENCE_SECONDS = 10;

  /** The result of a run that was out of time. */
  static final String GAVE_UP = "TIMEOUT";

  private static final int SEEDS = 5;

  private final Map<String, Timing> timings = new HashMap<>();

  /** Returns the median run. If the first gives up, the other seeds are not tried. */
  Timing time(Lab lab, String script) throws IOException {
    Timing known = timings.get(script);
    if (known != null) {
      return known;
    }
    Path folder = lab.newFolder("z3");
    Files.writeString(folder.resolve("problem.smt2"), script);
    List<Timing> runs = new ArrayList<>(List.of(run(folder, 0)));
    for (int seed = 1; seed < lab.size(SEEDS, 1) && !runs.get(0).result().equals(GAVE_UP); seed++) {
      runs.add(run(folder, seed));
    }
    runs.sort(Comparator.comparingDouble(Timing::millis));
    Timing median = runs.get(runs.size() / 2);
    timings.put(script, median);
    return median;
  }

  private static Timing run(Path folder, int seed) throws IOException {
    Command z3 =
        Command.run(
            folder, "z3", "-T:" + PATIENCE_SECONDS, "smt.random_seed=" + seed, "problem.smt2");
    String answer = z3.output().strip().toUpperCase(Locale.ROOT);
    if (!Set.of("SAT", "UNSAT", GAVE_UP).contains(answer)) {
      throw new BenchmarkException("z3 gave no answer: " + z3.excerpt());
    }
    return new Timing(z3.millis(), answer);
  }
}
