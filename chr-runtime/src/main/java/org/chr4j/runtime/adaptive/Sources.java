package org.chr4j.runtime.adaptive;

import java.util.Arrays;
import java.util.List;
import org.chr4j.runtime.store.Trail;

/**
 * The facts whose results the best values for one key have absorbed, such as the edges into a node.
 * Unlike {@link Absorbed} it needs a fact only once, however many results that gave. Values that
 * replace one another within a call share one list.
 *
 * <p>Each such result has a standing absorber that holds the list. When any holder is retracted,
 * the facts are activated again, and so list themselves anew if they have to.
 */
final class Sources {
  private static final Fact[] NONE = {};
  private static final int FIRST_CAPACITY = 4;

  private Fact[] facts = NONE;
  private int size;

  /** Has the absorber's list hold the source. */
  static void note(Fact absorber, Fact source) {
    Sources list = absorber.sources;
    if (list == null) {
      list = new Sources();
      absorber.sources = list;
    }
    if (source.listedIn != list) {
      list.add(source);
    }
  }

  /** Has a better fact answer for what a replaced one has absorbed. */
  static void share(Fact replaced, Fact better) {
    Sources list = replaced.sources;
    if (better.sources == null) {
      better.sources = list;
    } else if (list != null && list != better.sources) {
      for (int i = 0; i < list.size; i++) {
        note(better, list.facts[i]);
      }
    }
  }

  /** Queues the facts, and empties the list in a way that a rollback undoes. */
  void retry(Agenda agenda, Trail trail) {
    if (size == 0) {
      return;
    }
    Fact[] taken = facts;
    int count = size;
    for (int i = 0; i < count; i++) {
      if (taken[i].isPresent()) {
        agenda.addAgain(taken[i]);
      }
    }
    replaceWith(NONE, 0);
    trail.onUndo(() -> replaceWith(taken, count));
  }

  private void replaceWith(Fact[] others, int count) {
    clear();
    facts = others;
    size = count;
  }

  private void clear() {
    for (int i = 0; i < size; i++) {
      facts[i].listedIn = null;
    }
    size = 0;
  }

  private void add(Fact source) {
    if (size == facts.length) {
      makeRoom();
    }
    facts[size++] = source;
    source.listedIn = this;
  }

  /** Drops forgotten facts, and the repeats of those that were listed elsewhere in between. */
  private void makeRoom() {
    Fact[] full = facts;
    clear();
    for (Fact fact : full) {
      if (!fact.forgotten && fact.listedIn != this) {
        fact.listedIn = this;
        full[size++] = fact;
      }
    }
    facts = new Fact[Math.max(FIRST_CAPACITY, 2 * size)];
    System.arraycopy(full, 0, facts, 0, size);
  }

  List<Fact> facts() {
    return Arrays.stream(facts, 0, size).filter(fact -> !fact.forgotten && fact.stands()).toList();
  }

  void restore(List<Fact> saved) {
    saved.forEach(this::add);
  }
}
