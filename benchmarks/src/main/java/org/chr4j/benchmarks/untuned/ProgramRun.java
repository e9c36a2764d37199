package org.chr4j.benchmarks.untuned;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Resources;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Schedule;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.prolog.Answer;
import org.chr4j.benchmarks.prolog.RuleWorkload;
import org.chr4j.benchmarks.prolog.SwiProlog;
import org.chr4j.benchmarks.report.Figure;
import org.chr4j.benchmarks.report.Line;
import org.chr4j.runtime.handler.ChrHandler;

/** The goal {@code run(size)} on a new handler. Its result is the store's checksum. */
public record ProgramRun(Program program, int size) implements RuleWorkload {
  /** Times a program and checks its result. The line is a speed-up if SWI-Prolog is installed. */
  public static Line measure(Lab lab, Program program) throws IOException {
    Program.Goal goal = program.goal();
    var run = new ProgramRun(program, lab.size(goal.size(), goal.smokeSize()));
    Timing ours = lab.time(run, Schedule.UNTOUCHED_HEAP);
    if (!lab.isSmoke()) {
      ours.expect(Long.toString(goal.checksum()), "chr4j");
    }
    return SwiProlog.compare(lab, program.label(), run, ours)
        .orElse(Line.of(program.label(), Figure.millis(ours.millis())));
  }

  @Override
  public String ruleFile() {
    return program.label() + ".chr";
  }

  @Override
  public String ruleText() {
    return Resources.text(program.getClass(), ruleFile());
  }

  @Override
  public Stream<String> goals() {
    return Stream.of("run(" + size + ")");
  }

  @Override
  public IntFunction<Round> setUp() {
    return number -> roundOf(program.rules());
  }

  private <H extends ChrHandler> Round roundOf(Program.Rules<H> rules) {
    H handler = rules.handlers().get();
    return round(handler, () -> rules.run().accept(handler, size));
  }

  @Override
  public String check(Answer answer) {
    return Long.toString(answer.checksum());
  }
}
