package org.chr4j.processor.analyse;

import java.util.ArrayList;
import java.util.List;

/**
 * Makes one look-up of the two in {@code dist(V, A) \ dist(V, B) <=> A =< B | true}. The key is
 * unique and the guard holds one way round or the other, so a partner that does not remove the
 * active constraint is the very one that the next occurrence would remove.
 */
final class Fusion {
  private Fusion() {}

  static Liveness.Result of(Liveness.Result live) {
    List<Occurrence> occurrences = new ArrayList<>(live.occurrences());
    List<Profile.Skipped> skipped = new ArrayList<>(live.skipped());
    for (int i = occurrences.size() - 1; i > 0; i--) {
      Occurrence kept = occurrences.get(i);
      Occurrence removed = occurrences.get(i - 1);
      if (removed.rule() == kept.rule()
          && Keys.keepsBest(kept.rule())
          && Keys.enforcedAt(kept, live) != null) {
        occurrences.set(i - 1, removed.with(Occurrence.Trait.EVICTS));
        occurrences.remove(i);
        skipped.add(new Profile.Skipped(kept, "head " + removed.number() + " does its work"));
      }
    }
    int fused = live.occurrences().size() - occurrences.size();
    return new Liveness.Result(
        List.copyOf(occurrences), List.copyOf(skipped), live.storedBefore() - fused);
  }
}
