package org.chr4j.runtime.store;

/** Hashes of index keys: {@code finish(combine(of(a), of(b)))}. */
public final class Hashing {
  private static final int SCRAMBLE = 0x85EBCA6B;

  private Hashing() {}

  /** Hashes an integer of any width. */
  public static int of(long value) {
    return (int) value + (int) (value >>> Integer.SIZE) * SCRAMBLE;
  }

  /** Hashes a floating-point number. */
  public static int of(double value) {
    long bits = Double.doubleToLongBits(value);
    return of(bits ^ (bits >>> 45));
  }

  /** Hashes a truth value. */
  public static int of(boolean value) {
    return value ? 1 : 0;
  }

  /** Hashes an object, or a term as it is written, without looking through bindings. */
  public static int of(Object value) {
    return value.hashCode();
  }

  /** Adds one more part to a key's hash. */
  public static int combine(int hash, int part) {
    return Integer.rotateLeft(hash * SCRAMBLE, 13) + part;
  }

  /** Keeps a hash from zero, which marks a free slot, and a small one small. */
  public static int finish(int hash) {
    return (hash ^ hash >>> 31) << 1 | 1;
  }
}
