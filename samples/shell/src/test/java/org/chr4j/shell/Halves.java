package org.chr4j.shell;

import java.net.URI;
import java.nio.file.Path;

/** A user's class, for rules to call. */
public final class Halves {
  private Halves() {}

  /** Halves an even number. */
  public static long half(long number) {
    if (number % 2 != 0) {
      throw new ArithmeticException("odd");
    }
    return number / 2;
  }

  static Path location() {
    return Path.of(
        URI.create(Halves.class.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
