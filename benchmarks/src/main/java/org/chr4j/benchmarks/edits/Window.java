package org.chr4j.benchmarks.edits;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Suspects a payment that ends ten minutes in which its card paid more than three times. */
@Handler(modes = Mode.ADAPTIVE)
@Rule(
    """
    burst @ payment(P, C, T), N is count(payment(_, C, U) | U > T - 600, U =< T)
        ==> N > 3 | suspect(P, N).
    """)
public final class Window {
  /** The length of the window, as the rule has it. */
  static final long SECONDS = 600;

  /** Times are in seconds. */
  @Constraint
  public record Payment(int id, int card, long time) {}

  /** A payment, with the number of those in its window. */
  @Constraint
  public record Suspect(int payment, long count) implements Verdict {
    @Override
    public long weight() {
      return (payment + 1L) * count;
    }
  }

  private Window() {}
}
