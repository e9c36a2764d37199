package org.chr4j.processor.optimise;

import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;

/**
 * Leaves out of each store what no rule uses: removal, a tidy list, even the class of its nodes.
 * That is sound where only rules and rollbacks change a store; a deletion or a backjump can remove
 * anything.
 */
final class LeanStores implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapStores(
        store ->
            store.isStored() || store.is(StorePlan.Trait.BARE_WHEN_EARLY)
                ? store.with(StorePlan.Trait.LEAN)
                : store);
  }
}
