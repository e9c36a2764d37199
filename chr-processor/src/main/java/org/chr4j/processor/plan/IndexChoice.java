package org.chr4j.processor.plan;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Symbol;
import org.jspecify.annotations.Nullable;

/** Chooses indexes. Each costs time whenever a constraint comes or goes, so look-ups share them. */
final class IndexChoice {
  private static final int MOST_PER_CONSTRAINT = 8;

  private final Analysis analysis;
  private final Set<Index> wanted = new HashSet<>();
  private final Map<Symbol, Set<Index>> chosen = new HashMap<>();
  private boolean decided;

  IndexChoice(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Ends the round in which wishes are only noted. */
  void decide() {
    decided = true;
  }

  List<Index> of(Symbol symbol) {
    return List.copyOf(chosen.getOrDefault(symbol, Set.of()));
  }

  /** Returns the index for a look-up on the known arguments, or null to scan the store. */
  @Nullable Index choose(Symbol symbol, Map<Integer, Expr> known) {
    List<Integer> positions = List.copyOf(known.keySet());
    if (!decided) {
      wanted.add(new Index(symbol, positions));
      return null;
    }
    // A constant rarely narrows enough to pay for a second index.
    List<Integer> varying =
        known.entrySet().stream()
            .filter(key -> !key.getValue().locals().isEmpty())
            .map(Map.Entry::getKey)
            .toList();
    if (!varying.isEmpty() && wanted.contains(new Index(symbol, varying))) {
      positions = varying;
    }
    for (List<Integer> key : analysis.profile(symbol).keys()) {
      if (positions.containsAll(key)) {
        positions = key;
      }
    }
    return positions.isEmpty() || !analysis.profile(symbol).isStored()
        ? null
        : share(new Index(symbol, positions));
  }

  private @Nullable Index share(Index index) {
    Set<Index> existing = chosen.computeIfAbsent(index.symbol(), key -> new LinkedHashSet<>());
    if (existing.size() < MOST_PER_CONSTRAINT) {
      existing.add(index);
    }
    return existing.stream()
        .filter(other -> index.positions().containsAll(other.positions()))
        .max(Comparator.comparingInt(other -> other.positions().size()))
        .orElse(null);
  }
}
