package org.chr4j.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.solvers.model.IntExpr;
import org.chr4j.solvers.model.IntModel;
import org.chr4j.solvers.model.IntVar;

/** A small model with every kind of constraint, each built together with its meaning in Java. */
final class RandomModel {
  record Expression(IntExpr built, ToLongFunction<long[]> value) {}

  record Condition(Formula built, Predicate<long[]> holds) {}

  final IntModel model;
  final List<IntVar> variables = new ArrayList<>();

  /** The assignments that the ranges allow, and that keep the indexes of elements within them. */
  final List<long[]> worlds = new ArrayList<>(List.of(new long[0]));

  private final Random random;

  RandomModel(IntModel model, Random random) {
    this.model = model;
    this.random = random;
    int shape = random.nextInt(4);
    int count = shape == 0 ? 8 : shape == 1 ? 3 : shape == 2 ? 4 : 5;
    for (int i = 0; i < count; i++) {
      long min = shape == 0 ? 0 : random.nextInt(4) - (shape == 1 ? 6 : 2);
      long width =
          shape == 0 ? 1 : shape == 1 ? random.nextInt(11) : 1 + random.nextInt(8 - shape * 3 / 2);
      variables.add(model.intVar("x" + i, min, min + width));
      List<long[]> shorter = List.copyOf(worlds);
      worlds.clear();
      for (long[] world : shorter) {
        for (long value = min; value <= min + width; value++) {
          long[] longer = Arrays.copyOf(world, i + 1);
          longer[i] = value;
          worlds.add(longer);
        }
      }
    }
  }

  Condition condition(int depth) {
    return switch (random.nextInt(depth > 0 ? 12 : 8)) {
      case 0 -> allDifferent(depth);
      case 1 -> table(depth);
      case 2 -> noOverlap(depth);
      case 8, 9, 10 -> connective(condition(depth - 1), condition(depth - 1));
      case 11 -> counting(depth - 1);
      default -> comparison(expression(depth), item(depth));
    };
  }

  private Condition comparison(Expression a, Expression b) {
    ToLongFunction<long[]> excess = w -> a.value.applyAsLong(w) - b.value.applyAsLong(w);
    return switch (random.nextInt(6)) {
      case 0 -> new Condition(a.built.eq(b.built), w -> excess.applyAsLong(w) == 0);
      case 1 -> new Condition(a.built.ne(b.built), w -> excess.applyAsLong(w) != 0);
      case 2 -> new Condition(a.built.lt(b.built), w -> excess.applyAsLong(w) < 0);
      case 3 -> new Condition(a.built.le(b.built), w -> excess.applyAsLong(w) <= 0);
      case 4 -> new Condition(a.built.gt(b.built), w -> excess.applyAsLong(w) > 0);
      default -> new Condition(a.built.ge(b.built), w -> excess.applyAsLong(w) >= 0);
    };
  }

  private Condition connective(Condition p, Condition q) {
    return switch (random.nextInt(4)) {
      case 0 -> new Condition(p.built.or(q.built), p.holds.or(q.holds));
      case 1 -> new Condition(p.built.implies(q.built), p.holds.negate().or(q.holds));
      case 2 -> new Condition(p.built.and(q.built).not(), p.holds.and(q.holds).negate());
      default -> new Condition(p.built.iff(q.built), w -> p.holds.test(w) == q.holds.test(w));
    };
  }

  private Condition counting(int depth) {
    List<Condition> parts = some(2 + random.nextInt(4), () -> condition(depth));
    List<Formula> formulas = parts.stream().map(Condition::built).toList();
    int limit = random.nextInt(parts.size() + 1);
    return random.nextBoolean()
        ? new Condition(Formula.atMost(limit, formulas), w -> count(parts, w) <= limit)
        : new Condition(Formula.atLeast(limit, formulas), w -> count(parts, w) >= limit);
  }

  private Condition allDifferent(int depth) {
    List<Expression> items = items(2 + random.nextInt(4), depth);
    return new Condition(
        model.allDifferent(built(items)),
        w -> new HashSet<>(values(items, w)).size() == items.size());
  }

  private Condition table(int depth) {
    List<Expression> items = items(1 + random.nextInt(3), depth);
    List<List<Long>> rows =
        some(
            random.nextInt(14),
            () ->
                items.stream()
                    .map(item -> random.nextLong(item.built.min(), item.built.max() + 2))
                    .toList());
    long[][] array =
        rows.stream().map(row -> row.stream().mapToLong(v -> v).toArray()).toArray(long[][]::new);
    return new Condition(model.table(built(items), array), w -> rows.contains(values(items, w)));
  }

  private Condition noOverlap(int depth) {
    List<Expression> starts = items(2 + random.nextInt(3), depth);
    long[] durations = random.longs(starts.size(), 0, 4).toArray();
    return new Condition(
        model.noOverlap(built(starts), durations),
        w -> {
          Set<Long> busy = new HashSet<>();
          List<Long> times = values(starts, w);
          return IntStream.range(0, durations.length)
              .allMatch(
                  i -> LongStream.range(0, durations[i]).allMatch(t -> busy.add(times.get(i) + t)));
        });
  }

  /** Mostly different variables, as global constraints usually get. */
  private List<Expression> items(int count, int depth) {
    int first = random.nextInt(variables.size());
    return IntStream.range(0, count)
        .mapToObj(
            i -> random.nextInt(5) == 0 ? item(depth) : variable((first + i) % variables.size()))
        .toList();
  }

  Expression expression(int depth) {
    Expression sum = constant(random.nextInt(5) - 2);
    boolean unit = random.nextBoolean();
    for (int terms = 1 + random.nextInt(variables.size()); terms > 0; terms--) {
      Expression before = sum;
      Expression term = item(depth);
      int factor = unit ? 1 - 2 * random.nextInt(2) : random.nextInt(9) - 4;
      sum =
          new Expression(
              before.built.plus(term.built.times(factor)),
              w -> before.value.applyAsLong(w) + factor * term.value.applyAsLong(w));
    }
    return sum;
  }

  private Expression item(int depth) {
    Expression x = variable(random.nextInt(variables.size()));
    Expression y = variable(random.nextInt(variables.size()));
    int shift = random.nextInt(5) - 2;
    return switch (random.nextInt(depth > 0 ? 12 : 9)) {
      case 0 -> constant(shift);
      case 1 -> new Expression(x.built.plus(shift), w -> x.value.applyAsLong(w) + shift);
      case 2 ->
          new Expression(
              x.built.minus(y.built), w -> x.value.applyAsLong(w) - y.value.applyAsLong(w));
      case 9 ->
          new Expression(
              x.built.times(y.built), w -> x.value.applyAsLong(w) * y.value.applyAsLong(w));
      case 10 -> element(x);
      case 11 -> {
        List<Condition> parts = some(1 + random.nextInt(3), () -> condition(depth - 1));
        yield new Expression(
            model.count(parts.stream().map(Condition::built).toList()), w -> count(parts, w));
      }
      default -> x;
    };
  }

  private Expression element(Expression index) {
    long min = index.built.min();
    int size = (int) (index.built.max() - min) + 1 - (random.nextInt(4) == 0 ? 1 : 0);
    boolean numbers = random.nextBoolean();
    List<Expression> items =
        some(Math.max(1, size), () -> numbers ? constant(random.nextInt(9) - 3) : item(0));
    worlds.removeIf(w -> index.value.applyAsLong(w) - min >= items.size());
    return new Expression(
        model.element(index.built.minus(min), built(items)),
        w -> items.get((int) (index.value.applyAsLong(w) - min)).value.applyAsLong(w));
  }

  private Expression variable(int index) {
    return new Expression(variables.get(index), w -> w[index]);
  }

  private Expression constant(long value) {
    return new Expression(model.constant(value), w -> value);
  }

  private static <T> List<T> some(int count, Supplier<T> maker) {
    return Stream.generate(maker).limit(count).toList();
  }

  private static long count(List<Condition> parts, long[] world) {
    return parts.stream().filter(part -> part.holds.test(world)).count();
  }

  private static List<IntExpr> built(List<Expression> items) {
    return items.stream().map(Expression::built).toList();
  }

  private static List<Long> values(List<Expression> items, long[] world) {
    return items.stream().map(item -> item.value.applyAsLong(world)).toList();
  }
}
