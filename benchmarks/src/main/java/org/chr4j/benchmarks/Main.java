package org.chr4j.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Collectors;
import org.chr4j.benchmarks.adaptive.AdaptiveSuite;
import org.chr4j.benchmarks.business.BusinessSuite;
import org.chr4j.benchmarks.classic.ClassicSuite;
import org.chr4j.benchmarks.clauses.PrologSuite;
import org.chr4j.benchmarks.dimacs.DimacsSuite;
import org.chr4j.benchmarks.edits.EditsSuite;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.heldout.HeldOutSuite;
import org.chr4j.benchmarks.models.ModelsSuite;
import org.chr4j.benchmarks.plain.PlainSuite;
import org.chr4j.benchmarks.records.RecordsSuite;
import org.chr4j.benchmarks.sat.SatSuite;
import org.chr4j.benchmarks.saving.SavingSuite;
import org.chr4j.benchmarks.scale.ScaleSuite;
import org.chr4j.benchmarks.search.SearchSuite;
import org.chr4j.benchmarks.smchr.SmchrSuite;
import org.chr4j.benchmarks.untuned.UntunedSuite;

/** What {@code benchmarks/run} starts. */
public final class Main {
  private Main() {}

  /** Runs the suites and rows that the arguments name. */
  public static void main(String[] args) {
    System.exit(run(List.of(args), System.out, System.err));
  }

  static int run(List<String> arguments, PrintStream out, PrintStream err) {
    try {
      Options options = Options.parse(arguments, System.getenv());
      List<Selection> selections = Selection.of(suites(options), options.names());
      if (options.help()) {
        out.print(Options.USAGE);
        return 0;
      }
      if (options.list()) {
        selections.forEach(selection -> out.println(describe(selection)));
        return 0;
      }
      return new Run(options, out, err).measure(selections) ? 0 : 1;
    } catch (IllegalArgumentException e) {
      err.println("benchmarks: " + e.getMessage());
      return 2;
    } catch (IOException e) {
      err.println("benchmarks: cannot write the results: " + e);
      return 1;
    }
  }

  private static List<Suite> suites(Options options) {
    return List.of(
        new UntunedSuite(),
        new HeldOutSuite(),
        new PlainSuite(),
        new ClassicSuite(),
        new PrologSuite(),
        new BusinessSuite(),
        new RecordsSuite(),
        new ScaleSuite(),
        new SavingSuite(),
        new DimacsSuite(options.dimacs()),
        new SmchrSuite(),
        new SatSuite(),
        new ModelsSuite(),
        new AdaptiveSuite(),
        new EditsSuite(),
        new SearchSuite());
  }

  private static String describe(Selection selection) {
    return selection.rows().stream()
        .map(Row::name)
        .collect(Collectors.joining(" ", selection.suite().name() + ": ", ""));
  }
}
