package org.chr4j.runtime.adaptive;

import java.util.Arrays;
import java.util.Objects;
import org.chr4j.runtime.engine.RuleId;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: a step of the derivation. It points to the premises that it used, its heads
 * first, and to those that it made. An assumption is a firing with a label and no premises.
 */
public final class Firing {

  /** What {@link Superseded} needs to know about it. */
  enum Kind {
    OTHER,
    /** It only makes one fact, and a head that is activated again would repeat it. */
    PROPAGATION,
    /** The same, where it is known to be the first firing on its heads. */
    FIRST_PROPAGATION,
    /** The same, where the best fact with its result's key can find its heads without a note. */
    SOURCED_PROPAGATION,
    /** Its kept head only consumes the other, by a rule that orders the facts with one key. */
    REPLACEMENT
  }

  static final RuleId ASSUMPTION = new RuleId(-2, "an assumption");
  static final RuleId PERMANENT = new RuleId(-3, "a permanent goal");

  final RuleId rule;

  /** Its place in the order of all firings, or an assumption's label. */
  final long serial;

  /** The last premise that it made. */
  @Nullable Premise made;

  Kind kind = Kind.OTHER;
  byte headCount;
  byte consumedCount;
  int premiseCount;

  // Most firings have one or two premises, and there may be millions of them.
  private @Nullable Premise first;
  private @Nullable Premise second;
  private Premise @Nullable [] more;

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

  /** Does the same, where {@link Fact#retrySources} would find one of the heads. */
  public void markSourced() {
    kind = Kind.SOURCED_PROPAGATION;
  }

  boolean isRepeatable() {
    return kind != Kind.OTHER && kind != Kind.REPLACEMENT;
  }

  /** Gives a replacement another kept head. */
  void restOn(Fact head) {
    first = head;
  }

  void use(Premise premise) {
    if (premise.userCount == 0 || premise.users[premise.userCount - 1] != this) {
      append(premise);
      premise.addUser(this);
    }
  }

  Premise premise(int index) {
    return Objects.requireNonNull(
        index == 0 ? first : index == 1 ? second : Objects.requireNonNull(more)[index - 2]);
  }

  Fact head(int index) {
    return (Fact) premise(index);
  }

  void adopt(Premise premise) {
    // What is permanent is never taken back, so it need not be found from here.
    if (rule != PERMANENT) {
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
    for (int i = 0; i < premiseCount; i++) {
      premise(i).hasForgottenUsers = true;
    }
    made = null;
    first = null;
    second = null;
    more = null;
    headCount = 0;
    premiseCount = 0;
  }

  private void append(Premise premise) {
    int index = premiseCount++;
    if (index == 0) {
      first = premise;
    } else if (index == 1) {
      second = premise;
    } else {
      if (more == null) {
        more = new Premise[2];
      } else if (index - 2 == more.length) {
        more = Arrays.copyOf(more, 2 * more.length);
      }
      more[index - 2] = premise;
    }
  }
}
