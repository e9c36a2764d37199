package org.chr4j.runtime.syntax;

import org.jspecify.annotations.Nullable;

/** Text that cannot be read, with the reason and the place. */
public final class SyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The classes of fault that a caller may want to report differently. */
  public enum Kind {
    /** The text breaks the grammar or is in an unknown encoding. */
    MALFORMED,
    /** A {@code %} stands where a Java programmer would write the remainder operator. */
    PERCENT_AFTER_OPERAND,
    /** The text passes one of the limits that {@link TermReader} states. */
    LIMIT
  }

  private final Kind kind;
  private final String reason;
  private final @Nullable String text;
  private final int offset;

  SyntaxException(Kind kind, String reason, @Nullable String text, int offset) {
    this.kind = kind;
    this.reason = reason;
    this.text = text;
    this.offset = offset;
  }

  /** The class of fault. */
  public Kind kind() {
    return kind;
  }

  /** What is wrong, without the place. */
  public String reason() {
    return reason;
  }

  /** The offset of the offending character; the length of the text if it ended too soon. */
  public int offset() {
    return offset;
  }

  /** The line, the column and the reason. The offset stands in where the text is not known. */
  @Override
  public String getMessage() {
    // Lines are counted on demand, so that a text full of errors is still read in linear time.
    if (text == null) {
      return "offset " + offset + ": " + reason;
    }
    int line = SourceText.line(text, offset);
    return "line " + line + ", column " + SourceText.column(text, offset) + ": " + reason;
  }
}
