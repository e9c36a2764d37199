package org.chr4j.runtime.view;

import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.store.Chains;
import org.chr4j.runtime.store.HashSlots;
import org.chr4j.runtime.store.Hashing;
import org.chr4j.runtime.store.Node;
import org.jspecify.annotations.Nullable;

/**
 * The instances of one rule that reads views. Running it as a task tries again, oldest first, those
 * whose values have changed; an adaptive engine takes them one by one instead.
 */
public final class Instances extends Watcher {
  /** Tries the rule on the heads of an instance. */
  public interface Matcher {
    /** Returns a {@link org.chr4j.runtime.engine.Signal}. */
    int match(Instance instance, int depth);
  }

  final Matcher matcher;
  final int stratum;

  final boolean restsOnBindings;

  private final HashSlots<Instance> byHeads = new HashSlots<>();
  private final PriorityQueue<Instance> hinted = new PriorityQueue<>(Match.OLDEST_FIRST);
  private int sweepAt = Chains.FEW;

  private final Task rest =
      new Task() {
        @Override
        public boolean run(Engine engine) {
          return retryChanged(0);
        }
      };

  /**
   * Makes the instances of a rule, whose stratum is 0 in plain mode.
   *
   * @param restsOnBindings whether an instance counts as changed when a variable in it is bound
   */
  public Instances(Views context, int stratum, boolean restsOnBindings, Matcher matcher) {
    super(context);
    this.stratum = stratum;
    this.restsOnBindings = restsOnBindings;
    this.matcher = matcher;
  }

  /** Returns its rule's stratum. */
  public int stratum() {
    return stratum;
  }

  /** Starts a try of the rule on its only head. */
  public Instance visit(ViewedNode head) {
    Match match = head.alone;
    while (match != null && !(match instanceof Instance known && known.rule == this)) {
      match = match.nextAlone;
    }
    if (match == null) {
      match = new Instance(this, head, null);
      match.attach();
    }
    ((Instance) match).visit();
    return (Instance) match;
  }

  /** Starts a try of the rule on its heads. */
  public Instance visit(ViewedNode... heads) {
    Instance instance = byHeads.get(hashOf(heads.length, head -> heads[head]));
    while (instance != null && !hasHeads(instance, heads)) {
      instance = instance.sameHash;
    }
    if (instance == null) {
      instance = new Instance(this, heads[0], heads);
      instance.attach();
      add(instance);
    }
    instance.visit();
    return instance;
  }

  /** Makes a saved instance again, and has it read its values. The caller keeps it from firing. */
  public Instance prime(ViewedNode[] heads) {
    Instance instance = heads.length == 1 ? visit(heads[0]) : visit(heads);
    instance.retry(0);
    return instance;
  }

  /** Tries the instances whose values have changed; returns false if the stack is unwinding. */
  public boolean retryChanged(int depth) {
    Engine engine = context.engine;
    if (dirty && depth > Engine.MAX_DEPTH) {
      return engine.suspend(rest);
    }
    for (Instance instance; (instance = nextChanged()) != null; ) {
      if (!instance.retry(depth + 2)) {
        return engine.suspend(rest);
      }
    }
    return true;
  }

  /** Returns the oldest instance that has not been told of a change in what it read, or null. */
  public @Nullable Instance nextChanged() {
    if (!dirty) {
      return null;
    }
    mendInputs();
    for (Instance instance; (instance = hinted.poll()) != null; ) {
      instance.hinted = false;
      if (isWanted(instance) && (instance.isOutOfDate() || instance.forced)) {
        instance.trail(instance.forced ? instance::outdate : instance::hint);
        instance.forced = false;
        return instance;
      }
    }
    dirty = false;
    return null;
  }

  void reconsider(Instance instance) {
    // Rollbacks alone would fill the queue with instances that are gone for good.
    if (hinted.size() > sweepAt) {
      hinted.forEach(other -> other.hinted = isWanted(other));
      hinted.removeIf(other -> !other.hinted);
      sweepAt = 2 * hinted.size() + Chains.FEW;
    }
    hinted.add(instance);
    markDirty();
  }

  void add(Instance instance) {
    instance.sameHash = byHeads.put(hashOf(instance.width(), instance::node), instance);
  }

  void remove(Instance instance) {
    if (instance.links != null) {
      int hash = hashOf(instance.width(), instance::node);
      Instance before = Objects.requireNonNull(byHeads.get(hash));
      if (before == instance) {
        byHeads.put(hash, instance.sameHash);
        return;
      }
      while (before.sameHash != instance) {
        before = Objects.requireNonNull(before.sameHash);
      }
      before.sameHash = instance.sameHash;
    }
  }

  private static boolean isWanted(Instance instance) {
    return instance.isStored() || instance.firings != null;
  }

  private static int hashOf(int width, IntFunction<Node> heads) {
    int hash = 0;
    for (int i = 0; i < width; i++) {
      hash = Hashing.combine(hash, Hashing.of(heads.apply(i).id));
    }
    return Hashing.finish(hash);
  }

  private static boolean hasHeads(Instance instance, ViewedNode[] heads) {
    for (int i = 0; i < heads.length; i++) {
      if (instance.node(i) != heads[i]) {
        return false;
      }
    }
    return true;
  }
}
