package org.chr4j.runtime.engine;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.jspecify.annotations.Nullable;

/** Counts rule firings against the {@link Limits}, at the price of one decrement each. */
public abstract class Budget {
  /** How many firings pass between looks at the clock and the interrupt status. */
  public static final int BATCH = 1024;

  /** How many firings before the step limit are noted, to say which rules were busy. */
  private static final int NOTED = 16;

  private Limits limits = Limits.none();
  private @Nullable Set<String> lastRules;
  private int fuel;
  private long unissued;
  private boolean timed;
  private long started;
  private long allowedNanos;

  Budget() {}

  /** Counts a firing that is about to happen. */
  public final void step(RuleId rule) {
    if (--fuel < 0) {
      refuel(rule);
    }
  }

  /** Counts firings that have happened, for a loop that keeps its own count in a register. */
  public final void steps(RuleId rule, int count) {
    for (int left = count; left > 0; left--) {
      int taken = Math.min(left - 1, fuel);
      fuel -= taken;
      left -= taken;
      step(rule);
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
    fuel = timed || Thread.currentThread().isInterrupted() ? 0 : unnoted(BATCH, limits.steps());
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

  /** Returns how many firings can pass before one has to be noted. */
  private static int unnoted(int most, long allowed) {
    return (int) Math.max(0, Math.min(most, allowed - NOTED));
  }

  private void refuel(RuleId rule) {
    fuel = 0;
    try {
      poll();
      if (unissued <= NOTED) {
        note(rule);
      }
      if (unissued == 0) {
        throw new LimitExceededException(
            LimitExceededException.Reason.STEPS,
            "the call needs more than "
                + limits.steps()
                + " rule firings; the last were of "
                + String.join(", ", Objects.requireNonNull(lastRules)));
      }
      // A clock is worth reading more often, as a guard in Java may be slow.
      fuel = unnoted((timed ? BATCH / 32 : BATCH) - 1, --unissued);
      unissued -= fuel;
    } catch (LimitExceededException limit) {
      exceeded(limit);
    }
  }

  private void note(RuleId rule) {
    if (lastRules == null || unissued == Math.min(NOTED, limits.steps())) {
      lastRules = new LinkedHashSet<>();
    }
    lastRules.add(rule.name());
  }

  private static long nanos(Duration duration) {
    return duration.isNegative() ? 0 : java.util.concurrent.TimeUnit.NANOSECONDS.convert(duration);
  }
}
