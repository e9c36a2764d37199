package org.chr4j.shell.query;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.chr4j.runtime.syntax.SourceText;
import org.chr4j.runtime.syntax.SyntaxException;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.shell.compile.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a stream, decoded as rule files are. UTF-8 is handed on line by line, so that a
 * program at the other end of a pipe gets each answer before it writes the next query.
 */
final class InputLines {
  private final InputStream in;
  private final String name;
  private final Deque<String> decoded = new ArrayDeque<>();
  private int number;

  InputLines(InputStream in, String name) {
    this.in = new BufferedInputStream(in);
    this.name = name;
  }

  /** Returns the number of the line that was returned last. */
  int number() {
    return number;
  }

  /** Returns the next line, or null at the end. */
  @Nullable String next() {
    try {
      if (decoded.isEmpty()) {
        SourceText.decode(nextBytes()).lines().forEach(decoded::add);
      }
    } catch (IOException failure) {
      throw InputException.of(name, failure);
    } catch (SyntaxException undecodable) {
      throw new InputException(name + ":" + (number + 1) + ": " + undecodable.reason());
    }
    number++;
    return decoded.poll();
  }

  private byte[] nextBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    boolean wide = false;
    for (int next; (next = in.read()) >= 0; ) {
      // UTF-16 and UTF-32 show in their first bytes, and cannot be cut at a byte that is 10.
      wide |= number == 0 && bytes.size() < 2 && (next == 0 || next >= 0xFE);
      bytes.write(next);
      if (bytes.size() > TermReader.MAX_TEXT_LENGTH) {
        throw new InputException(
            name + ":" + (number + 1) + ": more than " + TermReader.MAX_TEXT_LENGTH + " bytes");
      }
      if (next == '\n' && !wide && !(number == 0 && bytes.size() == 1 && zeroFollows())) {
        break;
      }
    }
    return bytes.toByteArray();
  }

  private boolean zeroFollows() throws IOException {
    in.mark(1);
    boolean zero = in.read() == 0;
    in.reset();
    return zero;
  }
}
