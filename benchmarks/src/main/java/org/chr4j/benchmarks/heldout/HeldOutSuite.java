package org.chr4j.benchmarks.heldout;

import java.util.List;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.prolog.SwiProlog;
import org.chr4j.benchmarks.report.Line;
import org.chr4j.benchmarks.report.Mean;
import org.chr4j.benchmarks.untuned.ProgramRun;

/** Eight programs against SWI-Prolog. JCHR and CCHR never ran them, so they have no level. */
public final class HeldOutSuite implements Suite {
  @Override
  public String name() {
    return "heldout";
  }

  @Override
  public List<Row> rows() {
    return Stream.of(HeldOut.values())
        .map(program -> new Row(program.label(), lab -> List.of(ProgramRun.measure(lab, program))))
        .toList();
  }

  @Override
  public List<Line> summary(List<Line> lines) {
    return Mean.against(SwiProlog.NAME, lines).stream().toList();
  }
}
