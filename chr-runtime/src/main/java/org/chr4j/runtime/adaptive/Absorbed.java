package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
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
  private boolean transferable = true;

  /**
   * Takes a finished propagation out of the graph, if all that it made was removed without effect.
   */
  static void forget(Firing propagation, boolean firstVisit) {
    Firing remover =
        propagation.made instanceof Fact only
                && only.sibling == null
                && only.userCount == 0
                && only.absorbed == null
                && only.sources == null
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
    for (int i = 0; i < remover.premiseCount(); i++) {
      Premise premise = remover.premise(i);
      if (premise != propagation.made) {
        note(premise, first, second, firstVisit, false);
      }
    }
    remover.forget();
    // Pairs that the result is part of can now be dropped.
    propagation.forget();
    count(first, second, firstVisit);
  }

  /** Notes a result, and whether what replaces the absorber is certain to absorb it too. */
  static void note(
      Premise absorber, Fact first, Fact second, boolean firstVisit, boolean transferable) {
    if (absorber.absorbed == null) {
      absorber.absorbed = new Absorbed();
    }
    absorber.absorbed.add(first, second, firstVisit);
    absorber.absorbed.transferable &= transferable;
  }

  /** Hands on what a fact has absorbed. The shorter list is the one that is copied. */
  static void transfer(Premise from, Premise to) {
    Absorbed longer = from.absorbed;
    Absorbed shorter = to.absorbed;
    if (longer == null) {
      return;
    }
    if (shorter != null && shorter.size > longer.size) {
      shorter = longer;
      longer = Objects.requireNonNull(to.absorbed);
    }
    if (shorter != null) {
      for (int i = 0; i < shorter.size; i += 2) {
        longer.add(shorter.heads[i], shorter.heads[i + 1], !shorter.mayRepeat);
      }
      longer.transferable &= shorter.transferable;
    }
    to.absorbed = longer;
  }

  boolean isTransferable() {
    return transferable;
  }

  static void count(Fact first, Fact second, boolean firstVisit) {
    if (firstVisit) {
      first.countAbsorbedResult();
      second.countAbsorbedResult();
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
        agenda.addAgain(cheaper);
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
      if (!first.forgotten
          && !second.forgotten
          && (seen == null || seen.add(List.of(first, second)))) {
        heads[kept++] = first;
        heads[kept++] = second;
      }
    }
    Arrays.fill(heads, kept, size, null);
    if (2 * kept > heads.length || 8 * kept + 16 < heads.length) {
      Fact[] resized = new Fact[Math.max(4, 2 * kept)];
      System.arraycopy(heads, 0, resized, 0, kept);
      heads = resized;
    }
    size = kept;
    mayRepeat = false;
  }

  /** Returns the heads, pair after pair, of the propagations that could still come back. */
  List<Fact> pairs() {
    List<Fact> pairs = new ArrayList<>();
    for (int i = 0; i < size; i += 2) {
      if (!heads[i].forgotten
          && !heads[i + 1].forgotten
          && heads[i].stands()
          && heads[i + 1].stands()) {
        pairs.add(heads[i]);
        pairs.add(heads[i + 1]);
      }
    }
    return pairs;
  }
}
