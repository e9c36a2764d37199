package org.chr4j.runtime.sat;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Stream;

/** Splits DIMACS input into words in constant memory, dropping comments and counting lines. */
final class DimacsWords {
  private static final int MAX_WORD = 40;
  private static final int SIGNATURE_LENGTH = 4;
  private static final int END = -1;
  private static final int CONTROL_Z = 0x1A;
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int UNDECODABLE = 0xFFFD;
  private static final int MINUS_SIGN = 0x2212;

  /** The word read last; empty at the end of the input. */
  final StringBuilder word = new StringBuilder();

  /** The line of the word read last. */
  long line = 1;

  private final Reader reader;
  private final char[] buffer = new char[8192];
  private int position;
  private int limit;
  private int current = ' ';
  private long currentLine = 1;

  DimacsWords(Reader reader) {
    this.reader = reader;
  }

  /** Bytes that cannot be decoded are replaced, so that they matter only outside comments. */
  static DimacsWords decoding(InputStream bytes) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(bytes, SIGNATURE_LENGTH);
    byte[] start = stream.readNBytes(SIGNATURE_LENGTH);
    stream.unread(start);
    return new DimacsWords(new InputStreamReader(stream, charsetOf(start)));
  }

  /** The first character is a byte-order mark or ASCII, whose zero bytes show the encoding. */
  private static Charset charsetOf(byte[] start) {
    String hex = HexFormat.of().formatHex(start);
    // The signatures of gzip, bzip2, xz and zip.
    if (Stream.of("1f8b", "425a68", "fd377a58", "504b0304").anyMatch(hex::startsWith)) {
      throw new DimacsException(1, "the file is compressed; unpack it first");
    } else if (hex.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    } else if (hex.startsWith("0000")) {
      return Charset.forName("UTF-32BE");
    } else if (hex.matches("(fffe|..00).*")) {
      return UTF_16LE;
    }
    return hex.matches("(feff|00).*") ? UTF_16BE : UTF_8;
  }

  /** Reads the next word outside comments; returns false if there is none. */
  boolean next() throws IOException {
    while (isBlank(current) || current == 'c') {
      if (current == 'c') {
        while (!atLineEnd()) {
          advance();
        }
      } else {
        advance();
      }
    }
    return readWord();
  }

  /** Reads the next word of this line, even one like "cnf"; returns false if there is none. */
  boolean nextOnLine() throws IOException {
    while (isBlank(current) && !atLineEnd()) {
      advance();
    }
    return readWord();
  }

  boolean is(String text) {
    return text.contentEquals(word);
  }

  DimacsException error(String reason) {
    return new DimacsException(line, reason);
  }

  private boolean readWord() throws IOException {
    word.setLength(0);
    line = current == END ? line : currentLine;
    for (; current != END && !isBlank(current); advance()) {
      if (current < ' ' || current > '~') {
        throw error(describeStranger());
      }
      if (word.length() == MAX_WORD) {
        throw error("'" + word + "...' is longer than the limit of " + MAX_WORD + " characters");
      }
      word.append((char) current);
    }
    return word.length() > 0;
  }

  private String describeStranger() {
    String name = String.format(Locale.ROOT, "U+%04X", current);
    if (current == UNDECODABLE) {
      return "bytes outside a comment cannot be decoded: the file is damaged or in a legacy code"
          + " page; save it as UTF-8";
    }
    return current == MINUS_SIGN || Character.getType(current) == Character.DASH_PUNCTUATION
        ? "the typographic dash " + name + " is not a minus sign; write -"
        : "the character " + name + " is allowed only in a comment";
  }

  private boolean atLineEnd() {
    return current == '\n' || current == '\r' || current == END;
  }

  private static boolean isBlank(int c) {
    return c <= ' '
        ? c == ' ' || (c >= '\t' && c <= '\r') || c == CONTROL_Z
        : c > '~' && (c == BYTE_ORDER_MARK || Character.isSpaceChar(c));
  }

  private void advance() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, reader.read(buffer));
    }
    int previous = current;
    current = position < limit ? buffer[position++] : END;
    if (previous == '\n' || (previous == '\r' && current != '\n')) {
      currentLine++;
    }
  }
}
