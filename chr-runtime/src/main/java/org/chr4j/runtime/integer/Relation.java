package org.chr4j.runtime.integer;

import java.util.List;

/** A statement about sums. It is only data until {@link IntegerTheory#literalOf} is given it. */
public sealed interface Relation {
  /** Returns whether it holds in a solution, as {@link IntegerTheory#values} gives one. */
  boolean holdsIn(long[] solution);

  /** The sum is at most 0. */
  record NotPositive(Sum sum) implements Relation {
    @Override
    public boolean holdsIn(long[] solution) {
      return sum.valueIn(solution) <= 0;
    }

    @Override
    public String toString() {
      return sum + " =< 0";
    }
  }

  /** The sum is 0. If {@code byValue}, two variables pass single values to each other. */
  record Zero(Sum sum, boolean byValue) implements Relation {
    @Override
    public boolean holdsIn(long[] solution) {
      return sum.valueIn(solution) == 0;
    }

    @Override
    public String toString() {
      return sum + " =:= 0";
    }
  }

  /** No two of the items are equal. */
  record Distinct(List<Sum> items) implements Relation {
    @Override
    public boolean holdsIn(long[] solution) {
      return valuesIn(solution, items).stream().distinct().count() == items.size();
    }

    @Override
    public String toString() {
      return "allDifferent(" + items + ")";
    }
  }

  /** The items have the values of one of the rows. */
  record Listed(List<Sum> items, List<List<Long>> rows) implements Relation {
    @Override
    public boolean holdsIn(long[] solution) {
      return rows.contains(valuesIn(solution, items));
    }

    @Override
    public String toString() {
      return "table(" + items + ", " + rows + ")";
    }
  }

  /** No two of the tasks, whose durations are positive, run at the same time. */
  record Disjoint(List<Sum> starts, List<Long> durations) implements Relation {
    @Override
    public boolean holdsIn(long[] solution) {
      List<Long> times = valuesIn(solution, starts);
      for (int i = 0; i < times.size(); i++) {
        for (int j = 0; j < i; j++) {
          long gap = times.get(i) - times.get(j);
          if (gap < durations.get(j) && -gap < durations.get(i)) {
            return false;
          }
        }
      }
      return true;
    }

    @Override
    public String toString() {
      return "noOverlap(" + starts + ", " + durations + ")";
    }
  }

  private static List<Long> valuesIn(long[] solution, List<Sum> sums) {
    return sums.stream().map(sum -> sum.valueIn(solution)).toList();
  }
}
