package org.chr4j.runtime.engine;

import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * Passes what the engine reports to two traced handlers that share it. Generated code reports its
 * own rules straight to its own observer, never through here.
 */
record ObserverPair(Observer first, Observer second) implements Observer {
  @Override
  public void woken(Node node) {
    first.woken(node);
    second.woken(node);
  }

  @Override
  public void bound(Var variable) {
    first.bound(variable);
    second.bound(variable);
  }

  @Override
  public void failed(RuleId rule) {
    first.failed(rule);
    second.failed(rule);
  }

  @Override
  public void undone() {
    first.undone();
    second.undone();
  }

  @Override
  public void activated(ConstraintStore<?> store, Node node) {
    throw new IllegalStateException("a rule reports to its own handler's observer");
  }

  @Override
  public void tried(RuleId rule) {
    throw new IllegalStateException("a rule reports to its own handler's observer");
  }

  @Override
  public long fired(RuleId rule, Node... heads) {
    throw new IllegalStateException("a rule reports to its own handler's observer");
  }

  @Override
  public void removed(Node node) {
    throw new IllegalStateException("a rule reports to its own handler's observer");
  }

  @Override
  public void told(long firing, @Nullable Object origin) {
    throw new IllegalStateException("a rule reports to its own handler's observer");
  }
}
