package org.chr4j.runtime.store;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

/** The table is a map from hashes, whether its slots are direct, in rows, or probed. */
class HashSlotsTest {
  /** Each makes the table change its form when it follows another. */
  private static final List<ToIntFunction<Random>> SHAPES =
      List.of(
          random -> Hashing.finish(random.nextInt(300)),
          random -> Hashing.finish(random.nextInt(12), random.nextInt(12)),
          random -> Hashing.finish(random.nextInt(200), random.nextInt(2)),
          random -> Hashing.finish(random.nextInt(100), 0),
          random -> Hashing.finish(random.nextInt(3), random.nextInt(130)),
          random -> Hashing.finish(random.nextInt(9) - 4, random.nextInt(9) - 4),
          random -> Hashing.finish(random.nextInt(2), 32_760 + random.nextInt(16)),
          random -> Hashing.finish(65_530 + random.nextInt(12), 32_760 + random.nextInt(8)),
          random -> Hashing.finish(random.nextInt(), random.nextInt()));

  @Test
  void followsAMapWhileTheKeysChangeTheirShape() {
    for (int seed = 0; seed < 60; seed++) {
      play(seed);
    }
  }

  @Test
  void smallPairsNeverShareAHash() {
    Set<Integer> hashes = new HashSet<>();
    for (int cell = 0; cell < 200 * 200; cell++) {
      hashes.add(Hashing.finish(cell / 200, cell % 200));
    }
    assertThat(hashes).hasSize(200 * 200);
  }

  private static void play(int seed) {
    Random random = new Random(seed);
    HashSlots<Integer> slots = new HashSlots<>();
    Map<Integer, Integer> model = new HashMap<>();
    for (int phase = 0; phase < 8; phase++) {
      ToIntFunction<Random> shape = SHAPES.get(random.nextInt(SHAPES.size()));
      for (int step = random.nextInt(400); step > 0; step--) {
        int hash = shape.applyAsInt(random);
        Integer value = random.nextInt(5) == 0 ? null : random.nextInt();
        Integer previous = value == null ? model.remove(hash) : model.put(hash, value);
        assertWithMessage("seed %s", seed).that(slots.put(hash, value)).isEqualTo(previous);
        int other = SHAPES.get(random.nextInt(SHAPES.size())).applyAsInt(random);
        assertWithMessage("seed %s", seed).that(slots.get(other)).isEqualTo(model.get(other));
      }
      int keptInTen = random.nextBoolean() ? 0 : random.nextInt(11);
      for (int hash : new ArrayList<>(model.keySet())) {
        if (random.nextInt(10) >= keptInTen) {
          assertWithMessage("seed %s", seed)
              .that(slots.put(hash, null))
              .isEqualTo(model.remove(hash));
        }
      }
      if (keptInTen == 1) {
        slots.clear();
        model.clear();
      }
      assertWithMessage("seed %s", seed)
          .that(slots.values().stream().sorted().toList())
          .isEqualTo(model.values().stream().sorted().toList());
    }
  }
}
