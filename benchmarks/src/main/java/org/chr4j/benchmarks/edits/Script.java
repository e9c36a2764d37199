package org.chr4j.benchmarks.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chr4j.benchmarks.harness.Round;
import org.jspecify.annotations.Nullable;

/** The facts that a session starts with, and the edits that follow. */
final class Script {
  private final List<Record> facts;
  private final List<Edit> edits = new ArrayList<>();
  private final List<@Nullable Record> slots;

  Script(List<? extends Record> facts) {
    this.facts = List.copyOf(facts);
    this.slots = new ArrayList<>(facts);
  }

  /** Appends an insertion, and returns the new fact's slot. */
  int insert(Record fact) {
    int slot = slots.size();
    slots.add(null);
    replace(slot, fact);
    return slot;
  }

  void remove(int slot) {
    replace(slot, null);
  }

  void replace(int slot, @Nullable Record fact) {
    edits.add(new Edit(slot, slots.set(slot, fact), fact));
  }

  /** Returns what a slot holds after the edits so far. */
  <T> T fact(int slot, Class<T> type) {
    return type.cast(Objects.requireNonNull(slots.get(slot)));
  }

  int editCount() {
    return edits.size();
  }

  int slotCount() {
    return slots.size();
  }

  /** Loads the facts, and returns a round of the edits. Its result covers the state after each. */
  Round round(Engine engine) {
    engine.load(facts);
    return Round.of(
        () -> {
          long trail = 0;
          for (Edit edit : edits) {
            engine.apply(edit);
            trail = 31 * trail + engine.weight();
          }
          return "weight " + engine.weight() + " by way of #" + Long.toHexString(trail);
        });
  }
}
