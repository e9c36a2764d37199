package org.chr4j.processor.optimise;

import org.chr4j.processor.plan.ProgramPlan;

/**
 * Takes a plan to one that gives the same answers sooner. It is sound with any other switched off.
 */
interface Pass {
  ProgramPlan apply(ProgramPlan program);

  /**
   * Returns whether a trace would still show each constraint, try and firing that the semantics
   * has.
   */
  default boolean keepsTrace() {
    return false;
  }

  default String name() {
    return getClass().getSimpleName();
  }
}
