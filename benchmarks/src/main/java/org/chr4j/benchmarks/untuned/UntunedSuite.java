package org.chr4j.benchmarks.untuned;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.prolog.SwiProlog;
import org.chr4j.benchmarks.report.Figure;
import org.chr4j.benchmarks.report.Line;
import org.chr4j.benchmarks.report.Mean;

/** Eight programs against SWI-Prolog and, through their recorded levels, against JCHR and CCHR. */
public final class UntunedSuite implements Suite {
  private static final double EACH_OVER_LEVEL = 1.5;
  private static final double MEAN_OVER_LEVEL = 4;

  @Override
  public String name() {
    return "untuned";
  }

  @Override
  public List<Row> rows() {
    return Stream.of(Untuned.values())
        .map(program -> new Row(program.label(), lab -> measure(lab, program)))
        .toList();
  }

  @Override
  public List<Line> summary(List<Line> lines) {
    double level = Mean.geometric(Stream.of(Untuned.values()).mapToDouble(Untuned::level));
    return Mean.against(SwiProlog.NAME, lines).stream()
        .flatMap(
            mean ->
                Stream.of(
                    mean,
                    Line.of(
                            "geometric mean over the level",
                            Figure.times(mean.score().value() / level))
                        .withTarget(MEAN_OVER_LEVEL)))
        .toList();
  }

  private static List<Line> measure(Lab lab, Untuned program) throws IOException {
    Line line = ProgramRun.measure(lab, program);
    return List.of(
        line.isAgainst(SwiProlog.NAME)
            ? line.withLevel(program.level()).withTarget(EACH_OVER_LEVEL * program.level())
            : line);
  }
}
