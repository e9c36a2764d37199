package org.chr4j.shell.lmntal.syntax;

import java.util.Comparator;
import org.chr4j.shell.compile.InputException;

/** Where something stands in a file. Lines and columns count from 1. */
public record Place(String file, int line, int column) {
  /** The order of the text. */
  public static final Comparator<Place> IN_ORDER =
      Comparator.comparingInt(Place::line).thenComparingInt(Place::column);

  /** Returns the exception that reports a mistake here. */
  public InputException error(String message) {
    return new InputException(file + ":" + this + ": error: " + message);
  }

  @Override
  public String toString() {
    return line + ":" + column;
  }
}
