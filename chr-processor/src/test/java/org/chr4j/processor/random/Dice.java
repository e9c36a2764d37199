package org.chr4j.processor.random;

import java.util.List;
import java.util.Random;

/** A seeded source of choices. */
public final class Dice {
  private final Random random;

  public Dice(long seed) {
    // Neighbouring seeds would otherwise start alike.
    random = new Random(new java.util.SplittableRandom(seed).nextLong());
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public boolean percent(int chance) {
    return below(100) < chance;
  }

  public <T> T pick(List<T> options) {
    return options.get(below(options.size()));
  }

  public String pick(String... options) {
    return pick(List.of(options));
  }
}
