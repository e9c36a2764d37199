package org.chr4j.benchmarks.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chr4j.solvers.model.IntExpr;
import org.chr4j.solvers.model.IntModel;

/**
 * The cheapest roster, in 0/1 variables. A fifth of the people staff each shift. Each works at most
 * one shift a day, on half to five sevenths of the days, at most five days running, and never a
 * night and the next morning.
 */
record Roster(int people, int days, int[] costs) implements Instance {
  private static final int SHIFTS = 3;
  private static final int LONGEST_RUN = 5;

  /** The number of these variables that are 1 lies between two bounds. */
  private record Count(int[] variables, int min, int max) {}

  static Roster of(int people, int days, long seed) {
    return new Roster(
        people, days, new Random(seed).ints((long) people * days * SHIFTS, 0, 10).toArray());
  }

  private List<Count> counts() {
    List<Count> counts = new ArrayList<>();
    int perPerson = days * SHIFTS;
    for (int slot : IntStream.range(0, perPerson).toArray()) {
      int[] staff = IntStream.range(0, people).map(person -> person * perPerson + slot).toArray();
      counts.add(new Count(staff, people / 5, people));
    }
    for (int first = 0; first < costs.length; first += perPerson) {
      counts.add(new Count(span(first, perPerson), days / 2, days * 5 / 7));
      for (int day = 0; day < days; day++) {
        int morning = first + day * SHIFTS;
        counts.add(new Count(span(morning, SHIFTS), 0, 1));
        if (day > 0) {
          counts.add(new Count(span(morning - 1, 2), 0, 1));
        }
        if (day + LONGEST_RUN < days) {
          counts.add(new Count(span(morning, (LONGEST_RUN + 1) * SHIFTS), 0, LONGEST_RUN));
        }
      }
    }
    return counts;
  }

  private static int[] span(int first, int length) {
    return IntStream.range(first, first + length).toArray();
  }

  @Override
  public Object onChr4j(IntModel model) {
    var works = model.intVars("works", costs.length, 0, 1);
    for (Count count : counts()) {
      IntExpr sum = model.sum(IntStream.of(count.variables).mapToObj(works::get).toList());
      model.add(sum.ge(count.min).and(sum.le(count.max)));
    }
    return Instance.least(
        model, model.sum(Instance.list(costs.length, i -> works.get(i).times(costs[i]))));
  }

  @Override
  public Object onChoco(Model model) {
    BoolVar[] works = model.boolVarArray(costs.length);
    for (Count count : counts()) {
      BoolVar[] some =
          IntStream.of(count.variables).mapToObj(i -> works[i]).toArray(BoolVar[]::new);
      if (count.min > 0) {
        model.sum(some, ">=", count.min).post();
      }
      if (count.max < some.length) {
        model.sum(some, "<=", count.max).post();
      }
    }
    IntVar total = model.intVar(0, IntStream.of(costs).sum());
    model.scalar(works, costs, "=", total).post();
    return Instance.best(model, Model.MINIMIZE, total);
  }
}
