package org.chr4j.runtime.adaptive;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The propagations whose result a premise absorbed, kept only as their heads.
 *
 * <p>Most firings of a closure derive something that a rule then removes as redundant. The two
 * steps together change nothing, so neither stays in the graph. If the premise goes, a head is
 * activated again, and the propagation, which is in no history, fires afresh. For that reason it is
 * kept after all if a binding could wake one of its heads.
 */
final class Absorbed {
  /** In pairs; a rule with one head has it twice. */
  private Fact[] heads = new Fact[4];

  private int size;
  private boolean mayRepeat;

  /**
   * Takes a finished propagation out of the graph, if all that it made was removed without effect.
   */
  static void forget(Firing propagation, boolean firstVisit) {
    Firing remover =
        propagation.made instanceof Fact only
                && only.sibling == null
                && only.userCount == 0
                && only.absorbedResults == 0
            ? only.consumer
            : null;
    if (remover == null || remover.made != null || remover.consumedCount != 1) {
      return;
    }
    Fact first = propagation.head(0);
    Fact second = propagation.head(propagation.headCount - 1);
    if (first.wakes() || second.wakes()) {
      return;
    }
    for (int i = 0; i < remover.premiseCount; i++) {
      Premise premise = remover.premise(i);
      if (premise != propagation.made) {
        premise.dropUser(remover);
        if (premise.absorbed == null) {
          premise.absorbed = new Absorbed();
        }
        premise.absorbed.add(first, second, firstVisit);
      }
    }
    for (int i = 0; i < propagation.premiseCount; i++) {
      propagation.premise(i).dropUser(propagation);
    }
    // Pairs that the result is part of can now be dropped.
    propagation.forget();
    if (firstVisit) {
      first.absorbedResults++;
      second.absorbedResults++;
    }
  }

  /** Undoes the firings that have since consumed a head, so that it can propagate again. */
  void release(Retraction retraction) {
    for (int i = 0; i < size; i++) {
      Firing consumer = heads[i].consumer;
      if (consumer != null
          && consumer.rule != Firing.PERMANENT
          && heads[i].stands()
          && heads[i ^ 1].stands()) {
        retraction.add(consumer);
      }
    }
  }

  /** Queues, of each pair that is still there, the head that has less to do again. */
  void retry(Agenda agenda) {
    for (int i = 0; i < size; i += 2) {
      Fact first = heads[i];
      Fact second = heads[i + 1];
      if (first.isPresent() && second.isPresent()) {
        Fact cheaper =
            first.userCount + first.absorbedResults <= second.userCount + second.absorbedResults
                ? first
                : second;
        cheaper.revived = true;
        agenda.add(cheaper);
      }
    }
  }

  private void add(Fact first, Fact second, boolean firstVisit) {
    if (size == heads.length) {
      makeRoom();
    }
    heads[size++] = first;
    heads[size++] = second;
    mayRepeat |= !firstVisit;
  }

  private void makeRoom() {
    Set<List<Fact>> seen = mayRepeat ? new HashSet<>() : null;
    int kept = 0;
    for (int i = 0; i < size; i += 2) {
      Fact first = heads[i];
      Fact second = heads[i + 1];
      if (!first.maker.isForgotten()
          && !second.maker.isForgotten()
          && (seen == null || seen.add(List.of(first, second)))) {
        heads[kept++] = first;
        heads[kept++] = second;
      }
    }
    Arrays.fill(heads, kept, size, null);
    heads = Arrays.copyOf(heads, Math.max(4, 2 * kept));
    size = kept;
    mayRepeat = false;
  }
}
