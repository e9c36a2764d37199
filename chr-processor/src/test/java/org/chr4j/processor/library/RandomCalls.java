package org.chr4j.processor.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the holes of the calls in {@code calls.txt}, which explains them. */
final class RandomCalls {
  private static final Pattern HOLE = Pattern.compile("<([a-z]+)([?!]?)>");
  private static final int DEEPEST = 5;

  private final Map<String, List<String>> kinds = new HashMap<>();
  private final List<String> templates = new ArrayList<>();
  private final Random random;
  private int variables;

  RandomCalls(long seed) {
    random = new Random(seed);
    for (String line : lines("calls.txt")) {
      String[] definition = line.split(" +::= ", -1);
      if (definition.length == 2) {
        kinds
            .computeIfAbsent(definition[0], kind -> new ArrayList<>())
            .addAll(List.of(definition[1].split(" ¦ ", -1)));
      } else {
        templates.add(line);
      }
    }
  }

  /** Returns the lines of a resource that are neither empty nor comments. */
  static List<String> lines(String resource) {
    try (InputStream in = Objects.requireNonNull(RandomCalls.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("%"))
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns up to so many different calls for each template. */
  List<String> calls(int each) {
    Set<String> calls = new LinkedHashSet<>();
    for (String template : templates) {
      for (int i = 0; i < each; i++) {
        variables = 0;
        calls.add(fill(template, 0));
      }
    }
    return List.copyOf(calls);
  }

  private String fill(String template, int depth) {
    return HOLE.matcher(template)
        .replaceAll(hole -> Matcher.quoteReplacement(value(hole.group(1), hole.group(2), depth)));
  }

  private String value(String kind, String mode, int depth) {
    if (!mode.isEmpty() && random.nextInt(5) < 2) {
      return "V" + variables++;
    }
    boolean wrong = mode.equals("!") && random.nextInt(12) == 0;
    List<String> choices = Objects.requireNonNull(kinds.get(wrong ? "wrong" : kind), kind);
    return fill(choices.get(depth > DEEPEST ? 0 : random.nextInt(choices.size())), depth + 1);
  }
}
