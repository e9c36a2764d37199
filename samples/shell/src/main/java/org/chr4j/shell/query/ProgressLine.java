package org.chr4j.shell.query;

import java.io.PrintWriter;
import java.util.Locale;
import org.chr4j.runtime.sat.Statistics;

/** One line on a terminal that shows how a SAT search is getting on. */
public final class ProgressLine {
  private static final long NANOS_BETWEEN_UPDATES = 200_000_000;

  private final PrintWriter terminal;
  private final boolean enabled;
  private long updated = System.nanoTime() - NANOS_BETWEEN_UPDATES;
  private int width;

  /** Makes a line that stays empty unless it is enabled. */
  public ProgressLine(PrintWriter terminal, boolean enabled) {
    this.terminal = terminal;
    this.enabled = enabled;
  }

  /** Shows the figures, unless it has just shown some. */
  public void show(Statistics work) {
    if (enabled && System.nanoTime() - updated >= NANOS_BETWEEN_UPDATES) {
      updated = System.nanoTime();
      replace(
          String.format(
              Locale.ROOT,
              "%,d conflicts, %,d decisions, %,d restarts, %,d variables",
              work.conflicts(),
              work.decisions(),
              work.restarts(),
              work.variables()));
    }
  }

  /** Wipes the line, to make room for the answer. */
  public void clear() {
    if (width > 0) {
      replace("");
    }
  }

  private void replace(String text) {
    terminal.print(text + " ".repeat(Math.max(0, width - text.length())) + "\r");
    terminal.flush();
    width = text.length();
  }
}
