package org.chr4j.runtime;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on the work of each call on a handler. Immutable.
 *
 * <pre>{@code
 * handler.setLimits(Limits.none().withSteps(1_000_000).withTimeout(Duration.ofSeconds(2)));
 * }</pre>
 */
public final class Limits {
  private static final Limits NONE = new Limits(Long.MAX_VALUE, null, null);

  private final long steps;
  private final @Nullable Duration timeout;
  private final @Nullable Instant deadline;

  private Limits(long steps, @Nullable Duration timeout, @Nullable Instant deadline) {
    this.steps = steps;
    this.timeout = timeout;
    this.deadline = deadline;
  }

  /** Returns the default, under which only an interrupt stops a call. */
  public static Limits none() {
    return NONE;
  }

  /** Returns these limits with at most so many rule firings per call. */
  public Limits withSteps(long steps) {
    if (steps < 0) {
      throw new IllegalArgumentException("the step limit is negative: " + steps);
    }
    return new Limits(steps, timeout, deadline);
  }

  /** Returns these limits with a time allowed to each call. */
  public Limits withTimeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException("the timeout is negative: " + timeout);
    }
    return new Limits(steps, timeout, deadline);
  }

  /** Returns these limits with a moment after which no rule fires. */
  public Limits withDeadline(Instant deadline) {
    return new Limits(steps, timeout, Objects.requireNonNull(deadline, "deadline"));
  }

  /** Returns the number of firings allowed per call, {@link Long#MAX_VALUE} if unlimited. */
  public long steps() {
    return steps;
  }

  /** Returns the time allowed to each call. */
  public Optional<Duration> timeout() {
    return Optional.ofNullable(timeout);
  }

  /** Returns the moment after which no rule fires. */
  public Optional<Instant> deadline() {
    return Optional.ofNullable(deadline);
  }
}
