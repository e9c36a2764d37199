package org.chr4j.runtime.store;

import org.jspecify.annotations.Nullable;

/** Hashes of index keys: {@code finish(of(a), of(b))}, with {@link #combine} for longer ones. */
public final class Hashing {
  private static final int SCRAMBLE = 0x85EBCA6B;

  /** 2^31 divided by the golden ratio, which spreads any arithmetic sequence evenly. */
  private static final int GOLDEN = 0x4F1BBCDD;

  /**
   * With {@link #GOLDEN} it spreads grids of three small numbers almost without collisions, as long
   * as all steps are linear. It is the best of some thousand random ones on such grids.
   */
  private static final int LATTICE = 0xDB017181;

  static final int COLUMN_BITS = 15;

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
  public static int of(@Nullable Object value) {
    return value == null ? 0 : value.hashCode();
  }

  /** Adds one more part to a key's hash. */
  public static int combine(int hash, int part) {
    // The last term is zero for small numbers, and keeps those with many low zeros apart.
    return hash * LATTICE + part + (part >>> Short.SIZE) * SCRAMBLE;
  }

  /** Hashes a key of two parts. Two small numbers lie side by side in it, as a row and a column. */
  public static int finish(int first, int second) {
    int overflow = (first >>> COLUMN_BITS + 1) * LATTICE + (second >>> COLUMN_BITS) * SCRAMBLE;
    return finish((first << COLUMN_BITS) + second + overflow);
  }

  /** Hashes a key of three parts. */
  public static int finish(int first, int second, int third) {
    return finish(combine(combine(combine(0, first), second), third));
  }

  /** Keeps a hash from zero, which marks a free slot, and a small one small. */
  public static int finish(int hash) {
    return hash << 1 | 1;
  }

  /** Returns where probing for a finished hash starts, in a table of 2^(32 - shift) slots. */
  static int slot(int hash, int shift) {
    return hash * GOLDEN >>> shift;
  }
}
