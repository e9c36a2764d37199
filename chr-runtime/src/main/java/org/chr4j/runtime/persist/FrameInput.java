package org.chr4j.runtime.persist;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.chr4j.runtime.image.Misfit;

/**
 * Reads what {@link FrameOutput} wrote, and not a byte more. No frame is used before it is checked.
 */
final class FrameInput {
  static final int MIDDLE_OF_ASCII = 64;

  private final InputStream stream;
  private final CRC32C checksum = new CRC32C();
  private byte[] frame = new byte[0];
  private int position;
  private long offset;
  private boolean ended;

  FrameInput(InputStream stream) {
    this.stream = stream;
    byte[] expected = FrameOutput.HEADER;
    byte[] header = read(expected.length);
    int version = expected.length - 1;
    if (!Arrays.equals(header, 0, version, expected, 0, version)) {
      throw new Misfit("the stream is not a saved handler");
    } else if (header[version] != expected[version]) {
      throw new Misfit(
          "the stream is in version "
              + Byte.toUnsignedInt(header[version])
              + " of the format, so it is damaged or from a later release");
    }
    checksum.update(header);
  }

  /** Most numbers take one byte, and this much is small enough to be inlined everywhere. */
  long readNumber() {
    if (position < frame.length && frame[position] >= 0) {
      long bits = frame[position++];
      return bits >>> 1 ^ -(bits & 1);
    }
    return readAnyNumber();
  }

  private long readAnyNumber() {
    long bits = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      if (position == frame.length && !nextFrame()) {
        throw new Misfit("the stream ends before the saved state does");
      }
      byte next = frame[position++];
      bits |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return bits >>> 1 ^ -(bits & 1);
      }
    }
    throw new Misfit("the stream has a number that is too long, before byte " + offset);
  }

  String readText() {
    StringBuilder text = new StringBuilder();
    for (long left = readNumber(); left > 0; left--) {
      text.append((char) (readNumber() + MIDDLE_OF_ASCII));
    }
    return text.toString();
  }

  void finish() {
    while (nextFrame()) {
      position = frame.length;
    }
  }

  private boolean nextFrame() {
    if (!ended) {
      byte[] length = read(Short.BYTES);
      frame = read(Short.toUnsignedInt(ByteBuffer.wrap(length).getShort()));
      position = 0;
      checksum.update(length);
      checksum.update(frame);
      if (ByteBuffer.wrap(read(Integer.BYTES)).getInt() != (int) checksum.getValue()) {
        throw new Misfit("the stream is damaged: the checksum before byte " + offset + " is wrong");
      }
      ended = frame.length == 0;
    }
    return !ended;
  }

  private byte[] read(int count) {
    try {
      byte[] bytes = new byte[count];
      int got = stream.readNBytes(bytes, 0, count);
      offset += got;
      if (got < count) {
        throw new Misfit("the stream is cut short or damaged: it ends after " + offset + " bytes");
      }
      return bytes;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
