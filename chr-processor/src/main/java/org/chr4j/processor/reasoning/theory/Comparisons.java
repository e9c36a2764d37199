package org.chr4j.processor.reasoning.theory;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/**
 * Refutes conjunctions of arithmetic comparisons by Fourier-Motzkin elimination.
 *
 * <p>Integer expressions are taken apart into sums; any other is one unknown real number. Wherever
 * it gives up it answers "not refuted", which is the safe side.
 */
public final class Comparisons {
  private static final Map<String, String> OPPOSITES =
      Map.of("<", ">=", ">=", "<", ">", "=<", "=<", ">", "=:=", "=\\=", "=\\=", "=:=");
  private static final Term ONE = Int.of(1);
  private static final double EXACT_IN_DOUBLE = 0x1p53;
  private static final int MAX_ROWS = 300;
  private static final int MAX_DISEQUATIONS = 5;

  /** Says that a sum is below zero, or with {@code strict} false, at most zero. */
  private record Row(Map<Term, BigDecimal> sum, boolean strict) {
    BigDecimal at(Term part) {
      return sum.getOrDefault(part, BigDecimal.ZERO);
    }
  }

  private Comparisons() {}

  /** Returns whether a goal compares two numbers. */
  public static boolean isComparison(Term goal) {
    return OPPOSITES.containsKey(Shapes.name(goal)) && Shapes.args(goal).size() == 2;
  }

  /** Returns the comparison that holds where this one does not, unless an operand is NaN. */
  public static Term opposite(Term comparison) {
    return Shapes.build(
        Objects.requireNonNull(OPPOSITES.get(Shapes.name(comparison))), Shapes.args(comparison));
  }

  /** Returns whether the facts show both operands to be numbers other than NaN. */
  public static boolean isOrdered(Term comparison, List<Term> facts) {
    List<Term> compared =
        facts.stream()
            .filter(fact -> isComparison(fact) && !Shapes.is(fact, "=\\=", 2))
            .flatMap(fact -> Shapes.args(fact).stream())
            .map(SymbolicValues::of)
            .toList();
    return Shapes.args(comparison).stream()
        .map(SymbolicValues::of)
        .allMatch(
            value ->
                SymbolicValues.isInteger(value) || isFinite(value) || compared.contains(value));
  }

  static boolean holds(Term comparison) {
    List<Term> numbers = Shapes.args(comparison).stream().map(SymbolicValues::of).toList();
    return Shapes.holds(Shapes.build(Shapes.name(comparison), numbers));
  }

  /** Returns true only if the comparisons among some facts cannot all hold. */
  static boolean refutes(List<Term> facts) {
    List<Term> comparisons = facts.stream().filter(Comparisons::isComparison).toList();
    if (refutesAsReals(comparisons.stream().filter(Comparisons::isExact).toList(), facts)) {
      return true;
    }
    return comparisons.stream()
        .filter(comparison -> !isExact(comparison))
        .anyMatch(
            rounded ->
                refutesAsReals(
                    comparisons.stream().filter(other -> combines(rounded, other)).toList(),
                    facts));
  }

  /** Rounded or not, two numbers stand in only one order, and {@code <} is transitive. */
  private static boolean combines(Term rounded, Term other) {
    return operands(other).equals(operands(rounded))
        || (Set.of("<", ">").contains(Shapes.name(other))
            && Stream.concat(operands(rounded).stream(), operands(other).stream())
                .allMatch(Comparisons::isOneUnknown));
  }

  private static boolean isOneUnknown(Term value) {
    return value instanceof Var || !(value.isGround() || SymbolicValues.isInteger(value));
  }

  /** An integer is rounded to be compared with a float, so they can be equal without being so. */
  private static boolean isExact(Term comparison) {
    Set<Term> operands = operands(comparison);
    return Set.of("<", ">", "=\\=").contains(Shapes.name(comparison))
        || operands.stream().allMatch(SymbolicValues::isInteger)
        || operands.stream()
            .anyMatch(
                value ->
                    (value instanceof Int || isFinite(value))
                        && Math.abs(value.asDouble()) < EXACT_IN_DOUBLE);
  }

  private static Set<Term> operands(Term comparison) {
    return Shapes.args(comparison).stream().map(SymbolicValues::of).collect(Collectors.toSet());
  }

  private static boolean refutesAsReals(List<Term> comparisons, List<Term> facts) {
    List<Row> rows = new ArrayList<>();
    List<Term> disequations = new ArrayList<>();
    for (Term fact : comparisons) {
      Term a = Shapes.arg(fact, 0);
      Term b = Shapes.arg(fact, 1);
      switch (Shapes.name(fact)) {
        case "<", "=<" -> rows.add(below(a, b, Shapes.is(fact, "<", 2)));
        case ">", ">=" -> rows.add(below(b, a, Shapes.is(fact, ">", 2)));
        case "=:=" -> rows.addAll(List.of(below(a, b, false), below(b, a, false)));
        default -> {
          if (isOrdered(fact, facts)) {
            disequations.add(0, fact);
          }
        }
      }
    }
    return refutes(rows, disequations.subList(0, Math.min(MAX_DISEQUATIONS, disequations.size())));
  }

  private static boolean refutes(List<Row> rows, List<Term> disequations) {
    if (eliminate(rows)) {
      return true;
    }
    if (disequations.isEmpty()) {
      return false;
    }
    Term a = Shapes.arg(disequations.get(0), 0);
    Term b = Shapes.arg(disequations.get(0), 1);
    List<Term> rest = disequations.subList(1, disequations.size());
    return refutes(Shapes.concat(rows, List.of(below(a, b, true))), rest)
        && refutes(Shapes.concat(rows, List.of(below(b, a, true))), rest);
  }

  private static boolean eliminate(List<Row> rows) {
    Term pivot = null;
    for (Row row : rows) {
      Term part =
          row.sum().keySet().stream().filter(key -> !key.equals(ONE)).findFirst().orElse(null);
      if (part == null && row.at(ONE).signum() >= (row.strict() ? 0 : 1)) {
        return true;
      }
      pivot = part == null ? pivot : part;
    }
    if (pivot == null || rows.size() > MAX_ROWS) {
      return false;
    }
    Set<Row> next = new LinkedHashSet<>();
    for (Row upper : rows) {
      if (upper.at(pivot).signum() == 0) {
        next.add(upper);
      }
      for (Row lower : rows) {
        if (upper.at(pivot).signum() > 0 && lower.at(pivot).signum() < 0) {
          Map<Term, BigDecimal> sum = new LinkedHashMap<>();
          add(sum, upper.sum(), lower.at(pivot).negate());
          add(sum, lower.sum(), upper.at(pivot));
          next.add(new Row(sum, upper.strict() || lower.strict()));
        }
      }
    }
    return eliminate(List.copyOf(next));
  }

  private static Row below(Term left, Term right, boolean strict) {
    Term a = SymbolicValues.of(left);
    Term b = SymbolicValues.of(right);
    Map<Term, BigDecimal> sum = new LinkedHashMap<>();
    add(sum, parts(a), BigDecimal.ONE);
    add(sum, parts(b), BigDecimal.ONE.negate());
    if (strict && SymbolicValues.isInteger(a) && SymbolicValues.isInteger(b)) {
      add(sum, Map.of(ONE, BigDecimal.ONE), BigDecimal.ONE);
      return new Row(sum, false);
    }
    return new Row(sum, strict);
  }

  private static Map<Term, BigDecimal> parts(Term value) {
    if (!SymbolicValues.isInteger(value)) {
      return isFinite(value)
          ? Map.of(ONE, new BigDecimal(value.asDouble()))
          : Map.of(value, BigDecimal.ONE);
    }
    Map<Term, BigDecimal> parts = new LinkedHashMap<>();
    SymbolicValues.linear(value).forEach((part, factor) -> parts.put(part, new BigDecimal(factor)));
    return parts;
  }

  private static void add(
      Map<Term, BigDecimal> sum, Map<Term, BigDecimal> parts, BigDecimal factor) {
    parts.forEach((part, value) -> sum.merge(part, value.multiply(factor), BigDecimal::add));
    sum.values().removeIf(value -> value.signum() == 0);
  }

  private static boolean isFinite(Term value) {
    return value instanceof Real real && Double.isFinite(real.value());
  }
}
