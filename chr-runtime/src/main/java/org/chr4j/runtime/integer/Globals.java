package org.chr4j.runtime.integer;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Terms;

/**
 * Gives each global constraint its literal, its propagators and the clauses that go with them. The
 * negation of one is rare, and is spelt out in clauses.
 */
final class Globals {
  private final Inferences inferences;
  private final Domains domains;
  private final Conditions conditions;
  private final Linears linears;
  private final ImpliedRows implied;

  Globals(Inferences inferences, Conditions conditions, Linears linears, ImpliedRows implied) {
    this.inferences = inferences;
    this.domains = inferences.domains;
    this.conditions = conditions;
    this.linears = linears;
    this.implied = implied;
  }

  int allDifferent(List<Sum> sums) {
    if (sums.size() < 2) {
      return Domains.TRUE;
    }
    Items items = new Items(domains, linears, sums);
    return conditions.declare(
        () -> Compound.of("allDifferent", items.toTerm()),
        holds -> separate(holds, items),
        fails -> equateSomePair(fails, items));
  }

  private void separate(int condition, Items items) {
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    long[] negatedOffsets = new long[items.size()];
    for (int i = 0; i < items.size(); i++) {
      min = Math.min(min, items.low(i));
      max = Math.max(max, items.high(i));
      negatedOffsets[i] = -items.offsets[i];
      if (items.high(i) - items.low(i) < Math.min(Linears.MAX_LISTED, 2L * items.size())) {
        domains.list(items.variables[i]);
      }
    }
    // With no value to spare, each is taken.
    boolean permutes = max - min + 1 == items.size() && items.size() <= Linears.MAX_LISTED;
    for (long value = min; permutes && value <= max; value++) {
      int[] takers = new int[items.size() + 1];
      takers[0] = condition ^ 1;
      for (int i = 0; i < items.size(); i++) {
        takers[i + 1] = items.equalTo(i, value);
      }
      inferences.addLemma(AllDifferent.RULE, 1, withTopBounds(takers, items));
    }
    new AllDifferent(inferences, condition, items.variables, items.offsets).start();
    new HallIntervals(inferences, condition, items.variables, items.offsets).start();
    new HallIntervals(inferences, condition, items.negatedVariables(), negatedOffsets).start();
    implied.noteAllDifferent(condition, items);
  }

  /** A proof needs to hear of the bounds that a clause takes for granted. */
  private int[] withTopBounds(int[] clause, Items items) {
    if (!domains.host.logs()) {
      return clause;
    }
    IntList longer = IntList.of(clause);
    for (int x : items.variables) {
      longer.add(domains.topLiteral[x] ^ 1);
      longer.add(domains.topLiteral[x ^ 1] ^ 1);
    }
    return longer.toArray();
  }

  private void equateSomePair(int condition, Items items) {
    IntList clause = IntList.of(condition ^ 1);
    for (int i = 0; i < items.size(); i++) {
      for (int j = 0; j < i; j++) {
        clause.add(enforced(linears.zero(items.get(i).minus(items.get(j)), false)));
      }
    }
    inferences.addLemma(AllDifferent.RULE, 1, clause.toArray());
  }

  int table(List<Sum> sums, List<List<Long>> allRows) {
    List<List<Long>> rows =
        allRows.stream()
            .filter(
                row ->
                    IntStream.range(0, sums.size())
                        .allMatch(
                            i ->
                                sums.get(i).min() <= row.get(i) && row.get(i) <= sums.get(i).max()))
            .toList();
    if (rows.isEmpty() || sums.isEmpty()) {
      return rows.isEmpty() ? Domains.FALSE : Domains.TRUE;
    }
    Items items = new Items(domains, linears, sums);
    return conditions.declare(
        () ->
            Compound.of(
                "table", items.toTerm(), Terms.list(rows.stream().map(Terms::list).toList())),
        holds -> chooseRow(holds, items, rows),
        fails -> excludeRows(fails, items, rows));
  }

  private void chooseRow(int condition, Items items, List<List<Long>> rows) {
    for (int i = 0; i < items.size(); i++) {
      TreeSet<Long> column = new TreeSet<>();
      for (List<Long> row : rows) {
        column.add(row.get(i));
      }
      // Past one value of the column, it is at least the next.
      int past = Domains.TRUE;
      for (long value : column) {
        inferences.addLemma(Table.RULE, 1, condition ^ 1, past ^ 1, items.atLeast(i, value));
        past = items.atLeast(i, value + 1);
      }
      inferences.addLemma(Table.RULE, 1, condition ^ 1, past ^ 1);
    }
    int[][] cells = rows.stream().map(row -> cells(items, row, 0)).toArray(int[][]::new);
    new Table(inferences, condition, cells).start();
  }

  private void excludeRows(int condition, Items items, List<List<Long>> rows) {
    for (List<Long> row : rows) {
      IntList clause = IntList.of(condition ^ 1);
      clause.addAll(IntList.of(cells(items, row, 1)));
      inferences.addLemma(Table.RULE, 1, clause.toArray());
    }
  }

  private static int[] cells(Items items, List<Long> row, int negated) {
    int[] cells = new int[items.size()];
    Arrays.setAll(cells, i -> items.equalTo(i, row.get(i)) ^ negated);
    return cells;
  }

  int noOverlap(List<Sum> starts, List<Long> lengths) {
    if (starts.size() < 2) {
      return Domains.TRUE;
    }
    Items items = new Items(domains, linears, starts);
    long[] durations = lengths.stream().mapToLong(Long::longValue).toArray();
    return conditions.declare(
        () -> Compound.of("noOverlap", items.toTerm(), Terms.list(lengths)),
        holds -> orderPairs(holds, items, durations),
        fails -> overlapSomePair(fails, items, durations));
  }

  private void orderPairs(int condition, Items items, long[] durations) {
    long[] reversedOffsets = new long[items.size()];
    for (int i = 0; i < items.size(); i++) {
      reversedOffsets[i] = -items.offsets[i] - durations[i];
      for (int j = 0; j < i; j++) {
        int first = enforced(precedes(items, durations, j, i));
        int second = enforced(precedes(items, durations, i, j));
        inferences.addLemma(NoOverlap.RULE, 1, condition ^ 1, first, second);
      }
    }
    if (items.size() > 2) {
      new NoOverlap(inferences, condition, items.variables, items.offsets, durations).start();
      new NoOverlap(inferences, condition, items.negatedVariables(), reversedOffsets, durations)
          .start();
    }
  }

  private void overlapSomePair(int condition, Items items, long[] durations) {
    IntList clause = IntList.of(condition ^ 1);
    for (int i = 0; i < items.size(); i++) {
      for (int j = 0; j < i; j++) {
        int overlap = domains.host.newLiteral();
        domains.core.makeDecidable(overlap >> 1);
        for (int order :
            new int[] {precedes(items, durations, i, j), precedes(items, durations, j, i)}) {
          domains.host.addClause(IntList.of(overlap ^ 1, enforced(order ^ 1)));
        }
        clause.add(overlap);
      }
    }
    domains.host.addClause(clause);
  }

  private int precedes(Items items, long[] durations, int first, int second) {
    return linears.notPositive(items.get(first).plus(durations[first]).minus(items.get(second)));
  }

  /** Returns a variable that equals the item at the index, which must then be within the items. */
  Variable element(Sum index, List<Sum> sums) {
    int chooser = linears.name(index).id;
    int[] items = new int[sums.size()];
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (int i = 0; i < items.length; i++) {
      items[i] = linears.name(sums.get(i)).id;
      min = Math.min(min, sums.get(i).min());
      max = Math.max(max, sums.get(i).max());
    }
    Variable result = domains.add("element", Variable.Role.DECIDED, min, max);
    int condition =
        conditions.define(
            () ->
                Compound.of(
                    "element",
                    domains.term(chooser),
                    Terms.list(Arrays.stream(items).mapToObj(domains::term).toList()),
                    domains.term(result.id)));
    inferences.addLemma(Element.RULE, 1, condition ^ 1, domains.atLeast(chooser, 0));
    inferences.addLemma(Element.RULE, 1, condition ^ 1, domains.atLeast(chooser, items.length) ^ 1);
    new Element(inferences, condition, chooser, items, result.id).start();
    implied.noteElement(condition, chooser, items, result);
    return result;
  }

  /** Returns a variable that equals the product, or throws if that could overflow. */
  Variable product(Sum left, Sum right) {
    LongSummaryStatistics corners =
        LongStream.of(left.min(), left.max())
            .flatMap(
                a -> LongStream.of(right.min(), right.max()).map(b -> Math.multiplyExact(a, b)))
            .summaryStatistics();
    int x = linears.name(left).id;
    int y = linears.name(right).id;
    long min = x == y ? Math.max(0, corners.getMin()) : corners.getMin();
    Variable result = domains.add("product", Variable.Role.DECIDED, min, corners.getMax());
    int condition =
        conditions.define(
            () ->
                Compound.of("product", domains.term(x), domains.term(y), domains.term(result.id)));
    new Product(inferences, condition, x, y, result.id).start();
    return result;
  }

  private int enforced(int literal) {
    conditions.enforce(literal);
    return literal;
  }
}
