package org.chr4j.benchmarks.smchr;

import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.smchr.bounds.BoundsSatHandler;
import org.chr4j.benchmarks.smchr.leq.LeqSatHandler;
import org.chr4j.benchmarks.smchr.lt.LtSatHandler;
import org.chr4j.runtime.smchr.SatHandler;

/** Plain solvers in the style of the paper on SMCHR, without the devices of chr4j's library. */
enum Theory {
  BOUNDS,
  LT,
  LEQ;

  @Handler(modes = Mode.SAT)
  @RuleFile("bounds.chr")
  static final class Bounds {}

  @Handler(modes = Mode.SAT)
  @RuleFile("lt.chr")
  static final class Lt {}

  @Handler(modes = Mode.SAT)
  @RuleFile("leq.chr")
  static final class Leq {}

  SatHandler newHandler() {
    return switch (this) {
      case BOUNDS -> new BoundsSatHandler();
      case LT -> new LtSatHandler();
      case LEQ -> new LeqSatHandler();
    };
  }
}
