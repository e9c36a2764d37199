package org.chr4j.processor.optimise;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Layout;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.processor.plan.Usage;
import org.chr4j.runtime.store.Node;

/**
 * Keeps constraints whose arguments are all integers as rows of a table, which suits the cache.
 *
 * <p>A row has no history. It moves when others are added, so whatever holds on to one while a body
 * runs must find it again, and that is cheap only by a unique key. Among rows with one key, a
 * rollback seeks the place of each, which only a look-up that removes one at most has paid for.
 */
final class Rows implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    Usage usage = new Usage(program);
    Set<Symbol> needNodes = new HashSet<>();
    Set<Symbol> revisited = new HashSet<>();
    for (Plan plan : program.plans()) {
      if (plan.rule().walks()
          || plan.rule().proves()
          || plan.steps(MatchStep.Remember.class).findAny().isPresent()) {
        plan.heads().forEach(head -> needNodes.add(head.symbol()));
      }
      plan.steps(MatchStep.Race.class)
          .forEach(
              race ->
                  needNodes.addAll(
                      List.of(race.own().node().symbol(), race.rival().node().symbol())));
      if (!plan.occurrence().removesActive()
          || plan.steps(MatchStep.Evict.class).findAny().isPresent()) {
        plan.occurrence().partners().forEach(head -> revisited.add(head.symbol()));
      }
    }
    return program.mapStores(
        store ->
            needNodes.contains(store.symbol()) || !fitsRows(store, usage)
                ? store
                : store.withLayout(
                    layout(program, store, usage, revisited.contains(store.symbol()))));
  }

  private static boolean fitsRows(StorePlan store, Usage usage) {
    Symbol symbol = store.symbol();
    return store.isStored()
        && usage.nodeBase(symbol) == Node.class
        && !symbol.isInternal()
        && symbol.arity() > 0
        && usage.orderings(symbol).isEmpty()
        && (store.early().isEmpty() || store.is(StorePlan.Trait.BARE_WHEN_EARLY))
        && symbol.parameters().stream().allMatch(parameter -> parameter.type().isInteger());
  }

  private static Layout layout(
      ProgramPlan program, StorePlan store, Usage usage, boolean revisited) {
    Symbol symbol = store.symbol();
    List<Index> indexes = usage.indexes(symbol);
    boolean held = usage.isPinned(symbol) || !store.late().isEmpty();
    if (indexes.isEmpty()) {
      return held ? Layout.NODES : Layout.LISTED_ROWS;
    }
    List<Integer> key = indexes.get(0).positions();
    if (indexes.size() > 1
        || key.size() > 1
        || !indexes.get(0).isOfArguments()
        || usage.isScanned(symbol)) {
      return Layout.NODES;
    }
    if (program.analysis().contestsOf(symbol).stream()
        .anyMatch(contest -> contest.key().equals(key) && store.isKeptUniqueBy(contest))) {
      return Layout.UNIQUE_ROWS;
    }
    return held || revisited ? Layout.NODES : Layout.KEYED_ROWS;
  }
}
