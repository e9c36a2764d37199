package org.chr4j.benchmarks.harness;

import java.util.List;
import org.chr4j.benchmarks.report.Line;

/** Rows that share a table. */
public interface Suite {
  /** Returns the name that selects the suite on the command line. */
  String name();

  /** Returns the rows, having measured nothing yet. */
  List<Row> rows();

  /** Returns the lines, such as a mean, that follow from those of a run of all rows. */
  default List<Line> summary(List<Line> lines) {
    return List.of();
  }
}
