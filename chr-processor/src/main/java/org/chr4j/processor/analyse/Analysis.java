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
    // The other modes record each firing, and adaptive mode retries what a deletion has undone.
    boolean plain = optimize && checked.mode() == Mode.PLAIN;
    Map<Symbol, Liveness.Result> tried = new LinkedHashMap<>();
    for (Symbol symbol : occurrences.keySet()) {
      Liveness.Result live = liveness.of(symbol);
      tried.put(symbol, plain ? Deafness.mark(Fusion.of(live)) : live);
    }
    boolean allDeaf = plain && Deafness.isTotal(tried.values());
    Map<Symbol, Profile> profiles = new LinkedHashMap<>();
    tried.forEach(
        (symbol, live) ->
            profiles.put(
                symbol,
                new Profile(
                    symbol,
                    live.occurrences(),
                    live.skipped(),
                    live.storedBefore(),
                    watches.of(symbol, optimize, allDeaf),
                    keys.getOrDefault(symbol, List.of()),
                    Keys.unique(live),
                    watches.asks(symbol))));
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
    return mode() == Mode.PLAIN && isOptimisedAndUntraced();
  }

  /** Returns whether the derivation may leave out the firings that change nothing in the end. */
  public boolean prunesDerivation() {
    return mode() == Mode.ADAPTIVE && isOptimisedAndUntraced();
  }

  private boolean isOptimisedAndUntraced() {
    return rules.options().optimize() && !rules.options().trace();
  }
}
