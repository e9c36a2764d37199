package org.chr4j.benchmarks.harness;

import java.io.IOException;
import java.util.List;
import org.chr4j.benchmarks.report.Line;

/** A benchmark that can be run alone. It yields a line for each comparison that it makes. */
public record Row(String name, Measurement measurement) {
  /** Takes a row's figures. */
  @FunctionalInterface
  public interface Measurement {
    /** Measures, and throws {@link BenchmarkException} if results differ. */
    List<Line> take(Lab lab) throws IOException;
  }
}
