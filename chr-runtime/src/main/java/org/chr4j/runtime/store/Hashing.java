package org.chr4j.runtime.store;

/** Hashes of index keys: {@code finish(combine(of(a), of(b)))}. */
public final class Hashing {
  /** 2^32 divided by the golden ratio, which spreads consecutive numbers evenly. */
  private static final int GOLDEN = 0x9E3779B9;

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

  /** Moves a hash's entropy to its high bits and keeps it from zero, which marks a free slot. */
  public static int finish(int hash) {
    return hash * GOLDEN | 1;
  }
}
