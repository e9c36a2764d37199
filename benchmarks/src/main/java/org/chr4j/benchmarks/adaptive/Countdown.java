package org.chr4j.benchmarks.adaptive;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Each call sets off ten firings that have nothing to do with any other call's. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@Constraint("start(int group)")
@Constraint("tick(int group, int left)")
@Rule("tick(G, N) \\ tick(G, N) <=> true")
@Rule("start(G) <=> tick(G, 10)")
@Rule("tick(G, N) ==> N > 1 | tick(G, N - 1)")
public final class Countdown {
  /** How many constraints a call leaves in the store. */
  static final int TICKS = 10;

  private Countdown() {}
}
