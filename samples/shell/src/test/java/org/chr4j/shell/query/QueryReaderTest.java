package org.chr4j.shell.query;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.chr4j.shell.compile.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

final class QueryReaderTest {
  @Test
  void onlyAClosingPeriodEndsAQuery() {
    String text =
        """
        % a comment.
        /*
        ?- hidden.
        */
        ?- a('it''s.', "%."), X =..  % why.
           [f, 0'., 0'', '\\x41\\'],

           b(1.5).  % kept
        ?* c
        ?- d('open.
        e.
        ?- f""";
    assertThat(echoes(text.getBytes(UTF_8), false))
        .containsExactly(
            "5 ?- a('it''s.', \"%.\"), X =.. [f, 0'., 0'', '\\x41\\'], b(1.5).  % kept",
            "9 ?* c.", "10 ?- d('open. e.", "12 ?- f.")
        .inOrder();
  }

  @Test
  void recordedAnswersArePassedOver() {
    byte[] cases = "?* a.\nX = 'b\n;\nc\n\n?- d.\ntrue\ne.\n".getBytes(UTF_8);
    assertThat(echoes(cases, true)).containsExactly("1 ?* a.", "6 ?- d.", "8 ?- e.").inOrder();
  }

  @Test
  void encodingsAndLineEndsMakeNoDifference() {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (String mark : List.of("", "\uFEFF")) {
        for (String end : List.of("\n", "\r\n", "\r")) {
          String text = mark + "\n?- a(Ċé).\n?-\tb.".replace("\n", end);
          assertThat(echoes(text.getBytes(Charset.forName(charset)), false))
              .containsExactly("2 ?- a(Ċé).", "3 ?-\tb.");
        }
      }
    }
  }

  @Test
  void aLegacyCodePageIsNamedWithItsLine() {
    byte[] bytes = "?- a.\n?- é.\n".getBytes(ISO_8859_1);
    assertThat(assertThrows(InputException.class, () -> echoes(bytes, false)))
        .hasMessageThat()
        .containsMatch("^in:2: .*legacy code page");
  }

  @Test
  @Timeout(60)
  void aQueryIsHandedOnBeforeTheNextIsWritten() throws IOException {
    try (PipedOutputStream writer = new PipedOutputStream()) {
      QueryReader reader = new QueryReader(new PipedInputStream(writer), "in", true);
      writer.write("?- a.\n".getBytes(UTF_8));
      assertThat(reader.next().echo()).isEqualTo("?- a.");
    }
  }

  private static List<String> echoes(byte[] bytes, boolean skipsAnswers) {
    QueryReader reader = new QueryReader(new ByteArrayInputStream(bytes), "in", skipsAnswers);
    List<String> echoes = new ArrayList<>();
    for (Query query; (query = reader.next()) != null; ) {
      echoes.add(query.line() + " " + query.echo());
    }
    return echoes;
  }
}
