package org.chr4j.flink;

import java.util.Optional;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.adaptive.AdaptiveEngine;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.adaptive.Edits;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.handler.Programs;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.search.PlainHandler;

/** Makes any number of calls on a plain or adaptive handler succeed or fail as one. */
final class AtomicCall {
  private AtomicCall() {}

  /** Returns why the calls were undone, or nothing if they stand and the listeners have heard. */
  static Optional<String> attempt(ChrHandler handler, Runnable calls) {
    try (Checkpoint checkpoint = newCheckpoint(handler)) {
      try {
        calls.run();
        requireConsistent(handler);
      } catch (FailureException failure) {
        return Optional.of(String.valueOf(failure.getMessage()));
      } catch (RuntimeException thrown) {
        if (isCancellation(thrown)) {
          throw thrown;
        }
        return Optional.of(thrown.toString());
      }
      // Outside the catch: when a listener throws, the calls can no longer be undone.
      checkpoint.commit();
      return Optional.empty();
    }
  }

  private static Checkpoint newCheckpoint(ChrHandler handler) {
    if (handler instanceof PlainHandler plain) {
      return plain.newCheckpoint();
    }
    if (handler instanceof AdaptiveHandler adaptive) {
      return edits(adaptive).newCheckpoint();
    }
    throw new IllegalArgumentException(
        handler.getClass().getName() + " cannot be saved: it is neither plain nor adaptive");
  }

  /** An inconsistent adaptive store fires no rules, so it would silence its key for good. */
  private static void requireConsistent(ChrHandler handler) {
    if (handler instanceof AdaptiveHandler adaptive && !adaptive.isConsistent()) {
      String rule = edits(adaptive).conflict().orElseThrow().rule();
      throw new FailureException(rule.equals("the goal") ? null : rule);
    }
  }

  /** Only the generated class has these calls as methods, under names that depend on the rules. */
  private static Edits edits(AdaptiveHandler handler) {
    return ((AdaptiveEngine) Programs.of(handler).engine()).edits;
  }

  /** Flink stops a task by interrupting it, which is no fault of the event. */
  private static boolean isCancellation(RuntimeException thrown) {
    return Thread.currentThread().isInterrupted()
        || thrown instanceof LimitExceededException limit
            && limit.reason() == LimitExceededException.Reason.INTERRUPT;
  }
}
