package org.chr4j.processor.diagnostic;

import org.chr4j.runtime.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * A text that the compiler reads.
 *
 * @param text the value of an annotation, or the contents of a rule file
 * @param fileName the rule file's name, or null for an annotation
 * @param annotation which annotation it came from, as numbered by whoever read it
 * @param lenient whether an undefined predicate in it is an error only when it is called
 */
public record Source(String text, @Nullable String fileName, int annotation, boolean lenient) {
  /** Makes one that is not lenient. */
  public Source(String text, @Nullable String fileName, int annotation) {
    this(text, fileName, annotation, false);
  }

  /** Returns whether the conventions of {@code .chr} files apply. */
  public boolean isFile() {
    return fileName != null;
  }

  /** Returns the place of a piece of the text. */
  public Place at(Syntax syntax) {
    return new Place(this, syntax.start(), syntax.end());
  }

  /** Returns a piece of the text. */
  public String textOf(Syntax syntax) {
    return text.substring(syntax.start(), syntax.end());
  }

  /** Returns the place that stands for the annotation as a whole. */
  public Place whole() {
    return new Place(this, -1, -1);
  }
}
