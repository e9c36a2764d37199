package org.chr4j.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.ToIntFunction;

/** What a run of the shell printed, and its status. */
record Outcome(int status, String out, String err) {
  static Outcome chr(Object... arguments) {
    return chrReading("", arguments);
  }

  static Outcome chrReading(String input, Object... arguments) {
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    return of(input.getBytes(UTF_8), streams -> Main.execute(streams, words));
  }

  static Outcome of(byte[] input, ToIntFunction<Streams> command) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), false);
    int status = command.applyAsInt(streams);
    return new Outcome(status, out.toString(), err.toString());
  }
}
