package org.chr4j.runtime.store;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The propagation rules that have fired on a node together with older ones. Keeping each instance
 * with its youngest head bounds a history by the nodes before it, and lets it die with that node.
 *
 * <p>The {@code isFirstFiring} methods are for rules with no passive or negated head. There the
 * youngest head finds every instance, so if no head can wake, ages decide and nothing is recorded.
 */
public final class History extends TupleLog {
  private static final int POSITION_BITS = 6;
  private static final int[] NO_POSITIONS = {};

  /**
   * A firing: the rule's index, the ids of its heads, and the positions in the lists that it walks.
   */
  public interface Firings {
    /** Takes one. */
    void accept(int rule, long[] heads, int[] positions);
  }

  private History() {}

  /** Passes on the firings whose youngest head is a node, given how many heads each rule has. */
  public static void forEach(HistoryNode node, IntUnaryOperator headCounts, Firings action) {
    for (int bits = node.firedAlone; bits != 0; bits &= bits - 1) {
      action.accept(Integer.numberOfTrailingZeros(bits), new long[] {node.id}, NO_POSITIONS);
    }
    if (node.history != null) {
      node.history.forEachPresent(
          (numbers, tag) -> {
            int rule = tag >>> POSITION_BITS;
            int youngest = tag & ((1 << POSITION_BITS) - 1);
            long[] heads = new long[headCounts.applyAsInt(rule)];
            int[] positions = new int[numbers.length + 1 - heads.length];
            Arrays.setAll(positions, i -> (int) numbers[i]);
            Arrays.setAll(
                heads,
                i ->
                    node.id
                        - (i == youngest
                            ? 0
                            : numbers[positions.length + (i < youngest ? i : i - 1)]));
            action.accept(rule, heads, positions);
          });
    }
  }

  /**
   * Notes a saved firing where {@code isFirstFiring} will look for it, and not {@code addIfNew}.
   */
  public static void admitSaved(int rule, HistoryNode... heads) {
    if (heads.length == 1) {
      isFirstFiring(rule, heads[0]);
    } else if (heads.length == 2) {
      isFirstFiring(rule, heads[0], heads[0], heads[1]);
    } else {
      isFirstFiring(rule, heads[0], heads);
    }
  }

  /** Returns whether a rule may fire on its one head, and notes that it has. */
  public static boolean isFirstFiring(int rule, HistoryNode head) {
    if (!head.wakes) {
      return true;
    }
    if (rule < Integer.SIZE) {
      return admitByBit(head, 1 << rule);
    }
    History history = of(head);
    history.draft(tag(rule, 0), 0);
    return history.add(head, isFirstVisit(head));
  }

  /** Returns whether a rule may fire on two heads, one of them active, and notes that it has. */
  public static boolean isFirstFiring(
      int rule, HistoryNode active, HistoryNode first, HistoryNode second) {
    HistoryNode youngest = first.id > second.id ? first : second;
    if (!first.wakes && !second.wakes) {
      return youngest == active;
    }
    History history = of(youngest);
    history.draftOne(tag(rule, youngest == first ? 0 : 1), Math.abs(first.id - second.id));
    return history.add(youngest, youngest == active && isFirstVisit(active));
  }

  /** Returns whether a rule may fire on its heads, one of them active, and notes that it has. */
  public static boolean isFirstFiring(int rule, HistoryNode active, HistoryNode... heads) {
    HistoryNode youngest = heads[youngest(heads)];
    for (HistoryNode head : heads) {
      if (head.wakes) {
        return drafted(rule, NO_POSITIONS, heads)
            .add(youngest, youngest == active && isFirstVisit(active));
      }
    }
    return youngest == active;
  }

  /** Returns whether a rule has not yet fired on its heads, and notes that it has. */
  public static boolean addIfNew(int rule, HistoryNode... heads) {
    return drafted(rule, NO_POSITIONS, heads).add(heads[youngest(heads)], false);
  }

  /** Does the same for the elements at the given positions of the lists that the rule walks. */
  public static boolean addIfNew(int rule, int[] positions, HistoryNode... heads) {
    return drafted(rule, positions, heads).add(heads[youngest(heads)], false);
  }

  /** Returns whether a rule has fired on its heads, and notes nothing. */
  public static boolean contains(int rule, HistoryNode... heads) {
    History history = drafted(rule, NO_POSITIONS, heads);
    int offset = history.find();
    return offset >= 0 && history.isPresent(offset);
  }

  /** Lets a rule fire again on the heads. */
  public static void forget(int rule, HistoryNode... heads) {
    forget(rule, NO_POSITIONS, heads);
  }

  /** Lets a rule fire again on the heads and the elements at the given positions. */
  public static void forget(int rule, int[] positions, HistoryNode... heads) {
    HistoryNode youngest = heads[youngest(heads)];
    if (youngest.history != null) {
      History history = drafted(rule, positions, heads);
      int offset = history.find();
      if (offset >= 0 && history.isPresent(offset)) {
        history.change(youngest, offset);
      }
    }
  }

  private static boolean admitByBit(HistoryNode head, int bit) {
    if ((head.firedAlone & bit) != 0) {
      return false;
    }
    head.firedAlone |= bit;
    Trail trail = head.store.trail;
    if (head.id < trail.boundary) {
      trail.record(new BitToggle(head, bit));
    }
    return true;
  }

  /** Only a wake-up or backtracking can bring an active node to the same instance twice. */
  private static boolean isFirstVisit(HistoryNode active) {
    Trail trail = active.store.trail;
    return !trail.hasWokenSince(active) && active.id > trail.boundary;
  }

  private static History of(HistoryNode node) {
    if (node.history == null) {
      node.history = new History();
    }
    return node.history;
  }

  private static History drafted(int rule, int[] positions, HistoryNode[] heads) {
    int youngest = youngest(heads);
    History history = of(heads[youngest]);
    history.draft(tag(rule, youngest), heads.length - 1 + positions.length);
    for (int position : positions) {
      history.append(position);
    }
    for (int i = 0; i < heads.length - 1; i++) {
      history.append(heads[youngest].id - heads[i < youngest ? i : i + 1].id);
    }
    return history;
  }

  private static int youngest(HistoryNode[] heads) {
    int youngest = 0;
    for (int i = 1; i < heads.length; i++) {
      if (heads[i].id > heads[youngest].id) {
        youngest = i;
      }
    }
    return youngest;
  }

  private static int tag(int rule, int position) {
    return rule << POSITION_BITS | position;
  }

  private boolean add(HistoryNode owner, boolean knownNew) {
    int offset = knownNew ? -1 : find();
    if (offset < 0) {
      offset = keep();
    } else if (isPresent(offset)) {
      return false;
    }
    change(owner, offset);
    return true;
  }

  private void change(HistoryNode owner, int offset) {
    toggle(offset);
    Trail trail = owner.store.trail;
    if (owner.id < trail.boundary) {
      trail.record(new Toggle(owner.id, offset));
    }
  }

  private final class Toggle extends Change {
    private final long ownerAge;
    private final int offset;

    Toggle(long ownerAge, int offset) {
      this.ownerAge = ownerAge;
      this.offset = offset;
    }

    @Override
    long subjectAge() {
      return ownerAge;
    }

    @Override
    void flip() {
      toggle(offset);
    }
  }

  private static final class BitToggle extends Change {
    private final HistoryNode node;
    private final int bit;

    BitToggle(HistoryNode node, int bit) {
      this.node = node;
      this.bit = bit;
    }

    @Override
    long subjectAge() {
      return node.id;
    }

    @Override
    void flip() {
      node.firedAlone ^= bit;
    }
  }
}
