package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chr4j.runtime.engine.RuleId;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: a step of the derivation. It points to the premises that it used, its heads
 * first, and to those that it made. What is told from outside is made by a firing with no premises.
 */
public sealed class Firing permits ReadingFiring {

  /** What {@link Superseded} needs to know about it. */
  enum Kind {
    OTHER,
    /** It only makes one fact, and a head that is activated again would repeat it. */
    PROPAGATION,
    /** The same, where it is known to be the first firing on its heads. */
    FIRST_PROPAGATION,
    /**
     * The same, where one head is of its result's kind and the other belongs in {@link Sources}.
     */
    RELAXATION,
    /** Its kept head only consumes the other, by a rule that orders the facts with one key. */
    REPLACEMENT
  }

  static final RuleId ASSUMPTION = new RuleId(-2, "an assumption");
  static final RuleId INSERTION = new RuleId(-4, "an insertion");
  static final RuleId PERMANENT = new RuleId(-3, "a permanent goal");

  final RuleId rule;

  /** Its place in the order of all firings, or 0 if it is made outside the rules. */
  final long serial;

  /** The last premise that it made. */
  @Nullable Premise made;

  Kind kind = Kind.OTHER;
  short stratum;
  byte headCount;
  byte consumedCount;

  // Most firings have one or two premises, and there may be millions of them.
  private @Nullable Premise first;
  private @Nullable Premise second;
  private @Nullable List<Premise> more;

  /** If it is not also forgotten, the running call has undone it and may yet be rolled back. */
  private boolean undone;

  private boolean forgotten;

  Firing(RuleId rule, long serial) {
    this.rule = rule;
    this.serial = serial;
  }

  /** Notes a head that stays. */
  public void keep(Fact head) {
    headCount++;
    append(head);
    head.addUser(this);
  }

  /** Notes a head that goes. */
  public void consume(Fact head) {
    headCount++;
    consumedCount++;
    append(head);
    head.consumer = this;
  }

  /** Notes that all it will do is to make one fact, from heads that hold no terms. */
  public void markRepeatable(boolean firstVisit) {
    kind = firstVisit ? Kind.FIRST_PROPAGATION : Kind.PROPAGATION;
  }

  /** Does the same for a relaxation, of which it is enough to note one head. */
  public void markRelaxation() {
    kind = Kind.RELAXATION;
  }

  boolean isRepeatable() {
    return kind == Kind.FIRST_PROPAGATION || kind == Kind.PROPAGATION || kind == Kind.RELAXATION;
  }

  /** Gives a replacement another kept head. */
  void restOn(Fact head) {
    first = head;
  }

  void use(Premise premise) {
    if (premise.userCount == 0 || premise.user(premise.userCount - 1) != this) {
      append(premise);
      premise.addUser(this);
    }
  }

  int premiseCount() {
    if (more != null) {
      return 2 + more.size();
    }
    return first == null ? 0 : second == null ? 1 : 2;
  }

  Premise premise(int index) {
    return Objects.requireNonNull(
        index == 0 ? first : index == 1 ? second : Objects.requireNonNull(more).get(index - 2));
  }

  Fact head(int index) {
    return (Fact) premise(index);
  }

  void adopt(Premise premise) {
    // What is told from outside is found by other ways, if it can be taken back at all.
    if (serial != 0) {
      premise.sibling = made;
      made = premise;
    }
  }

  boolean stands() {
    return !undone;
  }

  boolean isForgotten() {
    return forgotten;
  }

  void setStanding(boolean standing) {
    undone = !standing;
  }

  /**
   * Gives back what it consumed and lets go of the graph, for a rollback, which restores the
   * stores.
   */
  void discard() {
    for (int i = 0; i < headCount; i++) {
      if (head(i).consumer == this) {
        head(i).consumer = null;
      }
    }
    forget();
  }

  /** Lets go of the graph, once the firing is undone for good. */
  void forget() {
    undone = true;
    forgotten = true;
    kind = Kind.OTHER;
    for (Premise premise = made; premise != null; ) {
      Premise next = premise.sibling;
      premise.forget();
      premise = next;
    }
    for (int i = 0; i < premiseCount(); i++) {
      if (i >= headCount || head(i).consumer != this) {
        premise(i).dropUser(this);
      }
    }
    made = null;
    first = null;
    second = null;
    more = null;
    headCount = 0;
  }

  private void append(Premise premise) {
    if (first == null) {
      first = premise;
    } else if (second == null) {
      second = premise;
    } else {
      if (more == null) {
        more = new ArrayList<>(2);
      }
      more.add(premise);
    }
  }
}
