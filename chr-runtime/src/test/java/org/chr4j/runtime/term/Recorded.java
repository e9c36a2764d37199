package org.chr4j.runtime.term;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;

/** SWI-Prolog's answers, as written by {@code record.pl}, which also describes the format. */
public final class Recorded {
  private Recorded() {}

  /** Returns the fields of each line of one kind, of which there is at least one. */
  public static List<List<String>> rows(String kind) throws IOException {
    try (InputStream in = Recorded.class.getResourceAsStream("recorded.tsv")) {
      List<List<String>> rows =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> line.startsWith(kind + "\t"))
              .map(line -> List.of(line.substring(kind.length() + 1).split("\t")))
              .toList();
      assertFalse(rows.isEmpty(), "nothing recorded for " + kind);
      return rows;
    }
  }

  /** Returns the terms on the one line of a kind. */
  public static List<Term> terms(String kind) throws IOException {
    return rows(kind).get(0).stream().map(Recorded::decode).toList();
  }

  public static Term decode(String encoded) {
    return decode(new ArrayDeque<>(List.of(encoded.split(" "))));
  }

  private static Term decode(ArrayDeque<String> tokens) {
    String token = tokens.pop();
    String body = token.substring(1);
    return switch (token.charAt(0)) {
      case 'n' -> Atom.NIL;
      case 'i' -> Terms.of(new BigInteger(body));
      case 'f' -> Real.of(Double.parseDouble(body));
      case 'a' -> Atom.of(characters(body));
      case 's' -> Text.of(characters(body));
      default -> {
        String name = decode(tokens).asString();
        Term[] args = new Term[Integer.parseInt(body)];
        Arrays.setAll(args, i -> decode(tokens));
        yield Compound.of(name, args);
      }
    };
  }

  private static String characters(String codes) {
    StringBuilder text = new StringBuilder();
    for (String code : codes.isEmpty() ? new String[0] : codes.split("\\.")) {
      text.appendCodePoint(Integer.parseInt(code));
    }
    return text.toString();
  }
}
