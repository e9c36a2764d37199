package org.chr4j.runtime.persist;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A stream is damaged, or does not fit the handler. The handler is left empty and usable. */
public final class RestoreException extends IOException {
  private static final long serialVersionUID = 1L;

  RestoreException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
