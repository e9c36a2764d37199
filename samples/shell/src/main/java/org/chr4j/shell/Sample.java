package org.chr4j.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;

/** A line in the index of the sample programs. */
record Sample(String name, String mainClass, String description) {
  private static final String INDEX = "/org/chr4j/samples/index.tsv";

  /** Returns the samples in the order in which to read them. */
  static List<Sample> all() {
    try (InputStream in = Objects.requireNonNull(Sample.class.getResourceAsStream(INDEX), INDEX)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(Sample::parse)
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Method mainMethod() throws ReflectiveOperationException {
    return Class.forName(mainClass).getMethod("main", String[].class);
  }

  private static Sample parse(String line) {
    String[] fields = line.split("\t");
    if (fields.length != 3) {
      throw new IllegalStateException(INDEX + " needs three fields between tabs: " + line);
    }
    return new Sample(fields[0], fields[1], fields[2]);
  }
}
