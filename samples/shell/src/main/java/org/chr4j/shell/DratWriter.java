package org.chr4j.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.chr4j.runtime.sat.ClauseListener;

/** Writes a proof in textual DRAT. The given clauses are left out: a checker reads the formula. */
record DratWriter(Writer out) implements ClauseListener {
  @Override
  public void given(int[] clause) {}

  @Override
  public void learned(int[] clause) {
    write("", clause);
  }

  @Override
  public void deleted(int[] clause) {
    write("d ", clause);
  }

  private void write(String prefix, int[] clause) {
    StringBuilder line = new StringBuilder(prefix);
    for (int literal : clause) {
      line.append(literal).append(' ');
    }
    try {
      out.append(line.append("0\n"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
