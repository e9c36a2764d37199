package org.chr4j.shell.query;

import java.io.PrintWriter;

/** Where clauses write, among the answers. */
public final class ProgramOutput implements Appendable {
  private final PrintWriter out;
  private boolean isInLine;

  /** Writes to the stream that the answers go to. */
  public ProgramOutput(PrintWriter out) {
    this.out = out;
  }

  /** Ends an unfinished line, so that an answer starts on its own. */
  public void endLine() {
    if (isInLine) {
      append('\n');
    }
  }

  @Override
  public ProgramOutput append(CharSequence text) {
    if (!text.isEmpty()) {
      out.append(text).flush();
      isInLine = text.charAt(text.length() - 1) != '\n';
    }
    return this;
  }

  @Override
  public ProgramOutput append(CharSequence text, int start, int end) {
    return append(text.subSequence(start, end));
  }

  @Override
  public ProgramOutput append(char c) {
    return append(String.valueOf(c));
  }
}
