package org.chr4j.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chr4j.benchmarks.harness.Effort;

/** The command line. */
record Options(
    boolean help,
    boolean list,
    Effort effort,
    Path output,
    Optional<Path> dimacs,
    Optional<Path> page,
    List<String> names) {
  static final String USAGE =
      """
      Usage: benchmarks/run [OPTION...] [SUITE | SUITE/ROW | ROW]...

      Times chr4j and its peers, checks that their results agree, and writes results.md,
      results.csv and results.svg. Without a name it runs everything.

        --list           list the suites and their rows
        --quick          a third of the iterations, for rough figures in quick.md
        --smoke          run once at small sizes, only to see that everything works
        --dimacs FOLDER  where SATLIB's uf250, uuf250 and hole files are (or set CHR4J_DIMACS)
        --jars FOLDER    time the chr4j whose jars are there; this must be the first option
        --update PAGE    put the tables of whole suites into a page, such as docs/performance.md
        --output FOLDER  where to write (default: benchmarks/target)

      Exit status: 0, even if a target is missed; 1 if results differ or a row fails; 2 on misuse.
      """;

  /** Reads the arguments, and throws {@link IllegalArgumentException} at a bad one. */
  static Options parse(List<String> arguments, Map<String, String> environment) {
    boolean help = false;
    boolean list = false;
    Effort effort = Effort.FULL;
    Path output = Path.of("target");
    String dimacs = environment.getOrDefault("CHR4J_DIMACS", "");
    Optional<Path> page = Optional.empty();
    List<String> names = new ArrayList<>();
    Deque<String> rest = new ArrayDeque<>(arguments);
    while (!rest.isEmpty()) {
      String word = rest.remove();
      switch (word) {
        case "--help", "-h" -> help = true;
        case "--list" -> list = true;
        case "--quick" -> effort = Effort.QUICK;
        case "--smoke" -> effort = Effort.SMOKE;
        case "--output" -> output = Path.of(value(word, rest));
        case "--update" -> page = Optional.of(Path.of(value(word, rest)));
        case "--dimacs" -> dimacs = value(word, rest);
        default -> {
          if (word.startsWith("-")) {
            throw new IllegalArgumentException("unknown option " + word + "; try --help");
          }
          names.add(word);
        }
      }
    }
    if (!dimacs.isEmpty() && !Files.isDirectory(Path.of(dimacs))) {
      throw new IllegalArgumentException("the DIMACS folder " + dimacs + " does not exist");
    }
    if (page.isPresent() && !Files.isRegularFile(page.get())) {
      throw new IllegalArgumentException("the page " + page.get() + " does not exist");
    }
    if (page.isPresent() && effort != Effort.FULL) {
      throw new IllegalArgumentException("--update takes the figures of a full run only");
    }
    Optional<Path> folder = dimacs.isEmpty() ? Optional.empty() : Optional.of(Path.of(dimacs));
    return new Options(help, list, effort, output, folder, page, names);
  }

  private static String value(String option, Deque<String> rest) {
    if (rest.isEmpty()) {
      throw new IllegalArgumentException(option + " needs a path after it");
    }
    return rest.remove();
  }
}
