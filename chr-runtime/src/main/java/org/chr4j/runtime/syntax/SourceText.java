package org.chr4j.runtime.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;

/** Turns files, as people save them, into text, and offsets in a text into lines and columns. */
public final class SourceText {
  private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

  /** How many bytes are examined to recognise UTF-16 that has no byte-order mark. */
  private static final int SAMPLE_LENGTH = 4096;

  private SourceText() {}

  /**
   * Decodes UTF-8, UTF-16 (either with or without a byte-order mark) or UTF-32 (with one). The mark
   * is dropped and every line end becomes a line feed.
   *
   * @throws SyntaxException if the bytes are in none of these encodings; its offset counts the
   *     characters decoded until then
   */
  public static String decode(byte[] bytes) {
    Charset charset = charsetOf(bytes);
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(charset.equals(UTF_8) ? bytes.length : bytes.length / 2);
    boolean failed = decoder.decode(in, out, true).isError() || in.hasRemaining();
    String text = normalize(out.flip().toString());
    if (failed) {
      String reason = undecodable(charset, bytes[in.position()]);
      throw new SyntaxException(SyntaxException.Kind.MALFORMED, reason, text, text.length());
    }
    return text;
  }

  /** The line of an offset, from 1. A line ends with LF, CR LF or CR. */
  public static int line(String text, int offset) {
    int line = 1;
    for (int i = clamp(text, offset) - 1; i >= 0; i--) {
      if (endsLine(text, i)) {
        line++;
      }
    }
    return line;
  }

  /** The column of an offset, from 1. Every code point takes one column, a tab too. */
  public static int column(String text, int offset) {
    int end = clamp(text, offset);
    int start = end;
    while (start > 0 && !endsLine(text, start - 1)) {
      start--;
    }
    return text.codePointCount(start, end) + 1;
  }

  private static int clamp(String text, int offset) {
    return Math.max(0, Math.min(offset, text.length()));
  }

  private static boolean endsLine(String text, int offset) {
    return Chars.isLineBreak(text.charAt(offset)) && !text.startsWith("\r\n", offset);
  }

  private static Charset charsetOf(byte[] bytes) {
    // UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return UTF_16BE;
    }
    return unmarkedCharsetOf(bytes);
  }

  /** Rules are largely ASCII, whose characters have a zero high byte in UTF-16. */
  private static Charset unmarkedCharsetOf(byte[] bytes) {
    int pairs = Math.min(bytes.length, SAMPLE_LENGTH) / 2;
    int littleEndian = 0;
    int bigEndian = 0;
    for (int i = 0; i < pairs; i++) {
      if (bytes[2 * i] != 0 && bytes[2 * i + 1] == 0) {
        littleEndian++;
      } else if (bytes[2 * i] == 0 && bytes[2 * i + 1] != 0) {
        bigEndian++;
      }
    }
    if (4 * Math.max(littleEndian, bigEndian) <= pairs) {
      return UTF_8;
    }
    return littleEndian >= bigEndian ? UTF_16LE : UTF_16BE;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static String normalize(String text) {
    String unmarked = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    return unmarked.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String undecodable(Charset charset, byte first) {
    if (!charset.equals(UTF_8)) {
      return "the file starts as "
          + charset.name()
          + " but is damaged or cut short here; save it again as UTF-8";
    }
    return "the byte 0x"
        + HexFormat.of().withUpperCase().toHexDigits(first)
        + " is not valid UTF-8: the file is probably in a legacy code page such as Windows-1252"
        + " or ISO-8859-1; save it as UTF-8";
  }
}
