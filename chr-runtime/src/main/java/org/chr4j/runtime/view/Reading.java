package org.chr4j.runtime.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.chr4j.runtime.store.Node;
import org.jspecify.annotations.Nullable;

/**
 * One reader's part of a group: a window on it, seen through the view's filter. It follows the
 * members that come and go until it lapses, and is then computed afresh when it is next read. Its
 * rank is the window's lower bound.
 */
public final class Reading extends Reader {
  /** After so many changes that nobody has read, starting afresh is likely to be cheaper. */
  private static final int PATIENCE = 32;

  /** What is done with the values that the filter lets through. */
  private enum Use {
    TEST,
    GATHER,
    ADD,
    REMOVE
  }

  final Groups view;
  final Reader owner;
  final @Nullable Object high;
  boolean inUse;
  private final @Nullable Object key;
  private final @Nullable Object[] given;

  /** Where it waits for news: in its group, or for a blocked absence, with one of its blockers. */
  private @Nullable Group group;

  private @Nullable Member blocker;
  private @Nullable Tally tally;
  private int unread;

  // While the filter runs.
  private @Nullable Member subject;
  private Use use = Use.TEST;
  private boolean accepted;

  Reading(
      Groups view,
      Reader owner,
      @Nullable Object key,
      @Nullable Object low,
      @Nullable Object high,
      @Nullable Object[] given) {
    this.view = view;
    this.owner = owner;
    this.key = key;
    this.rank = low;
    this.high = high;
    this.given = given;
  }

  /** Takes a value that the filter has let through. */
  public void accept(Object value) {
    accepted = true;
    if (use == Use.GATHER) {
      Objects.requireNonNull(tally).add(view.fold, value);
    } else if (use != Use.TEST) {
      Objects.requireNonNull(tally).follow(view.fold, value, use == Use.ADD);
    }
  }

  boolean isOf(
      Groups otherView,
      @Nullable Object otherKey,
      @Nullable Object low,
      @Nullable Object otherHigh,
      @Nullable Object[] otherGiven) {
    return view == otherView
        && Objects.equals(key, otherKey)
        && Objects.equals(rank, low)
        && Objects.equals(high, otherHigh)
        && Arrays.equals(given, otherGiven);
  }

  @Nullable Object value() {
    view.mend();
    unread = 0;
    if (blocker != null) {
      return false;
    }
    Group home = group;
    if (home == null) {
      home = view.group(key);
      home.readings = join(home.readings, view.nextPriority());
      group = home;
    }
    if (view.isReadWhole) {
      return home.whole();
    }
    if (tally == null || tally.summary == null) {
      Member found = compute(home);
      if (found != null) {
        return waitFor(found, home);
      }
    }
    return Objects.requireNonNull(tally).result(view.fold);
  }

  @Nullable Object valueOrUnknown() {
    try {
      return value();
    } catch (RuntimeException forTheReader) {
      return ViewValues.UNKNOWN;
    }
  }

  /** Hears of a member of its window. */
  void follow(Member member, boolean added) {
    // A binding may have changed what the filter makes of a member since it came.
    boolean repeatable = !view.filters || (!view.filterReads && (added || !member.hasVariables()));
    if (tally == null || member.failed || !repeatable || ++unread > PATIENCE) {
      lapse();
      return;
    }
    try {
      if (view.isAbsence) {
        if (blocks(member)) {
          lapse();
        }
      } else if (offer(member, added ? Use.ADD : Use.REMOVE)) {
        owner.hint();
      }
    } catch (RuntimeException forTheReader) {
      lapse();
    }
  }

  /** Stops following, and tells its reader. */
  void lapse() {
    release();
    owner.hint();
  }

  void release() {
    if (group != null) {
      group.readings = leave(group.readings);
      group.dropIfUnused();
    } else if (blocker != null) {
      blocker.blocked = leave(blocker.blocked);
    }
    group = null;
    blocker = null;
    tally = null;
    releaseReadings();
  }

  List<Match> members() {
    view.mend();
    Group home = view.find(key);
    List<Match> members = new ArrayList<>();
    for (Member member : home == null ? List.<Member>of() : home.within(rank, high)) {
      if (view.isAbsence ? blocks(member) : offer(member, Use.TEST)) {
        members.add(member);
      }
    }
    return members;
  }

  /** What its filter has read has changed. */
  @Override
  void hint() {
    view.reconsider(this);
  }

  @Override
  boolean holds(Node node) {
    return subject != null && subject.holds(node);
  }

  @Override
  boolean stays() {
    return owner.stays();
  }

  /** Makes the tally afresh; for an absence, returns a blocker instead if there is one. */
  private @Nullable Member compute(Group home) {
    Tally fresh = new Tally();
    tally = fresh;
    restart();
    boolean done = false;
    try {
      Member found = view.isAbsence ? home.find(home.members, rank, high, this::blocks) : null;
      if (found != null) {
        return found;
      }
      home.raiseErrors(rank, high);
      if (view.isAbsence) {
        fresh.start(view.fold);
      } else if (view.filters) {
        fresh.start(view.fold);
        home.within(rank, high).forEach(member -> offer(member, Use.GATHER));
      } else {
        home.sumUp(fresh, rank, high);
      }
      done = true;
      return null;
    } finally {
      tally = done ? fresh : null;
    }
  }

  private Boolean waitFor(Member found, Group home) {
    home.readings = leave(home.readings);
    group = null;
    found.blocked = join(found.blocked, view.nextPriority());
    blocker = found;
    return false;
  }

  private boolean blocks(Member member) {
    for (int i = 0; i < member.width(); i++) {
      if (owner.holds(member.node(i))) {
        return false;
      }
    }
    return offer(member, Use.TEST);
  }

  /** Passes a member through the filter; returns whether any value came out. */
  private boolean offer(Member member, Use purpose) {
    use = purpose;
    accepted = false;
    if (view.filters) {
      subject = member;
      view.filter(this, (Object[]) member.value, given);
      subject = null;
    } else {
      accept(member.value);
    }
    return accepted;
  }
}
