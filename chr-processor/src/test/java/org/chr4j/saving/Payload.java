package org.chr4j.saving;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/** Takes the numbers out of a saved stream and frames them again, by the manual alone. */
final class Payload {
  private static final byte[] HEADER = {'C', 'H', 'R', '4', 1};

  private Payload() {}

  static List<Long> numbers(byte[] stream) {
    ByteBuffer in = ByteBuffer.wrap(stream).position(HEADER.length);
    List<Long> numbers = new ArrayList<>();
    long bits = 0;
    int shift = 0;
    for (int length; (length = in.getChar()) > 0; in.getInt()) {
      for (int i = 0; i < length; i++) {
        byte next = in.get();
        bits |= (next & 0x7fL) << shift;
        shift += 7;
        if (next >= 0) {
          numbers.add((bits >>> 1) ^ -(bits & 1));
          bits = 0;
          shift = 0;
        }
      }
    }
    return numbers;
  }

  static byte[] stream(List<Long> numbers, int frameLength) {
    ByteArrayOutputStream payload = new ByteArrayOutputStream();
    for (long number : numbers) {
      long rest = (number << 1) ^ (number >> 63);
      for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
        payload.write((int) rest | 0x80);
      }
      payload.write((int) rest);
    }
    byte[] bytes = payload.toByteArray();
    ByteBuffer out = ByteBuffer.allocate(bytes.length + 6 * (bytes.length / frameLength + 3));
    CRC32C checksum = new CRC32C();
    out.put(HEADER);
    checksum.update(HEADER);
    for (int at = 0, length = -1; length != 0; at += length) {
      length = Math.min(frameLength, bytes.length - at);
      int start = out.position();
      out.putChar((char) length).put(bytes, at, length);
      checksum.update(out.array(), start, Character.BYTES + length);
      out.putInt((int) checksum.getValue());
    }
    return Arrays.copyOf(out.array(), out.position());
  }
}
