package org.chr4j.benchmarks.report;

import org.jspecify.annotations.Nullable;

/**
 * One comparison in a table.
 *
 * @param label what was measured
 * @param measured chr4j's figure
 * @param baseline what it is set against, unless the figure is judged by itself
 * @param higherIsBetter whether the score is a speed-up, not a cost
 * @param level a lower bar than the target: the speed-up of the fastest other CHR system
 * @param target the least speed-up, or the greatest cost, that counts as met
 */
public record Line(
    String label,
    Figure measured,
    @Nullable Baseline baseline,
    boolean higherIsBetter,
    @Nullable Double level,
    @Nullable Double target) {

  /** Another system, or chr4j on another task, with its time. */
  public record Baseline(String name, Figure time) {}

  /** Returns a line whose score is how many times faster chr4j is than a peer. */
  public static Line speedUp(String label, double millis, String peer, double peerMillis) {
    var baseline = new Baseline(peer, Figure.millis(peerMillis));
    return new Line(label, Figure.millis(millis), baseline, true, null, null);
  }

  /** Returns a line whose score is how many times longer chr4j takes than something else. */
  public static Line cost(String label, double millis, String other, double otherMillis) {
    var baseline = new Baseline(other, Figure.millis(otherMillis));
    return new Line(label, Figure.millis(millis), baseline, false, null, null);
  }

  /** Returns a line whose score is the figure itself: a speed-up if a ratio, or else a cost. */
  public static Line of(String label, Figure figure) {
    return new Line(label, figure, null, figure.unit().equals("x"), null, null);
  }

  /** Returns this line with a target. */
  public Line withTarget(double bound) {
    return new Line(label, measured, baseline, higherIsBetter, level, bound);
  }

  Line withoutTarget() {
    return new Line(label, measured, baseline, higherIsBetter, level, null);
  }

  /** Returns this line with a level. */
  public Line withLevel(double bound) {
    return new Line(label, measured, baseline, higherIsBetter, bound, target);
  }

  /** Returns whether the baseline has this name. */
  public boolean isAgainst(String name) {
    return baseline != null && baseline.name().equals(name);
  }

  /** Returns what the target applies to. */
  public Figure score() {
    if (baseline == null) {
      return measured;
    }
    double cost = measured.value() / baseline.time().value();
    return Figure.times(higherIsBetter ? 1 / cost : cost);
  }

  boolean reaches(double bound) {
    return higherIsBetter ? score().value() >= bound : score().value() <= bound;
  }

  String verdict() {
    if (target == null) {
      return "";
    }
    if (reaches(target)) {
      return "met";
    }
    if (level == null) {
      return "missed";
    }
    return reaches(level) ? "missed (level met)" : "missed (level too)";
  }

  String describe(@Nullable Double bound) {
    return bound == null
        ? ""
        : (higherIsBetter ? "at least " : "at most ") + new Figure(bound, score().unit());
  }
}
