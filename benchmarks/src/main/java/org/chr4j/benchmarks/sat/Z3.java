package org.chr4j.benchmarks.sat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chr4j.benchmarks.harness.BenchmarkException;
import org.chr4j.benchmarks.harness.Command;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Timing;

/**
 * Times the {@code z3} command over several seeds, once for each script. The time is Z3's own for
 * the search, since starting the process takes longer than most of the problems.
 */
final class Z3 {
  private static final int PATIENCE_SECONDS = 60;
  private static final int SEEDS = 5;

  /** Z3 rounds to hundredths of a second, so it reports anything shorter than this as nothing. */
  private static final double LEAST_MILLIS = 5;

  private static final Pattern ANSWER =
      Pattern.compile("(?s)(sat|unsat)\\R.*[ (]:time +([0-9.]+).*");

  private final Map<String, Timing> timings = new HashMap<>();

  /** Returns the median run. */
  Timing time(Lab lab, String script) throws IOException {
    Timing known = timings.get(script);
    if (known != null) {
      return known;
    }
    Path folder = lab.newFolder("z3");
    Files.writeString(folder.resolve("problem.smt2"), script);
    List<Timing> runs = new ArrayList<>();
    for (int seed = 0; seed < lab.repeats(SEEDS); seed++) {
      runs.add(run(folder, seed));
    }
    Timing median = Timing.median(runs);
    timings.put(script, median);
    return median;
  }

  private static Timing run(Path folder, int seed) throws IOException {
    Command z3 =
        Command.run(
            folder,
            "z3",
            "-st",
            "-T:" + PATIENCE_SECONDS,
            "smt.random_seed=" + seed,
            "sat.random_seed=" + seed,
            "problem.smt2");
    Matcher answer = ANSWER.matcher(z3.output());
    if (!answer.matches()) {
      throw new BenchmarkException("z3 gave no answer: " + z3.excerpt());
    }
    double millis = Math.max(LEAST_MILLIS, 1000 * Double.parseDouble(answer.group(2)));
    return new Timing(millis, answer.group(1).toUpperCase(Locale.ROOT));
  }
}
