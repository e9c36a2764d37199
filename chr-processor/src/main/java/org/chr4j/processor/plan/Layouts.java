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
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.store.HistoryNode;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.TrackedNode;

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
  private final Set<Symbol> compared = new HashSet<>();
  private final Set<Symbol> recorded = new HashSet<>();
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
      for (Step step : Steps.all(plan.match()).toList()) {
        if (analysis.mode() == Mode.PLAIN && step instanceof Remember history) {
          Set<Symbol> kinds = history.kind() == Remember.Kind.ABSORBED ? compared : recorded;
          plan.heads().forEach(head -> kinds.add(head.symbol()));
        }
      }
    }
  }

  /** Returns whether a loop can stand on one of its constraints while a body runs. */
  boolean isPinned(Symbol symbol) {
    return pinned.contains(symbol);
  }

  /** Returns the leanest class that its nodes can extend. */
  Class<? extends Node> nodeBase(Profile profile) {
    if (recorded.contains(profile.symbol())) {
      return HistoryNode.class;
    }
    boolean settles = indexes.of(profile.symbol()).stream().anyMatch(Index::isOfUnsettled);
    return profile.wakes() || settles ? TrackedNode.class : Node.class;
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
        && nodeBase(profile) == Node.class
        && !compared.contains(symbol)
        && !symbol.isInternal()
        && symbol.arity() > 0
        && symbol.parameters().stream().allMatch(parameter -> parameter.type().isInteger());
  }
}
