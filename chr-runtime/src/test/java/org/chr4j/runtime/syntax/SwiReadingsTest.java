package org.chr4j.runtime.syntax;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Placeholder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the reader with SWI-Prolog 9.0.4's answers, as {@code swi-readings.pl} records them. */
class SwiReadingsTest {
  static Stream<String> recorded() throws IOException {
    try (InputStream in = SwiReadingsTest.class.getResourceAsStream("swi-readings.txt")) {
      return new String(in.readAllBytes(), UTF_8).lines();
    }
  }

  @ParameterizedTest
  @MethodSource("recorded")
  void readsAsSwiPrologDoes(String line) {
    String[] textAndAnswer = line.split("\t", -1);
    assertThat(canonical(textAndAnswer[0])).isEqualTo(textAndAnswer[1]);
  }

  private static String canonical(String text) {
    Operators operators = Operators.standard();
    operators.define(150, "xf", "done");
    operators.define(300, "yfx", "pi");
    operators.define(300, "yf", "pi");
    try {
      return TermReader.parse(text, operators, Placeholder::new).toString();
    } catch (SyntaxException e) {
      return "error";
    }
  }
}
