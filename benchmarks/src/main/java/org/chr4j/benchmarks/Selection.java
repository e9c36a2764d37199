package org.chr4j.benchmarks;

import java.util.List;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Suite;

/** The rows of one suite that a run is to measure. */
record Selection(Suite suite, List<Row> rows) {
  /** Returns what the names select, in the suites' order. No name at all selects everything. */
  static List<Selection> of(List<Suite> suites, List<String> names) {
    for (String name : names) {
      if (suites.stream().allMatch(suite -> select(suite, List.of(name)).isEmpty())) {
        throw new IllegalArgumentException("no suite or row is named " + name + "; try --list");
      }
    }
    return suites.stream()
        .map(suite -> new Selection(suite, names.isEmpty() ? suite.rows() : select(suite, names)))
        .filter(selection -> !selection.rows().isEmpty())
        .toList();
  }

  boolean isWholeSuite() {
    return rows.size() == suite.rows().size();
  }

  private static List<Row> select(Suite suite, List<String> names) {
    return suite.rows().stream()
        .filter(
            row ->
                names.contains(suite.name())
                    || names.contains(row.name())
                    || names.contains(suite.name() + "/" + row.name()))
        .toList();
  }
}
