package org.chr4j.runtime.sat;

/** Two theories in one search. The second works only at fixed points of the first. */
record Layered(Theory first, Theory second) implements Theory {
  @Override
  public boolean propagate() {
    return first.propagate() || second.propagate();
  }

  @Override
  public void explain(int literal, IntList reason) {
    first.explain(literal, reason);
  }

  @Override
  public int decide() {
    return first.decide();
  }

  @Override
  public int finish() {
    return second.finish();
  }

  @Override
  public void openLevel() {
    first.openLevel();
    second.openLevel();
  }

  @Override
  public void backtrack(int level) {
    first.backtrack(level);
    second.backtrack(level);
  }

  @Override
  public boolean shouldStop() {
    return first.shouldStop() || second.shouldStop();
  }

  @Override
  public void learned() {
    first.learned();
    second.learned();
  }
}
