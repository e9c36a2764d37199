package org.chr4j.benchmarks.search;

import java.util.List;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.report.Line;

/** Search and entailment, each against itself on an easier task. */
public final class SearchSuite implements Suite {
  @Override
  public String name() {
    return "search";
  }

  @Override
  public List<Row> rows() {
    return List.of(
        new Row("breadth_first", SearchSuite::breadthFirst),
        new Row("entailment", SearchSuite::entailment));
  }

  private static List<Line> breadthFirst(Lab lab) {
    Timing deep =
        lab.time(new AllSudokus(false)).expect(AllSudokus.SOLUTIONS, "depth-first search");
    Timing broad =
        lab.time(new AllSudokus(true)).expect(AllSudokus.SOLUTIONS, "breadth-first search");
    return List.of(
        Line.cost("all of a Sudoku, breadth first", broad.millis(), "depth first", deep.millis())
            .withTarget(5));
  }

  private static List<Line> entailment(Lab lab) {
    int few = lab.size(2000, 10);
    int many = 100 * few;
    return List.of(
        Line.cost(
                "entailment beside " + many + " others",
                millisForOneCheck(lab, many),
                "beside " + few,
                millisForOneCheck(lab, few))
            .withTarget(2));
  }

  private static double millisForOneCheck(Lab lab, int unrelated) {
    return lab.time(new Entailments(unrelated)).expect(Entailments.ENTAILED, "chr4j").millis()
        / Entailments.CHECKS;
  }
}
