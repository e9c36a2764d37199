package org.chr4j.shell.query;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How goals are run and answered.
 *
 * @param maxSteps the firings, or in SAT mode the conflicts, allowed for finding one answer
 * @param timeout the time allowed to a query, or null for no limit
 */
public record SessionOptions(
    Notation notation,
    long maxSteps,
    @Nullable Duration timeout,
    ProgressLine progress,
    ProgramOutput output) {
  /** Makes room for an answer or an error. */
  public void clearLine() {
    progress.clear();
    output.endLine();
  }
}
