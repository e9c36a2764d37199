package org.chr4j.processor.diagnostic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;

/** Reads a resource in which each line that starts with {@code ===} heads a piece of source. */
public final class Cases {
  /** A heading, and the source under it. */
  public record Case(String heading, String source) {
    @Override
    public String toString() {
      return heading;
    }
  }

  private Cases() {}

  /** Reads a resource that lies beside a class. */
  public static List<Case> read(Class<?> owner, String name) throws IOException {
    try (InputStream in = owner.getResourceAsStream(name)) {
      return Arrays.stream(new String(in.readAllBytes(), UTF_8).split("(?m)^=== "))
          .skip(1)
          .map(text -> text.split("\\R", 2))
          .map(parts -> new Case(parts[0], parts[1]))
          .toList();
    }
  }
}
