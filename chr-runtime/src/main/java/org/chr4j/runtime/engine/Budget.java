package org.chr4j.runtime.engine;

import java.time.Duration;
import java.time.Instant;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;

/** Counts rule firings against the {@link Limits}, at the price of one decrement each. */
public abstract class Budget {
  /** How many firings pass between looks at the clock and the interrupt status. */
  public static final int BATCH = 1024;

  private Limits limits = Limits.none();
  private int fuel;
  private long unissued;
  private boolean timed;
  private long started;
  private long allowedNanos;

  Budget() {}

  /** Counts a firing that is about to happen. */
  public final void step() {
    if (--fuel < 0) {
      refuel();
    }
  }

  /** Counts firings that have happened, for a loop that keeps its own count in a register. */
  public final void steps(int count) {
    for (int left = count; left > 0; left--) {
      int taken = Math.min(left - 1, fuel);
      fuel -= taken;
      left -= taken;
      step();
    }
  }

  /** Throws if the time is up or the thread is interrupted. */
  public final void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitExceededException(
          LimitExceededException.Reason.INTERRUPT, "the call was interrupted");
    }
    if (timed && System.nanoTime() - started >= allowedNanos) {
      throw new LimitExceededException(
          LimitExceededException.Reason.TIME,
          "the call ran out of time after " + allowedNanos / 1_000_000 + " ms");
    }
  }

  /** Returns the limits of each call. */
  public final Limits limits() {
    return limits;
  }

  /** Sets the limits for the calls to come. */
  public final void setLimits(Limits limits) {
    this.limits = limits;
    this.timed = limits.timeout().isPresent() || limits.deadline().isPresent();
  }

  /** Gives a new call its full allowance. */
  protected final void startBudget() {
    // With no fuel, the first firing looks at the clock and the interrupt status.
    fuel =
        timed || Thread.currentThread().isInterrupted() ? 0 : (int) Math.min(BATCH, limits.steps());
    unissued = limits.steps() - fuel;
    if (timed) {
      startClock();
    }
  }

  private void startClock() {
    started = System.nanoTime();
    allowedNanos =
        Math.min(
            limits.timeout().map(Budget::nanos).orElse(Long.MAX_VALUE),
            limits
                .deadline()
                .map(deadline -> nanos(Duration.between(Instant.now(), deadline)))
                .orElse(Long.MAX_VALUE));
  }

  /** Ends the call because a limit is reached. */
  protected void exceeded(LimitExceededException limit) {
    throw limit;
  }

  private void refuel() {
    // A clock is worth reading more often, as a guard in Java may be slow.
    int batch = (int) Math.min(timed ? BATCH / 32 : BATCH, unissued);
    unissued -= batch;
    fuel = Math.max(0, batch - 1);
    try {
      poll();
      if (batch == 0) {
        throw new LimitExceededException(
            LimitExceededException.Reason.STEPS,
            "the call needs more than " + limits.steps() + " rule firings");
      }
    } catch (LimitExceededException limit) {
      exceeded(limit);
    }
  }

  private static long nanos(Duration duration) {
    return duration.isNegative() ? 0 : java.util.concurrent.TimeUnit.NANOSECONDS.convert(duration);
  }
}
