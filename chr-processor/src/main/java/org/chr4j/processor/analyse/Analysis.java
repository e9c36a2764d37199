package org.chr4j.processor.analyse;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Symbol;

/** The rules of a handler, with a profile for each kind of constraint. */
public record Analysis(RuleSet rules, Map<Symbol, Profile> profiles) {
  /** Analyses the rules; without {@code optimize}, every profile assumes the worst. */
  public static Analysis of(RuleSet checked, boolean optimize) {
    Map<Symbol, List<Occurrence>> occurrences = Occurrences.of(checked);
    Liveness liveness = new Liveness(occurrences, optimize);
    Watches watches = new Watches(checked, occurrences);
    Map<Symbol, List<List<Integer>>> keys = Keys.of(checked.rules());
    boolean plain = optimize && checked.mode() == Mode.PLAIN;
    // Adaptive mode also tries a stored constraint again when a deletion has undone its firings.
    Map<Symbol, List<Occurrence>> tried = new LinkedHashMap<>();
    for (Symbol symbol : occurrences.keySet()) {
      Liveness.Result live = liveness.of(symbol);
      tried.put(symbol, plain ? Deafness.mark(live) : live.occurrences());
    }
    boolean allDeaf =
        plain
            && tried.entrySet().stream()
                .filter(entry -> liveness.of(entry.getKey()).storedBefore() >= 0)
                .flatMap(entry -> entry.getValue().stream())
                .allMatch(
                    occurrence -> occurrence.deaf() || !occurrence.active().symbol().hasTerms());
    Map<Symbol, Profile> profiles = new LinkedHashMap<>();
    for (Symbol symbol : occurrences.keySet()) {
      Liveness.Result live = liveness.of(symbol);
      profiles.put(
          symbol,
          new Profile(
              symbol,
              Objects.requireNonNull(tried.get(symbol)),
              live.skipped(),
              live.storedBefore(),
              watches.of(symbol, optimize, allDeaf),
              keys.getOrDefault(symbol, List.of()),
              Keys.unique(live),
              watches.asks(symbol)));
    }
    // In the other modes a binding has a reason, and so needs its variable.
    return new Analysis(
        checked, Collections.unmodifiableMap(plain ? Outputs.introduce(profiles) : profiles));
  }

  public Profile profile(Symbol symbol) {
    return Objects.requireNonNull(profiles.get(symbol));
  }

  public Mode mode() {
    return rules.mode();
  }

  /** Returns whether constraints may be kept, told or replaced in ways that only rules can see. */
  public boolean reshapesStores() {
    return mode() == Mode.PLAIN && rules.options().optimize() && !rules.options().trace();
  }
}
