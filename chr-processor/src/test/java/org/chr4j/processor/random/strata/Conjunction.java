package org.chr4j.processor.random.strata;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.processor.random.Dice;
import org.jspecify.annotations.Nullable;

/**
 * Random heads with what stands among them, and a guard. It is built by calls, and then matched.
 */
final class Conjunction {
  private static final int DEEPEST = 2;

  /** The variables that it can see, the enclosing ones first. */
  final List<Expression> variables = new ArrayList<>();

  final List<Relation> heads = new ArrayList<>();

  /** All that it aggregates or misses, at any depth. */
  final Set<Relation> viewed = new LinkedHashSet<>();

  private final Dice dice;
  private final List<Relation> viewable;
  private final @Nullable Conjunction outer;
  private final int depth;
  private final int inherited;
  private final List<Part> positive = new ArrayList<>();
  private final List<Part> among = new ArrayList<>();
  private final List<Part> guard = new ArrayList<>();
  private final List<Part> absences = new ArrayList<>();
  private int names;

  Conjunction(Dice dice, List<Relation> viewable) {
    this(dice, viewable, null);
  }

  private Conjunction(Dice dice, List<Relation> viewable, @Nullable Conjunction outer) {
    this.dice = dice;
    this.viewable = List.copyOf(viewable);
    this.outer = outer;
    this.depth = outer == null ? 0 : outer.depth + 1;
    variables.addAll(outer == null ? List.of() : outer.variables);
    this.inherited = variables.size();
  }

  /** Returns its matches, by the ages of their heads. */
  Stream<Frame> matches(Frame start, Store store) {
    Stream<Frame> frames = Stream.of(start);
    for (Part part : Iterables.concat(positive, among, guard, absences)) {
      frames = frames.flatMap(frame -> part.extend(frame, store));
    }
    return frames;
  }

  /** Writes all but the guard, with a backslash before the given head unless that is the first. */
  String left(int firstRemoved) {
    List<Part> parts = Lists.newArrayList(Iterables.concat(positive, among, absences));
    return (firstRemoved == 0 ? "" : Joiner.on(", ").join(parts.subList(0, firstRemoved)) + " \\ ")
        + Joiner.on(", ").join(parts.subList(firstRemoved, parts.size()));
  }

  String guard() {
    return Joiner.on(", ").join(guard);
  }

  @Override
  public String toString() {
    return left(0) + (guard.isEmpty() ? "" : " | " + guard());
  }

  boolean reads() {
    return !viewed.isEmpty();
  }

  Expression fresh(Sort sort) {
    Expression variable = Expression.variable(name(), sort);
    variables.add(variable);
    return variable;
  }

  private String name() {
    return outer == null ? "V" + names++ : outer.name();
  }

  /** Adds a head, and returns its arguments. */
  List<Expression> head(Relation relation) {
    List<Expression> known = List.copyOf(variables);
    List<Expression> arguments = new ArrayList<>();
    for (Sort sort : relation.sorts()) {
      List<Expression> alike =
          (dice.percent(10) ? variables : known)
              .stream()
                  .filter(one -> sort.isInteger() ? one.sort().isInteger() : one.sort() == sort)
                  .toList();
      if (!alike.isEmpty() && sort != Sort.SET && dice.percent(sort.isInteger() ? 35 : 10)) {
        arguments.add(dice.pick(alike));
      } else {
        arguments.add(sort.isInteger() && dice.percent(4) ? small() : fresh(sort));
      }
    }
    head(relation, arguments);
    return arguments;
  }

  void head(Relation relation, List<Expression> arguments) {
    heads.add(relation);
    positive.add(
        new Part(
            relation.written(arguments),
            (frame, store) ->
                store.of(relation).stream()
                    .filter(entry -> !frame.heads().contains(entry))
                    .flatMap(
                        entry ->
                            match(
                                arguments,
                                store.resolve(entry.fact()).values(),
                                frame.withHead(entry)))));
  }

  private static Stream<Frame> match(List<Expression> patterns, List<Object> values, Frame start) {
    Optional<Frame> frame = Optional.of(start);
    for (int i = 0; i < values.size(); i++) {
      Expression pattern = patterns.get(i);
      Object value = values.get(i);
      frame =
          pattern.text().startsWith("V")
              ? frame.flatMap(one -> one.with(pattern.text(), value).findAny())
              : frame.filter(one -> pattern.in(one).equals(value));
    }
    return frame.stream();
  }

  /** Adds aggregates and absences by the given chance, and lists and tests. */
  void conditions(int chance) {
    walk();
    for (int i = 0; i < 2 && !viewable.isEmpty() && dice.percent(chance / (1 + 2 * i)); i++) {
      aggregate(dice.pick(viewable));
      walk();
    }
    if (outer != null && inherited > 0 && dice.percent(35)) {
      window();
    }
    while (dice.percent(25)) {
      require(test(1));
    }
    while (!viewable.isEmpty() && absences.size() < 2 && dice.percent(chance / 2)) {
      absence(dice.pick(viewable));
    }
  }

  /** Makes it read a relation in one way or another. */
  void view(Relation relation) {
    if (dice.percent(60)) {
      aggregate(relation);
    } else {
      absence(relation);
    }
  }

  void require(Part test) {
    guard.add(test);
  }

  private Conjunction inside(Relation first) {
    Conjunction inner = new Conjunction(dice, viewable, this);
    inner.head(first);
    if (dice.percent(20) && !viewable.isEmpty()) {
      inner.head(dice.pick(viewable));
    }
    inner.conditions(inner.depth < DEEPEST ? 16 : 0);
    viewed.addAll(inner.heads);
    viewed.addAll(inner.viewed);
    return inner;
  }

  private void absence(Relation relation) {
    Conjunction inner = inside(relation);
    absences.add(
        new Part(
            "absent(" + inner + ")",
            (frame, store) ->
                inner
                        .matches(frame.inner(), store)
                        .allMatch(blocker -> !Collections.disjoint(blocker.heads(), frame.heads()))
                    ? Stream.of(frame)
                    : Stream.of()));
  }

  void aggregate(Relation relation) {
    Conjunction inner = inside(relation);
    Expression chosen = inner.operand();
    Fold fold =
        dice.pick(
            Stream.of(Fold.values())
                .filter(one -> one.takes(chosen.sort()) || one == Fold.COUNT)
                .toList());
    // A hole has no fixed place in an order, and a list of ints or of constants would be of another
    // type.
    boolean evaluates =
        chosen.sort() == Sort.TERM
            ? fold != Fold.SUM && fold != Fold.AVG
            : (chosen.sort() == Sort.INT || chosen.text().matches("\\d"))
                && (fold == Fold.LIST || fold == Fold.SET);
    Expression value =
        fold == Fold.COUNT
            ? Expression.constant(1)
            : evaluates ? chosen.with("+", Expression.constant(1)) : chosen;
    Sort sort = fold.resultSort(value.sort());
    Expression result =
        sort == Sort.LONG && dice.percent(10) ? integer(0, variables.size()) : fresh(sort);
    among.add(
        new Part(
            "%s is %s(%s%s)"
                .formatted(
                    result,
                    fold.name().toLowerCase(Locale.ROOT),
                    fold == Fold.COUNT ? "" : value + ", ",
                    inner),
            (frame, store) -> {
              List<Object> values =
                  inner
                      .matches(frame.inner(), store)
                      .map(value::in)
                      .filter(Comparable.class::isInstance)
                      .toList();
              return fold.of(values, value.sort()).stream()
                  .flatMap(found -> match(List.of(result), List.of(found), frame.after(found)));
            }));
  }

  private void walk() {
    List<Expression> lists = variables.stream().filter(one -> one.sort().isCollection()).toList();
    if (!lists.isEmpty() && dice.percent(30)) {
      Expression list = dice.pick(lists);
      Expression element = fresh(list.sort() == Sort.LIST_TERM ? Sort.TERM : Sort.LONG);
      among.add(
          new Part(
              "each(" + element + ", " + list + ")",
              (frame, store) -> {
                List<?> elements = (List<?>) list.in(frame);
                return IntStream.range(0, elements.size())
                    .boxed()
                    .flatMap(i -> frame.after(i).with(element.text(), elements.get(i)));
              }));
    }
  }

  /** Returns something to aggregate, which mostly depends on the members alone. */
  private Expression operand() {
    List<Expression> own = own().stream().filter(one -> !one.sort().isCollection()).toList();
    Expression value = own.isEmpty() ? small() : dice.pick(own);
    if (value.sort().isInteger() && dice.percent(25)) {
      value = value.with(dice.pick("+", "-", "*"), integer(0, variables.size()));
    }
    return value.sort() == Sort.LONG && dice.percent(8) ? value.through("risky") : value;
  }

  private List<Expression> own() {
    return variables.subList(inherited, variables.size());
  }

  /** Bounds a value of the members by those of the reader, in one of the ways to write that. */
  private void window() {
    List<Expression> own = own().stream().filter(one -> !one.sort().isCollection()).toList();
    Expression member = own.isEmpty() ? small() : dice.pick(own);
    for (String symbol : List.of(dice.pick(">", ">=", "=:="), dice.pick("<", "=<"))) {
      Expression reader = member.sort().isInteger() ? integer(0, inherited) : like(member);
      if (dice.percent(30)) {
        continue;
      }
      require(
          switch (member.sort().isInteger() ? dice.below(6) : 0) {
            case 1 ->
                Part.compare(
                    member, symbol, reader.with(symbol.contains("<") ? "+" : "-", small()));
            case 2 -> Part.compare(member.with("-", reader), symbol, small());
            case 3 -> Part.compare(small(), symbol, reader.with("-", member));
            case 4 -> Part.compare(reader, symbol, member.with("+", small()));
            default -> Part.compare(member, symbol, reader);
          });
    }
  }

  private Part test(int nesting) {
    if (nesting > 0 && dice.percent(15)) {
      Part first = test(0);
      Part second = test(0);
      return new Part(
          "(" + first + " ; " + second + ")",
          (frame, store) ->
              Stream.concat(first.extend(frame, store), second.extend(frame, store)).limit(1));
    }
    List<Expression> own = own().stream().filter(one -> !one.sort().isCollection()).toList();
    Expression left = own.isEmpty() ? small() : dice.pick(own);
    String symbol = dice.pick("<", "=<", "=<", ">", ">=", ">=", "=:=", "=\\=", "=\\=");
    if (!left.sort().isInteger()) {
      return Part.compare(left, symbol, like(left));
    }
    Expression right = integer(0, variables.size());
    return switch (dice.below(8)) {
      case 0 ->
          Part.compare(
              left.with("+", right).with("mod", Expression.constant(2)),
              "=:=",
              Expression.constant(0));
      case 1 -> Part.compare(left.with("*", right), symbol, small());
      case 2 -> Part.test(left + " == " + right, frame -> left.in(frame).equals(right.in(frame)));
      case 3 ->
          Part.compare(left.sort() == Sort.TERM ? left : left.through("risky"), symbol, right);
      case 4, 5 -> Part.compare(left, symbol, small());
      default -> Part.compare(left, symbol, right);
    };
  }

  /** Returns another variable of the same sort, if there is one. */
  private Expression like(Expression variable) {
    List<Expression> others =
        variables.stream()
            .filter(one -> one.sort() == variable.sort() && !one.equals(variable))
            .toList();
    return others.isEmpty() ? variable : dice.pick(others);
  }

  private Expression integer(int from, int to) {
    List<Expression> integers =
        variables.subList(from, to).stream().filter(one -> one.sort().isInteger()).toList();
    return integers.isEmpty() || dice.percent(10) ? small() : dice.pick(integers);
  }

  private Expression small() {
    return Expression.constant(dice.below(3));
  }

  /** Returns what a body may pass for an argument, if anything, and has the guard wait for it. */
  Optional<Expression> argument(Sort sort, List<Expression> candidates) {
    List<Expression> fitting =
        candidates.stream()
            .filter(
                one ->
                    one.sort() == sort
                        || (sort != Sort.INT && sort.isInteger() && one.sort().isInteger()))
            .toList();
    if (fitting.isEmpty()) {
      return sort.isInteger() ? Optional.of(small()) : Optional.empty();
    }
    Expression value =
        fitting.get(Math.max(dice.below(fitting.size()), dice.below(fitting.size())));
    if (value.sort() == Sort.TERM && sort != Sort.TERM) {
      require(Part.test("integer(" + value + ")", frame -> value.in(frame) instanceof Long));
    }
    return Optional.of(value);
  }
}
