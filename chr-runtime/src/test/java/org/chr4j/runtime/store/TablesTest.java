package org.chr4j.runtime.store;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

/** Tables do what a list of rows does, through additions, removals, marks and returns. */
class TablesTest {
  private record Item(long id, long key, long value) {}

  private record Level(Mark mark, List<Item> before) {}

  @Test
  void keyedTableFollowsTheModel() {
    List<ToLongFunction<Random>> keys =
        List.of(
            random -> random.nextInt(3),
            random -> random.nextInt(300),
            random -> random.nextInt(random.nextInt(500) == 0 ? 100_000 : 200),
            random -> random.nextInt(200) - 100,
            random -> (long) random.nextInt(400) << 55);
    for (int seed = 0; seed < 40; seed++) {
      new Run(seed, true, keys.get(seed % keys.size())).play();
    }
  }

  @Test
  void listedTableFollowsTheModel() {
    for (int seed = 0; seed < 20; seed++) {
      new Run(seed, false, random -> 0).play();
    }
  }

  private static final class Run {
    private final Random random;
    private final ToLongFunction<Random> keys;
    private final Trail trail = new Trail(false);
    private final RowsForTest store;
    private final Deque<Level> levels = new ArrayDeque<>();
    private List<Item> model = new ArrayList<>();

    Run(int seed, boolean keyed, ToLongFunction<Random> keys) {
      this.random = new Random(seed);
      this.keys = keys;
      this.store = new RowsForTest(trail, keyed);
    }

    void play() {
      for (int step = 0; step < 250; step++) {
        int roll = levels.isEmpty() ? 0 : random.nextInt(10);
        switch (roll) {
          case 0, 1 -> levels.push(new Level(trail.mark(), List.copyOf(model)));
          case 2, 3 -> trail.commit(levels.pop().mark());
          case 4 -> rollBack();
          case 5 -> leaveAndReturn();
          default -> change();
        }
        // Reading tidies a table, which must not be needed.
        if (random.nextInt(4) == 0) {
          check();
        }
      }
      check();
    }

    private void change() {
      int adding = random.nextInt(100);
      for (int n = random.nextInt(random.nextInt(5) == 0 ? 200 : 6); n > 0; n--) {
        if (model.isEmpty() || random.nextInt(100) < adding + 10) {
          long key = keys.applyAsLong(random);
          long value = random.nextLong();
          model.add(new Item(store.add(key, value), key, value));
        } else {
          Item item = model.remove(random.nextInt(model.size()));
          store.remove(item.key(), item.id());
        }
      }
    }

    private void rollBack() {
      Level level = levels.pop();
      if (!levels.isEmpty() && random.nextBoolean()) {
        level = levels.pop();
      }
      trail.rollback(level.mark());
      model = new ArrayList<>(level.before());
    }

    /** Does what a search does that explores another branch in between. */
    private void leaveAndReturn() {
      if (levels.size() < 2) {
        return;
      }
      Level level = levels.pop();
      List<Item> reached = model;
      Delta delta = trail.preserve(level.mark());
      trail.rollback(level.mark());
      model = new ArrayList<>(level.before());
      Mark other = trail.mark();
      change();
      trail.rollback(other);
      levels.push(new Level(trail.redo(delta), level.before()));
      model = reached;
    }

    private void check() {
      for (int n = 0; n < 5; n++) {
        long key = keys.applyAsLong(random);
        assertThat(store.idsOldestFirst(key))
            .isEqualTo(model.stream().filter(item -> item.key() == key).map(Item::id).toList());
      }
      Level level = levels.peek();
      if (level != null) {
        Delta delta = trail.since(level.mark());
        assertThat(itemsOf(delta.added()))
            .isEqualTo(model.stream().filter(item -> item.id() > level.mark().time()).toList());
        List<Item> gone = new ArrayList<>(level.before());
        gone.removeAll(model);
        assertThat(itemsOf(delta.removed())).containsExactlyElementsIn(gone);
      }
      assertThat(store.table.rows().stream().map(Run::itemOf).toList()).isEqualTo(model);
    }

    private static List<Item> itemsOf(List<Delta.Entry> entries) {
      return entries.stream().map(entry -> itemOf(((RowNode) entry.node()).row)).toList();
    }

    private static Item itemOf(Row row) {
      return new Item(row.id(), row.key(), row.get(1));
    }
  }
}
