package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A random program that only derives, and keeps one constraint or the least value for each key. Its
 * rules are monotone, so whatever the order, it must end in the fixed point.
 */
final class Closure {
  private enum Kind {
    /** Only ever told from outside. */
    BAG,
    SET,
    LEAST
  }

  private record Relation(RandomProgram.Symbol symbol, Kind kind) {
    int keys() {
      return symbol.types().size() - (kind == Kind.LEAST ? 1 : 0);
    }
  }

  private static final List<String> KEYS = List.of("X", "Y", "Z", "W");
  private static final List<String> VALUES = List.of("A", "B", "C");

  private final Dice dice;
  private final Map<String, Relation> relations = new TreeMap<>();
  private final List<RandomProgram.Rule> deriving = new ArrayList<>();
  private final List<RandomProgram.Rule> rules = new ArrayList<>();
  private final Rules derivations;

  Closure(Dice dice) {
    this.dice = dice;
    List<Kind> kinds =
        List.of(Kind.BAG, dice.pick(List.of(Kind.values())), Kind.SET, Kind.LEAST, Kind.LEAST);
    kinds.forEach(this::addRelation);
    for (int n = 3 + dice.below(3); n > 0; n--) {
      deriving.add(dice.percent(45) ? relaxation() : derivation());
    }
    rules.addAll(deriving);
    if (dice.percent(60)) {
      deriving.add(failure());
      rules.add(dice.below(rules.size()), deriving.get(deriving.size() - 1));
    }
    derivations = new Rules(new RandomProgram(symbols(), deriving));
  }

  String annotations() {
    return "@Handler(modes = Mode.ADAPTIVE)\n" + new RandomProgram(symbols(), rules).annotations();
  }

  /** Makes a constraint to tell. */
  Term fact(Dice source) {
    Relation relation = source.pick(List.copyOf(relations.values()));
    return TermReader.parse(
        relation.symbol().apply(i -> "" + source.below(i < relation.keys() ? 4 : 10)));
  }

  /** Returns the store that the facts lead to, or null if they fail, by trying everything. */
  @Nullable List<Term> fixedPoint(List<Term> facts) {
    Map<Object, Stored> store = new HashMap<>();
    List<Term> pending = new ArrayList<>(facts);
    for (int id = 0; id < pending.size(); id++) {
      if (Match.name(pending.get(id)).equals("fail")) {
        return null;
      }
      RandomProgram.Symbol symbol = relations.get(Match.name(pending.get(id))).symbol();
      Stored active = new Stored(id, symbol, symbol.convert(Match.arguments(pending.get(id))));
      if (store.merge(key(active), active, this::better) == active) {
        List<Stored> all = List.copyOf(store.values());
        derivations.occurrences(active).stream()
            .flatMap(at -> at.rule().instances(all, active, at.head()).stream())
            .forEach(one -> pending.add(one.match().instantiate(one.key().rule().body, v -> v)));
      }
    }
    return store.values().stream().map(one -> one.term).toList();
  }

  private Object key(Stored constraint) {
    Relation relation = relations.get(constraint.symbol.name());
    return relation.kind() == Kind.BAG
        ? constraint
        : List.of(relation, constraint.arguments.subList(0, relation.keys()));
  }

  private Stored better(Stored old, Stored other) {
    return Terms.compare(other.term, old.term) < 0 ? other : old;
  }

  private List<RandomProgram.Symbol> symbols() {
    return relations.values().stream().map(Relation::symbol).toList();
  }

  private void addRelation(Kind kind) {
    int keys = kind == Kind.LEAST ? 1 + dice.below(3) / 2 : 2;
    List<ArgumentType> types =
        Stream.generate(() -> dice.below(4) < 3 ? ArgumentType.LONG : ArgumentType.INT)
            .limit(kind == Kind.LEAST ? keys + 1 : keys)
            .toList();
    RandomProgram.Symbol symbol = new RandomProgram.Symbol("c" + relations.size(), types, false);
    relations.put(symbol.name(), new Relation(symbol, kind));
    if (kind != Kind.BAG) {
      rules.add(
          new RandomProgram.Rule(
              List.of(
                  head(symbol.apply(i -> i < keys ? KEYS.get(i) : "A"), false),
                  head(symbol.apply(i -> i < keys ? KEYS.get(i) : "B"), true)),
              List.of(),
              kind == Kind.LEAST ? dice.pick("A =< B", "B >= A") : "true",
              "true"));
    }
  }

  /** Passes a value along a relation of pairs. */
  private RandomProgram.Rule relaxation() {
    Relation value = pick(Kind.LEAST);
    String from = value.symbol().apply(i -> i == value.keys() ? "A" : i == 0 ? "X" : "Z");
    String link = pick(Kind.BAG, Kind.SET).symbol().apply(KEYS::get);
    String step = dice.pick("A + 1", "A + X", "A");
    return propagation(
        dice.percent(50) ? List.of(from, link) : List.of(link, from),
        "true",
        value.symbol().apply(i -> i == value.keys() ? step : i == 0 ? "Y" : dice.pick("X", "Z")));
  }

  private RandomProgram.Rule derivation() {
    List<String> heads =
        IntStream.range(0, dice.pick(List.of(1, 2, 2, 2, 2, 3)))
            .mapToObj(
                n -> {
                  Relation relation = pick(Kind.values());
                  return relation
                      .symbol()
                      .apply(i -> i < relation.keys() ? dice.pick(KEYS) : VALUES.get(n));
                })
            .toList();
    List<String> keys = KEYS.stream().filter(heads.toString()::contains).toList();
    List<String> values = VALUES.stream().filter(heads.toString()::contains).toList();
    String sum =
        Stream.concat(values.stream(), Stream.of(dice.pick(keys)))
            .collect(Collectors.joining(" + "));
    Relation result = pick(Kind.SET, Kind.LEAST);
    return propagation(
        heads,
        dice.percent(70) ? sum + " < 9" : dice.pick(keys) + " =< " + dice.pick(keys),
        result
            .symbol()
            .apply(
                i ->
                    i == result.keys()
                        ? sum
                        : dice.pick("%s", "%s", "%s", "(%s + 1) mod 4")
                            .formatted(dice.pick(keys))));
  }

  private RandomProgram.Rule failure() {
    Relation value = pick(Kind.LEAST);
    String head = value.symbol().apply(i -> i == value.keys() ? "A" : KEYS.get(i));
    return propagation(List.of(head), "X =:= 3, A < 3", "fail");
  }

  private Relation pick(Kind... kinds) {
    return dice.pick(
        relations.values().stream().filter(one -> List.of(kinds).contains(one.kind())).toList());
  }

  private static RandomProgram.Rule propagation(List<String> heads, String guard, String body) {
    return new RandomProgram.Rule(
        heads.stream().map(one -> head(one, false)).toList(), List.of(), guard, body);
  }

  private static RandomProgram.Head head(String pattern, boolean removed) {
    return new RandomProgram.Head(pattern, removed, false);
  }
}
