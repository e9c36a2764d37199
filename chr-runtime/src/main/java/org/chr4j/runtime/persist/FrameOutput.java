package org.chr4j.runtime.persist;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Writes numbers and strings in frames, each with a checksum of the whole stream so far. */
final class FrameOutput {
  /** The letters CHR4, and then the version of the format. */
  static final byte[] HEADER = {'C', 'H', 'R', '4', 1};

  static final int LARGEST_FRAME = 0xffff;
  private static final int LONGEST_NUMBER = 10;

  private final OutputStream stream;
  private final CRC32C checksum = new CRC32C();

  /** A frame, with room for its length before it and its checksum after it. */
  private byte[] buffer = new byte[512];

  private int end = Short.BYTES;

  FrameOutput(OutputStream stream) throws IOException {
    this.stream = stream;
    checksum.update(HEADER);
    stream.write(HEADER);
  }

  void writeNumber(long number) {
    if (end + LONGEST_NUMBER + Integer.BYTES > buffer.length) {
      makeRoom();
    }
    long rest = number << 1 ^ number >> (Long.SIZE - 1);
    for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
      buffer[end++] = (byte) (rest | 0x80);
    }
    buffer[end++] = (byte) rest;
  }

  /** Characters are counted from the middle of ASCII, so that each of those takes a byte. */
  void writeText(String text) {
    writeNumber(text.length());
    for (int i = 0; i < text.length(); i++) {
      writeNumber(text.charAt(i) - FrameInput.MIDDLE_OF_ASCII);
    }
  }

  /** Ends the stream with an empty frame. */
  void finish() throws IOException {
    if (end > Short.BYTES) {
      writeFrame();
    }
    writeFrame();
    stream.flush();
  }

  private void makeRoom() {
    if (buffer.length <= LARGEST_FRAME) {
      buffer = Arrays.copyOf(buffer, 2 * buffer.length);
      return;
    }
    try {
      writeFrame();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void writeFrame() throws IOException {
    ByteBuffer frame = ByteBuffer.wrap(buffer).putShort(0, (short) (end - Short.BYTES));
    checksum.update(buffer, 0, end);
    frame.putInt(end, (int) checksum.getValue());
    stream.write(buffer, 0, end + Integer.BYTES);
    end = Short.BYTES;
  }
}
