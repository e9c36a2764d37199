package org.chr4j.runtime.store;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * However late nodes are moved, a chain has all those with its key, newest first, when it is read.
 */
class MovableIndexTest {
  @Test
  void aChainIsWholeAndInOrderWhenItIsRead() {
    for (int seed = 0; seed < 30; seed++) {
      play(new Random(seed), 2 + seed);
    }
  }

  private static void play(Random random, int keys) {
    var store = new Items();
    List<Item> live = new ArrayList<>();
    for (int step = 0; step < 1500; step++) {
      int roll = random.nextInt(10);
      if (live.isEmpty() || roll < 3) {
        live.add(store.add(random.nextInt(keys)));
      } else if (roll == 3) {
        store.evict(live.remove(random.nextInt(live.size())));
      } else if (roll < 7) {
        for (int n = random.nextInt(20); n >= 0; n--) {
          Item item = live.get(random.nextInt(live.size()));
          item.key = random.nextInt(keys);
          store.reindex(item);
        }
      } else {
        int key = random.nextInt(keys);
        assertThat(store.withKey(key))
            .isEqualTo(
                live.stream()
                    .filter(item -> item.key == key)
                    .sorted(Comparator.comparingLong(item -> -item.id))
                    .toList());
      }
    }
  }

  private static final class Item extends TrackedNode {
    int key;
    int hash;
    @Nullable Item next;
    @Nullable Item previous;

    Item(Items store, int key) {
      super(store);
      this.key = key;
    }

    @Override
    public Term toTerm() {
      return Terms.of(key);
    }
  }

  private static final class Items extends Store<Item> {
    private final ByKey index = new ByKey();

    Items() {
      super(new Trail(false), "item", 1);
      register(index);
    }

    Item add(int key) {
      var item = new Item(this, key);
      enlist(item);
      item.hash = Hashing.finish(key);
      item.next = index.push(item.hash, item);
      if (item.next != null) {
        item.next.previous = item;
      }
      return item;
    }

    List<Item> withKey(int key) {
      List<Item> found = new ArrayList<>();
      for (Item item = index.first(Hashing.finish(key)); item != null; item = item.next) {
        if (item.key == key) {
          found.add(item);
        }
      }
      return found;
    }

    @Override
    protected void unlink(Item item) {
      delist(item);
      index.detach(item);
    }

    @Override
    public boolean resume(Item item, int occurrence, int depth) {
      return true;
    }
  }

  private static final class ByKey extends MovableIndex<Item> {
    @Override
    protected int currentHash(Item item) {
      return Hashing.finish(item.key);
    }

    @Override
    protected int linkedHash(Item item) {
      return item.hash;
    }

    @Override
    protected void setLinkedHash(Item item, int hash) {
      item.hash = hash;
    }

    @Override
    protected @Nullable Item next(Item item) {
      return item.next;
    }

    @Override
    protected @Nullable Item previous(Item item) {
      return item.previous;
    }

    @Override
    protected void setNext(Item item, @Nullable Item next) {
      item.next = next;
    }

    @Override
    protected void setPrevious(Item item, @Nullable Item previous) {
      item.previous = previous;
    }
  }
}
