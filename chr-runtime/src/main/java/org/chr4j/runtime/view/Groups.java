package org.chr4j.runtime.view;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.IntStream;
import org.chr4j.runtime.store.HashSlots;
import org.chr4j.runtime.store.Hashing;
import org.jspecify.annotations.Nullable;

/**
 * A view: the matches of one aggregate or absence, grouped by key. A generated subclass finds and
 * evaluates them. A match goes as soon as one of its nodes does, and new ones are found when it is
 * next read.
 */
public abstract class Groups extends Watcher {
  /** Flags for the constructor: a bound is there, or excludes its own value. */
  public static final int BOUNDED = 1;

  /** See {@link #BOUNDED}. */
  public static final int STRICTLY_ABOVE = 2;

  /** See {@link #BOUNDED}. */
  public static final int STRICTLY_BELOW = 4;

  /** A flag for the constructor: {@link #filter} is overridden. */
  public static final int FILTERED = 8;

  /** A flag for the constructor: the filter reads other views. */
  public static final int FILTER_READS = 16;

  private static final Object[] NOTHING_GIVEN = {};

  final String text;
  final Fold fold;
  final boolean isAbsence;
  final boolean filters;
  final boolean filterReads;
  final boolean isReadWhole;
  private final int flags;
  private final HashSlots<Group> groups = new HashSlots<>();
  private final Newcomers newcomers = new Newcomers();
  private final Deque<Member> members = new ArrayDeque<>();
  private final Deque<Reading> readings = new ArrayDeque<>();
  private final Deque<Group> changed = new ArrayDeque<>();

  // Of the member that is being evaluated.
  private @Nullable Object key = ViewValues.UNKNOWN;
  private @Nullable Object rank;

  protected Groups(Views context, String text, Fold fold, int flags) {
    super(context);
    this.text = text;
    this.fold = fold;
    this.flags = flags;
    this.isAbsence = fold instanceof Fold.Absence;
    this.filters = (flags & FILTERED) != 0;
    this.filterReads = (flags & FILTER_READS) != 0;
    this.isReadWhole = flags == 0 && !isAbsence;
  }

  /** Calls {@link #found} for the matches that a node is part of, in a view of several heads. */
  protected void join(ViewedNode node) {
    admit(new Member(this, node, null));
  }

  /** Tests a match, and calls {@link #key}, {@link #rank} and {@link #add} for what it gives. */
  protected abstract void evaluate(Match match);

  /** Has a reading accept what it makes of a member's values, given those of its reader. */
  protected void filter(Reading reading, @Nullable Object[] own, @Nullable Object[] given) {}

  /** Takes in a match, if the node that is being joined is the last of its nodes to have come. */
  public final void found(ViewedNode newcomer, ViewedNode... nodes) {
    for (ViewedNode node : nodes) {
      if (node.since > newcomer.since) {
        return;
      }
    }
    admit(new Member(this, nodes[0], nodes));
  }

  /** Sets the key of the next value. From here on an error concerns only that key's readers. */
  public final void key(@Nullable Object value) {
    key = value;
    rank = null;
  }

  /** Sets the rank of the next value. */
  public final void rank(Object value) {
    rank = value;
  }

  /** Puts a value of a match in its group. */
  public final void add(Reader match, Object value) {
    enter((Member) match, value, false);
  }

  /**
   * Returns the value for a key, in a window whose null bounds are open, or null if it has none.
   */
  public final @Nullable Object read(
      Reader reader,
      @Nullable Object ofKey,
      @Nullable Object low,
      @Nullable Object high,
      @Nullable Object @Nullable [] values) {
    @Nullable Object[] given = values == null ? NOTHING_GIVEN : values;
    Reading reading = reader.reusable(this, ofKey, low, high, given);
    if (reading == null) {
      reading = new Reading(this, reader, ofKey, low, high, given);
    }
    reading.inUse = true;
    Object value = ViewValues.UNKNOWN;
    try {
      value = reading.value();
      return value;
    } finally {
      if (reader.notes()) {
        reader.seen = new Reader.Seen(reading, value, reader.seen);
      }
      if (!reader.stays()) {
        reading.release();
      }
    }
  }

  /** Returns the value of no members, for a reader that none could match. */
  public final @Nullable Object readNothing() {
    return fold.result(fold.empty(), 0);
  }

  /** Brings the groups up to date, and hints their readers. If it throws, it can be tried again. */
  final void mend() {
    if (!dirty) {
      return;
    }
    mendInputs();
    for (Member member; (member = members.peek()) != null; members.remove()) {
      if (!member.dropped) {
        member.leaveGroups();
        member.restart();
        evaluateSafely(member);
      }
      member.hinted = false;
    }
    for (ViewedNode node; (node = newcomers.peek()) != null; newcomers.remove()) {
      try {
        join(node);
      } catch (RuntimeException | Error unfinished) {
        Source.tell(node, (match, own) -> !isFoundBy(match, own) || match.lose(own));
        throw unfinished;
      }
    }
    for (Reading reading; (reading = readings.poll()) != null; ) {
      reading.lapse();
    }
    for (Group group; (group = changed.poll()) != null; ) {
      group.settle();
    }
    dirty = false;
  }

  void expect(ViewedNode node) {
    newcomers.add(node);
    markDirty();
  }

  void reconsider(Member member) {
    members.add(member);
    markDirty();
  }

  void reconsider(Reading reading) {
    readings.add(reading);
    markDirty();
  }

  void reconsider(Group group) {
    changed.add(group);
    markDirty();
  }

  @Nullable Group find(@Nullable Object ofKey) {
    Group group = groups.get(hashOf(ofKey));
    while (group != null && !Objects.equals(group.key, ofKey)) {
      group = group.sameHash;
    }
    return group;
  }

  Group group(@Nullable Object ofKey) {
    Group group = find(ofKey);
    if (group == null) {
      group = new Group(this, ofKey, hashOf(ofKey));
      group.sameHash = groups.put(group.hash, group);
    }
    return group;
  }

  void drop(Group group) {
    Group before = groups.get(group.hash);
    if (before == group) {
      groups.put(group.hash, group.sameHash);
    }
    for (; before != null && before != group; before = before.sameHash) {
      if (before.sameHash == group) {
        before.sameHash = group.sameHash;
      }
    }
  }

  int nextPriority() {
    return context.nextPriority();
  }

  boolean isWithin(Object value, @Nullable Object low, @Nullable Object high) {
    return isAbove(value, low) && isBelow(value, high);
  }

  boolean isAbove(@Nullable Object value, @Nullable Object low) {
    return low == null || precedes(low, Objects.requireNonNull(value), STRICTLY_ABOVE);
  }

  boolean isBelow(@Nullable Object value, @Nullable Object high) {
    return high == null || precedes(Objects.requireNonNull(value), high, STRICTLY_BELOW);
  }

  private boolean precedes(Object a, Object b, int strictness) {
    return ViewValues.compareRanks(a, b) < ((flags & strictness) == 0 ? 1 : 0);
  }

  private static int hashOf(@Nullable Object key) {
    return Hashing.finish(Hashing.of(key));
  }

  private boolean isFoundBy(Match match, ViewedNode node) {
    return match instanceof Member member
        && member.view == this
        && IntStream.range(0, match.width()).allMatch(i -> match.node(i).since <= node.since);
  }

  private void admit(Member member) {
    member.attach();
    evaluateSafely(member);
  }

  private void evaluateSafely(Member member) {
    key = ViewValues.UNKNOWN;
    try {
      evaluate(member);
    } catch (RuntimeException error) {
      if (key == ViewValues.UNKNOWN) {
        throw error;
      }
      enter(member, error, true);
    }
  }

  private void enter(Member match, Object value, boolean failed) {
    Member member = match.group == null ? match : new Member(match);
    member.rank = rank;
    member.value = value;
    member.failed = failed;
    group(key).add(member);
  }
}
