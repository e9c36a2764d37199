package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A few constraints that any body may tell, but that only their own rules match. Arbitrary heads
 * would spoil the conditions of the optimisations that the idioms are for.
 */
enum Idiom {
  /** One value for each key, joined by that key. */
  TABLE("tab(long, long)", "link(int, long)"),
  /** Many values for each key, of which a look-up takes one or two. */
  BAG("bag(long, int)", "take(int)"),
  /** Numbers that weed each other out. */
  POOL("pool(long)"),
  /** Calls that stay as a table of their results. */
  MEMO("memo(long, Term)"),
  /** An argument that no rule inspects. */
  TAG("tag(Term, Term)"),
  /** A transitive closure. Its rules take no notes, and may fire more often when optimised. */
  CLOSURE("set(Term, Term)");

  private final List<String> declarations;

  Idiom(String... declarations) {
    this.declarations = List.of(declarations);
  }

  List<RandomProgram.Symbol> symbols() {
    return declarations.stream()
        .map(declaration -> List.of(declaration.split("\\W+")))
        .map(words -> new RandomProgram.Symbol(words.get(0), words.subList(1, words.size())))
        .toList();
  }

  /** Returns the percentage of the programs in a style that have it. */
  int chanceIn(ProgramGenerator.Style style) {
    return switch (this) {
      case MEMO -> style.binds() ? 20 : 0;
      case TAG -> style.binds() || style.passive() ? 0 : 60;
      default -> 16;
    };
  }

  /** Adds the rules; {@code next} gives a generator for the rule that is added next. */
  void addRules(Dice dice, List<RandomProgram.Rule> rules, Supplier<RuleGenerator> next) {
    switch (this) {
      case TABLE -> {
        rules.add(fixed("tab(N, M) \\ tab(N, L)", dice.pick("true", "M =< L", "M >= L"), "true"));
        for (int n = 1 + dice.below(3); n > 0; n--) {
          String heads =
              dice.pick(
                  "tab(N, M), link(N, K)",
                  "link(N, K), tab(N, M)",
                  "tab(N, M)",
                  "link(N, K), tab(N, M), tab(M, L)",
                  "tab(N, M), link(N, K), link(K, L)");
          rules.add(next.get().on(heads));
        }
      }
      case BAG -> {
        rules.add(
            next.get().on(dice.pick("take(N), bag(M, N)", "take(N), bag(M, N), bag(L, N)"), 0));
        rules.add(next.get().on("bag(M, N), take(N)", 1));
        rules.add(fixed("\\ take(_)", "true", "true"));
      }
      case POOL -> {
        rules.add(fixed("pool(N) \\ pool(M)", "M > N, N > 0, M mod N =:= 0", "true"));
        rules.add(fixed("pool(N) \\ pool(M), pool(K)", "M + N > K, M < K, N < K", "true"));
        rules.add(next.get().on("pool(N), pool(M), pool(K)", 0));
      }
      case MEMO -> {
        rules.add(fixed("memo(N, X) \\ memo(N, Y)", "true", "X = Y"));
        rules.add(next.get().guarded("memo(N, X)", "N < 2", "X = N"));
        rules.add(next.get().guarded("memo(N, X)", dice.pick("N >= 2", "N > 0"), "memo(N - 1, X)"));
      }
      case TAG -> rules.add(fixed("tag(X, _) \\ tag(X, Y)", "X == a", "note([tag, Y])"));
      case CLOSURE -> {
        rules.add(fixed("set(X, Y) \\ set(X, Y)", "true", "true"));
        rules.add(fixed("set(X, Y), set(Y, Z)", "true", "set(X, Z)"));
      }
    }
  }

  /** Splits heads at the commas between them. */
  static List<String> split(String heads) {
    return Stream.of(heads.strip().split("(?<=\\)), ")).filter(s -> !s.isEmpty()).toList();
  }

  private static RandomProgram.Rule fixed(String heads, String guard, String body) {
    List<RandomProgram.Head> all = new ArrayList<>();
    String[] sides = heads.split("\\\\", -1);
    for (int side = 0; side < sides.length; side++) {
      for (String pattern : split(sides[side])) {
        all.add(new RandomProgram.Head(pattern, side == 1, false));
      }
    }
    return new RandomProgram.Rule(all, guard, body);
  }
}
