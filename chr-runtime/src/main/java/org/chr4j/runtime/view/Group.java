package org.chr4j.runtime.view;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The members of a view that have one key, and its readers. Both are sorted by rank, so that a
 * window finds its members, and a member the windows that hold it. It goes with the last of them.
 */
final class Group extends Tally {
  final Groups view;
  final @Nullable Object key;
  final int hash;
  @Nullable Group sameHash;
  @Nullable Branch members;
  @Nullable Branch readings;

  /** Whether it waits to tell its readers, if they all read the whole of it. */
  boolean changed;

  private @Nullable Set<Member> failed;
  private @Nullable Object result = ViewValues.UNKNOWN;

  Group(Groups view, @Nullable Object key, int hash) {
    this.view = view;
    this.key = key;
    this.hash = hash;
  }

  void add(Member member) {
    if (member.failed) {
      failed = failed == null ? new LinkedHashSet<>() : failed;
      failed.add(member);
    } else {
      members = member.join(members, view.nextPriority());
    }
    member.group = this;
    announce(member, true);
  }

  void remove(Member member) {
    if (member.failed) {
      Objects.requireNonNull(failed).remove(member);
    } else {
      members = member.leave(members);
    }
    member.group = null;
    while (member.blocked instanceof Reading reading) {
      reading.lapse();
    }
    announce(member, false);
    dropIfUnused();
  }

  void dropIfUnused() {
    if (members == null && readings == null && (failed == null || failed.isEmpty())) {
      view.drop(this);
    }
  }

  /** Returns the result for all members. */
  @Nullable Object whole() {
    raiseErrors(null, null);
    if (summary == null) {
      sumUp(this, null, null);
      result = ViewValues.UNKNOWN;
    }
    if (result == ViewValues.UNKNOWN) {
      result = result(view.fold);
    }
    return result;
  }

  /** Tells the readers of the whole, unless the result has come out the same. */
  void settle() {
    Object before = result;
    changed = false;
    result = ViewValues.UNKNOWN;
    if (readings != null) {
      try {
        whole();
      } catch (RuntimeException forTheReaders) {
        result = ViewValues.UNKNOWN;
      }
      if (!ViewValues.areSame(before, result)) {
        hint(readings);
      }
    }
  }

  /** Throws what was thrown for a member that may lie in the window. */
  void raiseErrors(@Nullable Object low, @Nullable Object high) {
    if (failed != null) {
      for (Member member : failed) {
        if (member.rank == null || view.isWithin(member.rank, low, high)) {
          throw (RuntimeException) member.value;
        }
      }
    }
  }

  /** Computes the tally of a window afresh; a null bound is open. */
  void sumUp(Tally tally, @Nullable Object low, @Nullable Object high) {
    boolean done = false;
    try {
      tally.start(view.fold);
      if (view.fold instanceof Fold.Merging fold) {
        sumUp(fold, tally, members, low, high);
      } else {
        within(low, high).forEach(member -> tally.add(view.fold, member.value));
      }
      done = true;
    } finally {
      tally.summary = done ? tally.summary : null;
    }
  }

  /** Returns the members in a window, oldest first. */
  List<Member> within(@Nullable Object low, @Nullable Object high) {
    List<Member> found = new ArrayList<>();
    find(members, low, high, member -> !found.add(member));
    found.sort(Match.OLDEST_FIRST);
    return found;
  }

  /**
   * Returns a member of the window that passes a test. It is near the root, and so a random one.
   */
  @Nullable Member find(
      @Nullable Branch at, @Nullable Object low, @Nullable Object high, Predicate<Member> test) {
    if (at == null) {
      return null;
    } else if (!view.isAbove(at.rank, low)) {
      return find(at.right, low, high, test);
    } else if (!view.isBelow(at.rank, high)) {
      return find(at.left, low, high, test);
    }
    Member found = test.test((Member) at) ? (Member) at : find(at.left, low, null, test);
    return found != null ? found : find(at.right, null, high, test);
  }

  private void sumUp(
      Fold.Merging fold,
      Tally tally,
      @Nullable Branch at,
      @Nullable Object low,
      @Nullable Object high) {
    if (at == null) {
      return;
    } else if (low == null && high == null) {
      tally.summary = fold.merge(Objects.requireNonNull(tally.summary), summaryOf(fold, at));
      tally.count += at.size;
    } else if (!view.isAbove(at.rank, low)) {
      sumUp(fold, tally, at.right, low, high);
    } else if (!view.isBelow(at.rank, high)) {
      sumUp(fold, tally, at.left, low, high);
    } else {
      sumUp(fold, tally, at.left, low, null);
      tally.add(fold, ((Member) at).value);
      sumUp(fold, tally, at.right, null, high);
    }
  }

  private static Object summaryOf(Fold.Merging fold, Branch at) {
    if (fold instanceof Fold.Count) {
      return Fold.NOTHING;
    }
    if (at.summary == null) {
      Object own = fold.of(((Member) at).value);
      own = at.left == null ? own : fold.merge(summaryOf(fold, at.left), own);
      at.summary = at.right == null ? own : fold.merge(own, summaryOf(fold, at.right));
    }
    return at.summary;
  }

  private void announce(Member member, boolean added) {
    if (view.isReadWhole) {
      if (!member.failed) {
        follow(view.fold, member.value, added);
      }
      if (readings == null) {
        result = ViewValues.UNKNOWN;
      } else if (!changed) {
        changed = true;
        view.reconsider(this);
      }
    } else if (readings != null && (added || member.failed || !view.isAbsence)) {
      List<Reading> concerned = new ArrayList<>();
      try {
        collect(readings, member.rank, concerned);
      } catch (RuntimeException incomparable) {
        concerned.clear();
        collect(readings, null, concerned);
        concerned.forEach(Reading::lapse);
        return;
      }
      for (int i = 0; i < concerned.size(); i++) {
        concerned.get(i).follow(member, added);
      }
    }
  }

  /** Collects the readings whose windows hold a rank, or with null all of them. */
  private void collect(@Nullable Branch at, @Nullable Object rank, List<Reading> found) {
    if (at instanceof Reading reading
        && (rank == null || reading.high == null || view.isBelow(rank, highest(reading)))) {
      collect(at.left, rank, found);
      if (rank == null || view.isAbove(rank, at.rank)) {
        if (rank == null || view.isBelow(rank, reading.high)) {
          found.add(reading);
        }
        collect(at.right, rank, found);
      }
    }
  }

  /** Returns the greatest upper bound among the readings from this one down. */
  private static Object highest(Reading reading) {
    if (reading.summary == null) {
      reading.summary =
          higher(higher(Objects.requireNonNull(reading.high), reading.left), reading.right);
    }
    return reading.summary;
  }

  private static Object higher(Object bound, @Nullable Branch below) {
    return below instanceof Reading reading && ViewValues.compareRanks(highest(reading), bound) > 0
        ? highest(reading)
        : bound;
  }

  private static void hint(@Nullable Branch at) {
    if (at instanceof Reading reading) {
      hint(at.left);
      reading.owner.hint();
      hint(at.right);
    }
  }
}
