package org.chr4j.runtime.view;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.engine.Signal;
import org.jspecify.annotations.Nullable;

/**
 * Constraints that fill the heads of a rule which reads views, with what it read at its last try.
 * While one of them is gone it waits in that node's list alone, in case a rollback brings it back.
 */
public final class Instance extends Match {
  /**
   * In adaptive mode, the firings that rest on what it read. They outlast the heads they consume.
   */
  public @Nullable Object firings;

  /** In adaptive mode, whether it is on the agenda. */
  public boolean queued;

  final Instances rule;
  @Nullable Instance sameHash;
  boolean hinted;

  /** Whether it counts as changed, whatever it would read. */
  boolean forced;

  private boolean parked;
  private @Nullable Memo memo;

  Instance(Instances rule, ViewedNode first, ViewedNode @Nullable [] all) {
    super(first, all);
    this.rule = rule;
  }

  /** Returns the start of its history in plain mode. */
  public Memo memo() {
    if (memo == null) {
      memo = new Memo(this, null, null, false);
    }
    return memo;
  }

  /** Returns the instances of its rule. */
  public Instances rule() {
    return rule;
  }

  /** Returns the instances whose first head is a stored node, and whose others are stored too. */
  public static List<Instance> ledBy(ViewedNode node) {
    List<Match> matches = new ArrayList<>();
    for (Match match = node.alone; match != null; match = match.nextAlone) {
      matches.add(match);
    }
    for (Link link = node.joined; link != null; link = link.next) {
      matches.add(link.match);
    }
    List<Instance> instances = new ArrayList<>();
    for (Match match : matches) {
      if (match instanceof Instance instance && instance.first == node && instance.isStored()) {
        instances.add(instance);
      }
    }
    return instances;
  }

  /** Returns whether all its heads are stored. */
  public boolean isStored() {
    return !parked;
  }

  /** Returns its rule's stratum. */
  public int stratum() {
    return rule.stratum;
  }

  /** Tries the rule on its heads; returns false if the stack is unwinding. */
  public boolean retry(int depth) {
    return parked || rule.matcher.match(this, depth) != Signal.UNWIND;
  }

  /** Has it count as changed, as a variable that it has read is now bound. */
  public void outdate() {
    forced = true;
    hint();
  }

  /** Stops it hearing news, if it neither has its heads nor has fired. */
  public void releaseIfSpent() {
    if (parked && firings == null) {
      releaseReadings();
    }
  }

  @Override
  void hint() {
    if (!hinted) {
      hinted = true;
      rule.reconsider(this);
    }
  }

  @Override
  boolean lose(ViewedNode node) {
    if (!parked) {
      parked = true;
      rule.remove(this);
    }
    detach(node);
    releaseIfSpent();
    return true;
  }

  @Override
  boolean rebind(ViewedNode node) {
    // A firing has the engine watch the variables, as that must go on when its heads are consumed.
    if (firings == null) {
      releaseReadings();
      forced |= rule.restsOnBindings;
      hint();
    }
    return true;
  }

  @Override
  void regain(ViewedNode node) {
    for (int i = 0; i < width(); i++) {
      if (node(i) != node && !node(i).alive) {
        detach(node(i));
        return;
      }
    }
    parked = false;
    if (links != null) {
      attach();
      rule.add(this);
    }
    hint();
  }

  /** Starts a try. */
  void visit() {
    Seen before = seen;
    restart();
    trail(
        new Runnable() {
          private @Nullable Seen other = before;

          @Override
          public void run() {
            Seen present = seen;
            releaseReadings();
            seen = other;
            other = present;
            hint();
          }
        });
  }

  /**
   * Has a change exchanged with its other side, if a rollback can return to a time with its heads.
   */
  void trail(Runnable exchange) {
    long age = 0;
    for (int i = 0; i < width(); i++) {
      age = Math.max(age, node(i).id);
    }
    rule.context.engine.trail.onFlip(age, exchange);
  }
}
