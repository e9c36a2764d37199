package org.chr4j.runtime.syntax;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTextTest {
  private static final String CLEAN = "% größe\n\tf('日本😀') <=> true.\n\ng";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void everyEncodingAndLineEndGivesTheCleanText(String charset, boolean marked) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String saved = (marked ? "\uFEFF" : "") + CLEAN.replace("\n", lineEnd);
      assertThat(SourceText.decode(saved.getBytes(Charset.forName(charset)))).isEqualTo(CLEAN);
    }
  }

  @Test
  void emptyFilesAndStrayNulsStayAsTheyAre() {
    assertThat(SourceText.decode(new byte[0])).isEmpty();
    assertThat(SourceText.decode("a <=> b\0, c.".getBytes(UTF_8))).isEqualTo("a <=> b\0, c.");
  }

  @Test
  void aLegacyCodePageIsNamedWithItsLine() {
    byte[] bytes = "a.\r\ngröße.".getBytes(ISO_8859_1);
    String message =
        assertThrows(SyntaxException.class, () -> SourceText.decode(bytes)).getMessage();
    assertThat(message).startsWith("line 2, column 3: the byte 0xF6");
    assertThat(message).contains("legacy code page");
    assertThat(message).endsWith("save it as UTF-8");
  }

  @Test
  void truncatedUtf16IsNamed() {
    byte[] bytes = Arrays.copyOf("abc".getBytes(UTF_16), 7);
    assertThat(assertThrows(SyntaxException.class, () -> SourceText.decode(bytes)).reason())
        .contains("UTF-16BE but is damaged or cut short");
  }

  @Test
  void anyBytesGiveTextOrASyntaxException() {
    Random random = new Random(7);
    int[] alphabet = {0, 0, 0xFF, 0xFE, 0xD8, 0xDC, 0xC3, 0xA9, 0xF0, 1, 'a', '\r'};
    for (int round = 0; round < 20_000; round++) {
      byte[] bytes = new byte[random.nextInt(10)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) alphabet[random.nextInt(alphabet.length)];
      }
      try {
        assertThat(SourceText.decode(bytes)).doesNotContain("\r");
      } catch (SyntaxException e) {
        assertThat(e.reason()).contains("as UTF-8");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0,1,1", "1,1,2", "3,2,1", "5,2,2", "7,3,1", "9,4,1", "99,4,1"})
  void countsLinesAndColumns(int offset, int line, int column) {
    String text = "a\r\n😀b\rc\n";
    assertThat(SourceText.line(text, offset)).isEqualTo(line);
    assertThat(SourceText.column(text, offset)).isEqualTo(column);
  }
}
