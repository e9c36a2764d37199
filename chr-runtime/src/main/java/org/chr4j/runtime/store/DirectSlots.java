package org.chr4j.runtime.store;

/** Decides when keys are small numbers close enough together for each to be its own slot. */
final class DirectSlots {
  /** Up to this many slots per key, direct slots take no more room than probing can. */
  private static final int SPREAD = 4;

  /** Below this a table is small anyway, and goes direct sooner. */
  private static final int FEW = 2048;

  static final int SPARSEST = 64;
  private static final int SMALLEST = 16;

  private DirectSlots() {}

  /**
   * Returns how many slots to make, with room to grow, or 0 if the keys are too far apart.
   *
   * @param neighbour a size that is affordable even for a sparse table, such as that of another
   *     one, which may well be keyed by the same numbers
   */
  static int count(long keys, long highest, long neighbour) {
    long likely = Math.max(FEW, Math.min(neighbour, SPARSEST * keys));
    long affordable = Math.max(SPREAD * keys, Math.min(keys * keys, likely));
    if (highest >= affordable + SMALLEST) {
      return 0;
    }
    long headroom = Math.max(highest / 4, Math.min(highest, 2 * keys));
    return Math.toIntExact(Math.min(highest + headroom, affordable + affordable / 4) + SMALLEST);
  }

  /** Returns how many of a table's direct slots its own keys account for. */
  static long earned(long keys, int slots) {
    return Math.min(slots, SPREAD * keys);
  }
}
