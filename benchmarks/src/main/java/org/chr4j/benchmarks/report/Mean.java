package org.chr4j.benchmarks.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Averages ratios, geometrically so that no one large ratio decides the outcome. */
public final class Mean {
  private Mean() {}

  /** Returns a line for the mean speed-up over a peer, if any of the lines is against it. */
  public static Optional<Line> against(String peer, List<Line> lines) {
    List<Line> against = lines.stream().filter(line -> line.isAgainst(peer)).toList();
    if (against.isEmpty()) {
      return Optional.empty();
    }
    double mean = geometric(against.stream().mapToDouble(line -> line.score().value()));
    return Optional.of(Line.of("geometric mean against " + peer, Figure.times(mean)));
  }

  /** Returns the geometric mean of one or more ratios. */
  public static double geometric(DoubleStream ratios) {
    return Math.exp(ratios.map(Math::log).average().orElseThrow());
  }
}
