package org.chr4j.runtime.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.chr4j.runtime.sat.IntList;

/**
 * Linear consequences of constraints that are not linear, over the truths of the literals {@code x
 * = k}. They let the {@link Relaxation} see, say, an assignment problem in elements whose indexes
 * all differ. None is made before a relaxation asks.
 */
final class ImpliedRows {
  private static final int MAX_VALUES = 256;
  private static final int FEW_VALUES = 16;

  private final Domains domains;
  private final Linears linears;
  private final List<int[]> clauses = new ArrayList<>();
  private final List<Runnable> elements = new ArrayList<>();

  /** Each returns whether it has added its rows. */
  private final List<BooleanSupplier> permutations = new ArrayList<>();

  private final BitSet names = new BitSet();
  private final BitSet spelt = new BitSet();

  ImpliedRows(Domains domains, Linears linears) {
    this.domains = domains;
    this.linears = linears;
  }

  void noteElement(int condition, int index, int[] items, Variable result) {
    if (domains.of(index).size() <= MAX_VALUES) {
      elements.add(() -> boundElement(condition, index, items, result));
    }
  }

  void noteAllDifferent(int condition, Items items) {
    permutations.add(() -> takeValuesOnce(condition, items));
  }

  void noteClause(IntList clause) {
    int[] literals = clause.toArray();
    if (literals.length > 1 && areLinear(literals)) {
      clauses.add(literals);
    }
  }

  void noteConjunction(int name, int[] parts) {
    if (areLinear(parts)) {
      names.set(name >> 1);
      IntList converse = IntList.of(name);
      for (int part : parts) {
        clauses.add(new int[] {name ^ 1, part});
        converse.add(part ^ 1);
      }
      clauses.add(converse.toArray());
    }
  }

  /**
   * Returns whether each literal is the value of a small variable, or names a formula over those.
   */
  private boolean areLinear(int[] literals) {
    Meanings meanings = domains.meanings;
    for (int literal : literals) {
      meanings.cover(literal);
      int bounded = meanings.bounded[literal];
      int valued = meanings.valued[literal >> 1];
      if (!(bounded != Meanings.NONE && domains.of(bounded).isBinary())
          && !(valued != Meanings.NONE && domains.of(valued).size() <= FEW_VALUES)
          && !names.get(literal >> 1)) {
        return false;
      }
    }
    return true;
  }

  /** Adds the rows that are missing, on the top level. */
  void add() {
    for (int[] clause : clauses) {
      Sum count = Sum.total(Arrays.stream(clause).mapToObj(domains::truth).toList());
      if (count.min() < 1 && count.size() > 1) {
        linears.addImpliedRow(null, Domains.TRUE, count.times(-1).plus(1), false);
      }
    }
    clauses.clear();
    elements.forEach(Runnable::run);
    elements.clear();
    for (int x = 0; x < domains.end; x += 2) {
      if (!spelt.get(x) && domains.of(x).size() <= MAX_VALUES && hasCountedValue(domains.of(x))) {
        spell(domains.of(x));
      }
    }
    permutations.removeIf(BooleanSupplier::getAsBoolean);
  }

  private void boundElement(int condition, int index, int[] items, Variable result) {
    List<Sum> least = new ArrayList<>();
    List<Sum> greatest = new ArrayList<>();
    double size = result.magnitude();
    for (int i = 0; i < items.length; i++) {
      Sum chosen = domains.truth(domains.equalTo(index, i));
      least.add(chosen.times(domains.of(items[i]).min));
      greatest.add(chosen.times(domains.of(items[i]).max));
      size += domains.of(items[i]).magnitude();
      Variable item = domains.of(items[i]);
      if (result.isBinary() && item.isBinary()) {
        // Between two-valued ones, the difference is 0 if the item is chosen and else at most 1.
        Sum difference = Sum.of(item).minus(Sum.of(result));
        for (Sum side : List.of(difference, difference.times(-1))) {
          linears.addImpliedRow(
              Element.RULE, condition, Sum.total(List.of(side, chosen)).plus(-1), false);
        }
      }
    }
    if (size < LinearProgram.LARGEST) {
      Sum below = Sum.total(least).minus(Sum.of(result));
      boolean exact = least.equals(greatest);
      linears.addImpliedRow(Element.RULE, condition, below, exact);
      if (!exact) {
        Sum above = Sum.of(result).minus(Sum.total(greatest));
        linears.addImpliedRow(Element.RULE, condition, above, false);
      }
    }
  }

  private boolean hasCountedValue(Variable variable) {
    LiteralIndex values = variable.values;
    for (int i = 0; values != null && i < values.size; i++) {
      if (domains.meanings.truth[values.literals[i]] != Meanings.NONE) {
        return true;
      }
    }
    return false;
  }

  /** Says that it has exactly one of its values. */
  private void spell(Variable variable) {
    spelt.set(variable.id);
    List<Sum> truths = new ArrayList<>();
    List<Sum> steps = new ArrayList<>();
    for (long value = variable.min; value <= variable.max; value++) {
      Sum truth = domains.truth(domains.equalTo(variable.id, value));
      truths.add(truth);
      steps.add(truth.times(value - variable.min));
    }
    linears.addImpliedRow(Domains.RULE, Domains.TRUE, Sum.total(truths).plus(-1), true);
    Sum excess = Sum.total(steps).plus(variable.min).minus(Sum.of(variable));
    linears.addImpliedRow(Domains.RULE, Domains.TRUE, excess, true);
  }

  private boolean takeValuesOnce(int condition, Items items) {
    Map<Long, List<Sum>> takers = new TreeMap<>();
    for (int i = 0; i < items.size(); i++) {
      if (spelt.get(items.variables[i])) {
        for (long value = items.low(i); value <= items.high(i); value++) {
          takers
              .computeIfAbsent(value, key -> new ArrayList<>())
              .add(domains.truth(items.equalTo(i, value)));
        }
      }
    }
    for (List<Sum> truths : takers.values()) {
      if (truths.size() > 1) {
        linears.addImpliedRow(AllDifferent.RULE, condition, Sum.total(truths).plus(-1), false);
      }
    }
    return !takers.isEmpty();
  }
}
