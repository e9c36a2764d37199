package org.chr4j.runtime.store;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A loop over a range sees what it would in a sorted list, whatever comes and goes meanwhile. */
class OrderedIndexTest {
  private static final Comparator<Item> UP =
      Comparator.<Item>comparingLong(item -> item.rank).thenComparingLong(item -> -item.id);

  @Test
  void loopsFollowASortedList() {
    int visits = 0;
    for (int seed = 0; seed < 40; seed++) {
      visits += new Game(seed).play();
    }
    assertThat(visits).isGreaterThan(10_000);
  }

  @Test
  void isNotReadyWhileANodeHasNoRank() {
    Items store = new Items();
    Item early = store.add(0, 1, 1, false);
    Item ranked = store.add(0, 2, 2, true);
    assertThat(store.index.isReady(store)).isFalse();
    Item late = store.add(0, 3, 3, false);
    store.evict(early);
    assertThat(store.index.isReady(store)).isFalse();
    store.evict(late);
    assertThat(store.index.isReady(store)).isTrue();
    assertThat(store.index.first(Hashing.finish(0), 0, 9, 0, true)).isSameInstanceAs(ranked);
    store.restore(early);
    assertThat(store.index.isReady(store)).isFalse();
  }

  @Test
  void ranksOfFloatsAreInTheirOrder() {
    double[] values = {
      Double.NEGATIVE_INFINITY, -2.5, -1, -Double.MIN_VALUE, -0.0, 0.0, 1e-300, 1, Double.MAX_VALUE
    };
    for (double a : values) {
      for (double b : values) {
        assertWithMessage("%s < %s", a, b).that(Ranks.of(a) < Ranks.of(b)).isEqualTo(a < b);
      }
    }
  }

  private static final class Game {
    private final Items store = new Items();
    private final List<Item> live = new ArrayList<>();
    private final List<Item> dead = new ArrayList<>();
    private final int seed;
    private final Random random;
    private int visits;

    Game(int seed) {
      this.seed = seed;
      this.random = new Random(seed);
    }

    int play() {
      for (int step = 0; step < 5 * seed; step++) {
        change();
      }
      assertThat(store.index.isReady(store)).isTrue();
      for (int step = 0; step < 150; step++) {
        change();
        loop(random.nextInt(2), random.nextBoolean());
      }
      return visits;
    }

    /** Low seeds make many ties. */
    private long value() {
      return switch (random.nextInt(20)) {
        case 0 -> Long.MIN_VALUE;
        case 1 -> Long.MAX_VALUE;
        default -> random.nextInt(3 + 2 * seed) - seed;
      };
    }

    private void change() {
      int roll = random.nextInt(10);
      if (roll < 3 && !live.isEmpty()) {
        remove(live.get(random.nextInt(live.size())));
      } else if (roll < 5 && !dead.isEmpty()) {
        Item item = dead.remove(random.nextInt(dead.size()));
        store.restore(item);
        live.add(item);
      } else {
        live.add(store.add(random.nextInt(2), value(), value(), true));
      }
    }

    private void remove(Item item) {
      store.evict(item);
      live.remove(item);
      dead.add(item);
    }

    private void loop(int key, boolean up) {
      long low = value();
      long high = value();
      long reach = random.nextBoolean() ? Long.MIN_VALUE : value();
      Comparator<Item> order = up ? UP : UP.reversed();
      Item cursor = null;
      Item found = store.index.first(Hashing.finish(key), low, high, reach, up);
      while (true) {
        Item last = cursor;
        Item expected =
            live.stream()
                .filter(item -> item.key == key && item.reach >= reach)
                .filter(item -> low <= item.rank && item.rank <= high)
                .filter(item -> last == null || order.compare(last, item) < 0)
                .min(order)
                .orElse(null);
        assertWithMessage("seed %s", seed).that(found).isSameInstanceAs(expected);
        if (found == null) {
          return;
        }
        visits++;
        cursor = found;
        Item other = live.get(random.nextInt(live.size()));
        if (other != cursor) {
          assertWithMessage("seed %s", seed)
              .that(store.index.hasPassed(cursor, other, up))
              .isEqualTo(order.compare(other, cursor) < 0);
        }
        if (random.nextInt(10) == 0) {
          remove(cursor);
        }
        if (random.nextInt(4) == 0) {
          change();
        }
        found = store.index.after(cursor, low, high, reach, up);
        assertWithMessage("seed %s", seed)
            .that(store.index.from(cursor, low, high, reach, up))
            .isSameInstanceAs(cursor.alive ? cursor : found);
      }
    }
  }

  private static final class Item extends Node {
    final int key;
    final long rank;
    final long reach;
    final boolean ranked;
    @Nullable TreeEntry entry;

    Item(int key, long rank, long reach, boolean ranked) {
      this.key = key;
      this.rank = rank;
      this.reach = reach;
      this.ranked = ranked;
    }

    @Override
    public Term toTerm() {
      return Terms.of(rank);
    }
  }

  private static final class Items extends Store<Item> {
    final ByRank index = new ByRank();

    Items() {
      super(new Trail(false), "item", 3);
    }

    Item add(int key, long rank, long reach, boolean ranked) {
      Item item = new Item(key, rank, reach, ranked);
      enlist(item);
      index.insert(item);
      return item;
    }

    @Override
    protected void unlink(Item item) {
      delist(item);
      index.remove(item);
    }
  }

  private static final class ByRank extends OrderedIndex<Item> {
    @Override
    protected int hash(Item item) {
      return Hashing.finish(item.key);
    }

    @Override
    protected long rank(Item item) {
      return item.ranked ? item.rank : Ranks.of(Double.NaN);
    }

    @Override
    protected long reach(Item item) {
      return item.reach;
    }

    @Override
    protected @Nullable TreeEntry entry(Item item) {
      return item.entry;
    }

    @Override
    protected void setEntry(Item item, TreeEntry entry) {
      item.entry = entry;
    }
  }
}
