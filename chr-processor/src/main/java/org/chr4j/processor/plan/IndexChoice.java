package org.chr4j.processor.plan;

import java.util.ArrayList;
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

  /** A look-up by some arguments, of which those that are not varying are constants. */
  private record Wish(Index index, List<Integer> varying) {}

  private final Analysis analysis;
  private final Set<Wish> wishes = new LinkedHashSet<>();
  private final Set<Symbol> unsettled = new HashSet<>();
  private final Set<Symbol> scanned = new HashSet<>();
  private final Set<Index> wanted = new HashSet<>();
  private final Map<Symbol, Set<Index>> chosen = new HashMap<>();
  private final Map<Wish, Index> granted = new HashMap<>();

  IndexChoice(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Grants the wishes so far. Until then every look-up scans. */
  void decide() {
    wishes.forEach(wish -> wanted.add(wish.index()));
    for (Wish wish : wishes) {
      Index index = narrow(wish);
      if (index != null) {
        granted.put(wish, index);
      } else {
        scanned.add(wish.index().symbol());
      }
    }
  }

  List<Index> of(Symbol symbol) {
    List<Index> indexes = new ArrayList<>(chosen.getOrDefault(symbol, Set.of()));
    if (unsettled.contains(symbol)) {
      indexes.add(new Index(symbol, List.of()));
    }
    return List.copyOf(indexes);
  }

  /** Returns whether some look-up has no index. */
  boolean isScanned(Symbol symbol) {
    return scanned.contains(symbol) || !analysis.rules().options().optimize();
  }

  Index ofUnsettled(Symbol symbol) {
    unsettled.add(symbol);
    return new Index(symbol, List.of());
  }

  /** Returns the index for a look-up on the known arguments, or null to scan the store. */
  @Nullable Index choose(Symbol symbol, Map<Integer, Expr> known) {
    List<Integer> varying =
        known.entrySet().stream()
            .filter(key -> !key.getValue().locals().isEmpty())
            .map(Map.Entry::getKey)
            .toList();
    Wish wish = new Wish(new Index(symbol, List.copyOf(known.keySet())), varying);
    wishes.add(wish);
    return granted.get(wish);
  }

  private @Nullable Index narrow(Wish wish) {
    Symbol symbol = wish.index().symbol();
    List<Integer> positions = wish.index().positions();
    // A constant rarely narrows enough to pay for a second index.
    if (!wish.varying().isEmpty() && wanted.contains(new Index(symbol, wish.varying()))) {
      positions = wish.varying();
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
