package org.chr4j.processor.plan;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.analyse.Profile;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;

/**
 * Chooses the constraints that are kept as rows.
 *
 * <p>A row has only integers, and so no history. It moves when others are added, so whatever holds
 * on to one while a body runs must find it again, and that is cheap only by a unique key. Among
 * rows with one key, a rollback seeks the place of each, which only a look-up that removes one at
 * most has paid for.
 */
final class Layouts {
  private final Analysis analysis;
  private final IndexChoice indexes;
  private final Set<Symbol> remembered = new HashSet<>();
  private final Set<Symbol> pinned = new HashSet<>();
  private final Set<Symbol> revisited = new HashSet<>();

  Layouts(Analysis analysis, IndexChoice indexes, Collection<Plan> plans) {
    this.analysis = analysis;
    this.indexes = indexes;
    for (Plan plan : plans) {
      Occurrence occurrence = plan.occurrence();
      List<Symbol> partners = occurrence.partners().stream().map(Head::symbol).toList();
      if (occurrence.needsNode()) {
        pinned.addAll(partners);
      }
      if (!occurrence.removesActive()) {
        revisited.addAll(partners);
      }
      if (analysis.mode() == Mode.PLAIN
          && Steps.all(plan.match()).anyMatch(Remember.class::isInstance)) {
        plan.heads().forEach(head -> remembered.add(head.symbol()));
      }
    }
  }

  /** Returns whether a loop can stand on one of its constraints while a body runs. */
  boolean isPinned(Symbol symbol) {
    return pinned.contains(symbol);
  }

  /** Returns whether its nodes can wake or keep a history. */
  boolean isTracked(Profile profile) {
    return profile.wakes()
        || remembered.contains(profile.symbol())
        || indexes.of(profile.symbol()).stream().anyMatch(Index::isOfUnsettled);
  }

  Layout of(Profile profile) {
    Symbol symbol = profile.symbol();
    if (!fitsRows(profile)) {
      return Layout.NODES;
    }
    List<Index> all = indexes.of(symbol);
    boolean held = pinned.contains(symbol) || !profile.late().isEmpty();
    if (all.isEmpty()) {
      return held ? Layout.NODES : Layout.LISTED_ROWS;
    }
    List<Integer> key = all.get(0).positions();
    if (all.size() > 1 || key.size() > 1 || indexes.isScanned(symbol)) {
      return Layout.NODES;
    }
    if (profile.uniqueKeys().contains(key)) {
      return Layout.UNIQUE_ROWS;
    }
    return held || revisited.contains(symbol) ? Layout.NODES : Layout.KEYED_ROWS;
  }

  private boolean fitsRows(Profile profile) {
    Symbol symbol = profile.symbol();
    return analysis.reshapesStores()
        && profile.isStored()
        && !isTracked(profile)
        && !symbol.isInternal()
        && symbol.arity() > 0
        && symbol.parameters().stream().allMatch(parameter -> parameter.type().isInteger());
  }
}
