package org.chr4j.processor.random;

import static org.chr4j.processor.random.ArgumentType.DOUBLE;
import static org.chr4j.processor.random.ArgumentType.INT;
import static org.chr4j.processor.random.ArgumentType.ITEM;
import static org.chr4j.processor.random.ArgumentType.LONG;
import static org.chr4j.processor.random.ArgumentType.STRING;
import static org.chr4j.processor.random.ArgumentType.TERM;

import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A few constraints that bodies may tell, but that only their own rules match. Arbitrary heads
 * would spoil the conditions of the optimisations that the idioms are for.
 */
enum Idiom {
  /** One value for each key, joined by that key. */
  TABLE {
    @Override
    void addTo(ProgramGenerator to) {
      to.declare("tab", LONG, LONG);
      to.declare("link", INT, LONG);
      String better = to.dice.pick("true", "M =< L", "M >= L");
      to.add(to.next().on("tab(N, M), tab(N, L)").when(unused -> better).exactly(1, "true"));
      addJoins(
          to,
          "tab(N, M), link(N, K)",
          "link(N, K), tab(N, M)",
          "tab(N, M)",
          "link(N, K), tab(N, M), tab(M, L)",
          "tab(N, M), link(N, K), link(K, L)");
    }
  },

  /** Many values for each key, of which a look-up takes one or two. */
  BAG {
    @Override
    void addTo(ProgramGenerator to) {
      to.declare("bag", LONG, INT);
      to.declare("take", INT);
      String heads = to.dice.pick("take(N), bag(M, N)", "take(N), bag(M, N), bag(L, N)");
      to.add(to.next().on(heads).maybeGuarded(40).keeping(0));
      to.add(to.next().on("bag(M, N), take(N)").maybeGuarded(40).keeping(1));
      to.add(to.next().on("take(_)").exactly(0, "true"));
    }
  },

  /** Numbers that weed each other out. */
  POOL {
    @Override
    void addTo(ProgramGenerator to) {
      to.declare("pool", LONG);
      String three = "pool(N), pool(M), pool(K)";
      to.add(silent(to, "pool(N), pool(M)", "M > N, N > 0, M mod N =:= 0"));
      to.add(silent(to, three, "M + N > K, M < K, N < K"));
      to.add(to.next().on(three).maybeGuarded(40).keeping(0));
    }
  },

  /** Calls that stay as a table of their results. */
  MEMO {
    @Override
    void addTo(ProgramGenerator to) {
      to.declare("memo", LONG, TERM);
      to.add(to.next().on("memo(N, X), memo(N, Y)").exactly(1, "X = Y"));
      addCase(to, "N < 2", "X = N");
      addCase(to, to.dice.pick("N >= 2", "N > 0") + ", N < 20", "memo(N - 1, X)");
    }

    private void addCase(ProgramGenerator to, String guard, String goal) {
      RuleGenerator rule = to.next().on("memo(N, X)").when(unused -> guard);
      to.add(rule.exactly(1, goal + ", " + rule.note() + ", " + rule.goals().body(null, true)));
    }
  },

  /** An argument that no rule inspects. */
  TAG {
    @Override
    void addTo(ProgramGenerator to) {
      to.declare("tag", TERM, TERM);
      RuleGenerator rule = to.next().on("tag(X, _), tag(X, Y)").when(unused -> "X == a");
      to.add(rule.exactly(1, rule.note()));
    }
  },

  /** A transitive closure. Its rules take no notes, and may fire more often when optimised. */
  CLOSURE {
    @Override
    void addTo(ProgramGenerator to) {
      ArgumentType node = to.dice.percent(60) ? TERM : to.anyType();
      to.declare(new RandomProgram.Symbol("set", List.of(node, node), true));
      to.add(silent(to, "set(X, Y), set(X, Y)", "true"));
      to.add(to.next().on("set(X, Y), set(Y, Z)").exactly(2, "set(X, Z)"));
    }
  },

  /** The best value for each key, kept by a rule that is written in one of many ways. */
  BEST {
    @Override
    void addTo(ProgramGenerator to) {
      Dice dice = to.dice;
      ArgumentType key = to.anyType();
      to.declare("best", key, measure(to));
      to.declare("ask", key);
      String other = dice.pick("K", "K", "K", "L", "_");
      RuleGenerator rule = to.next().on("best(K, M), best(" + other + ", N)");
      if (other.equals("L")) {
        rule.when(tests -> tests.equality("K", "L"));
      }
      String relation = dice.pick("=<", "=<", ">=", "<", ">");
      rule.when(
          tests -> dice.percent(10) ? "M @" + relation + " N" : tests.order("M", relation, "N"));
      to.add(
          switch (dice.below(8)) {
            case 0 -> rule.exactly(0, "best(K, M)");
            case 1 -> rule.finish(1, rule.note());
            default -> rule.exactly(1, "true");
          });
      addJoins(to, "ask(K), best(K, M)", "best(K, M), ask(K)", "best(K, M)");
    }
  },

  /** A rule removes one constraint and adds one, so there may be one in all, or one for a key. */
  COUNTER {
    @Override
    void addTo(ProgramGenerator to) {
      Dice dice = to.dice;
      ArgumentType type = to.anyType();
      boolean keyed = dice.percent(55);
      String key = keyed ? "K, " : "";
      to.declareSpecial(
          keyed
              ? new RandomProgram.Symbol("count", type, LONG)
              : new RandomProgram.Symbol("count", LONG));
      to.declare("tick", type, INT);
      String count = "count(" + key + "%s)";
      if (dice.percent(40)) {
        RuleGenerator start = to.next().on("tick(K, _)").unless(count.formatted("_"), no -> "true");
        to.add(start.exactly(1, start.note() + ", " + count.formatted("0")));
      }
      RuleGenerator rule = to.next().on("tick(K, M), " + count.formatted("N")).maybeGuarded(25);
      String body = dice.pick("%s", "%2$s, %1$s", "%s, %s", "%2$s, %3$s, %1$s", "%2$s, %1$s, %3$s");
      String update = count.formatted(dice.pick("N + M", "N + 1", "M", "max(N, M)"));
      to.add(rule.finish(0, body.formatted(update, rule.note(), rule.goals().body(null, true))));
      RuleGenerator reader = to.next().on(count.formatted("N")).arbitraryHead(to.ordinary());
      to.add(reader.maybeGuarded(40).maybeAbsent().keeping(1 + dice.below(2)));
    }
  },

  /** Guards that bound an argument, also behind an equal key and in a negated head. */
  RANGE {
    @Override
    void addTo(ProgramGenerator to) {
      Dice dice = to.dice;
      ArgumentType key = to.anyType();
      ArgumentType measure = measure(to);
      ArgumentType bound = dice.percent(80) ? measure : measure(to);
      to.declare("point", key, measure);
      to.declare("band", key, bound, bound);
      for (int n = 1 + dice.below(3); n > 0; n--) {
        String point = dice.pick("point(K, M)", "point(_, M)");
        boolean banded = dice.percent(60);
        String first = banded ? "band(K, L, H)" : "point(K, L)";
        Function<GuardGenerator, String> within = tests -> within(dice, tests, banded);
        RuleGenerator rule =
            switch (dice.below(6)) {
              case 0 -> to.next().on(first).unless(point, within);
              case 1 -> to.next().on(point).unless(first, within);
              case 2 -> to.next().on(point + ", " + first).when(within).maybeGuarded(20);
              default -> to.next().on(first + ", " + point).when(within).maybeGuarded(20);
            };
        to.add(dice.percent(50) ? rule.observing() : rule.keepingAny());
      }
    }

    private String within(Dice dice, GuardGenerator tests, boolean banded) {
      String lower = tests.order("M", dice.pick(">=", ">"), "L");
      String upper =
          banded
              ? tests.order("M", dice.pick("<", "=<"), "H")
              : dice.pick("M - L < 3", "M =< L + 2", "L > M - 2", "L - M >= -1");
      return dice.pick("%s, %s", "%s, %s", "%2$s, %1$s", "%1$s", "%2$s").formatted(lower, upper);
    }
  },

  /** Joins on a value that is computed from an argument. */
  COMPUTED_KEY {
    @Override
    void addTo(ProgramGenerator to) {
      Dice dice = to.dice;
      to.declare("order", ITEM, LONG);
      to.declare("buyer", dice.pick(List.of(LONG, INT)), STRING);
      for (int n = 1 + dice.below(3); n > 0; n--) {
        String join =
            dice.pick(
                "N =:= I.weight()",
                "I.weight() == N",
                "S == I.name()",
                "I.name() = S, I.weight() >= N",
                "I.weight() + 1 =:= N",
                "S.length() =:= M",
                "M mod 4 =:= N",
                "M mod 2 =:= N mod 2",
                "N =:= M // 2",
                "N =\\= 0, 4 // N =:= M",
                "W is I.weight(), W =:= N");
        RuleGenerator rule =
            switch (dice.below(6)) {
              case 0 -> to.next().on("buyer(N, S)").unless("order(I, M)", unused -> join);
              case 1 -> to.next().on("order(I, M)").unless("buyer(N, S)", unused -> join);
              case 2 -> to.next().on("order(I, M), buyer(N, S)").when(unused -> join);
              default -> to.next().on("buyer(N, S), order(I, M)").when(unused -> join);
            };
        to.add(dice.percent(50) ? rule.observing() : rule.keepingAny());
      }
    }
  },

  /** The least of some values, or the values while nothing locks them, as they come and go. */
  BLOCKING {
    @Override
    void addTo(ProgramGenerator to) {
      Dice dice = to.dice;
      ArgumentType key = to.anyType();
      to.declare("value", key, measure(to));
      to.declare("lock", key);
      to.declare("drop", key);
      for (int n = 1 + dice.below(2); n > 0; n--) {
        RuleGenerator rule = to.next().on("value(K, M)");
        if (dice.percent(25)) {
          rule.arbitraryHead(to.ordinary());
        }
        boolean least = dice.percent(55) && rule.mayBeNumber("M");
        if (least) {
          String relation = dice.pick("<", "<", ">", "=<");
          rule.unless(dice.pick("value(K, N)", "value(_, N)"), t -> t.order("N", relation, "M"));
        }
        if (!least || dice.percent(20)) {
          rule.unless(dice.pick("lock(_)", "lock(_)", "lock(K)", "lock(L), lock(H)"), no -> "true");
        }
        to.add(dice.percent(50) ? rule.observing() : rule.keepingAny());
      }
      for (String dropped : List.of(dice.pick("lock(K)", "lock(L)"), "value(K, M)")) {
        RuleGenerator rule = to.next().on("drop(K), " + dropped);
        to.add(rule.exactly(dice.below(2), rule.note()));
      }
      to.add(to.next().on("drop(_)").exactly(0, "true"));
    }
  };

  /** Declares the constraints and adds their rules. */
  abstract void addTo(ProgramGenerator to);

  /** Returns the percentage of the programs in a style that have it. */
  int chanceIn(Style style) {
    return switch (this) {
      case MEMO -> style.binds() ? 12 : 0;
      case TAG -> style.binds() || style.passive() ? 0 : 50;
      case BEST, RANGE, BLOCKING, COUNTER -> 20;
      default -> 12;
    };
  }

  /** Returns whether the rules do arithmetic on a constraint's terms, so they should be numbers. */
  static boolean comparesNumbers(RandomProgram.Symbol symbol) {
    return Set.of("best", "point", "band", "value").contains(symbol.name());
  }

  private static ArgumentType measure(ProgramGenerator to) {
    return to.dice.pick(List.of(LONG, LONG, LONG, INT, DOUBLE, DOUBLE, TERM));
  }

  private static RandomProgram.Rule silent(ProgramGenerator to, String heads, String guard) {
    return to.next().on(heads).when(unused -> guard).exactly(1, "true");
  }

  private static void addJoins(ProgramGenerator to, String... heads) {
    for (int n = 1 + to.dice.below(2); n > 0; n--) {
      to.add(to.next().on(to.dice.pick(heads)).maybeGuarded(40).maybeAbsent().keepingAny());
    }
  }
}
