package org.chr4j.runtime.prolog;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Where the handlers of one context write. */
public final class Output {
  private @Nullable Appendable sink;

  /** Makes one that writes to standard output. */
  public Output() {}

  /** Writes somewhere else from now on. */
  public void redirect(Appendable other) {
    sink = other;
  }

  void write(CharSequence text) {
    try {
      (sink == null ? System.out : sink).append(text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
