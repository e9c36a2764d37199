package org.chr4j.solvers.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.term.Var;
import org.chr4j.solvers.Bounds;
import org.chr4j.solvers.model.Linear.Part;

/**
 * Turns a comparison into one atom over at most two unknowns. Sums and multiples get unknowns of
 * their own, whose definitions always hold, so the atom can stand anywhere in a formula.
 */
final class Translator {
  /** The widest range whose values are worth following one by one. */
  private static final int MAX_LISTED = 512;

  private final Vocabulary solver;
  private final Map<List<Part>, Unknown> defined = new HashMap<>();
  private final Set<Unknown> listed = new HashSet<>();

  /** How many more atoms may be spent on what only speeds up the search, so memory stays modest. */
  private long spareAtoms = 200_000;

  Translator(Vocabulary solver) {
    this.solver = solver;
  }

  /** Its bounds are the first that the rules see of it, which keeps all later ones in range. */
  Unknown declare(Var term, long min, long max) {
    Unknown unknown = new Unknown(term, min, max);
    solver.handler().add(solver.atLeast().of(term, min));
    solver.handler().add(solver.atLeast().of(term, max + 1).not());
    if (solver.propagation() == Propagation.DOMAIN && isAffordable(unknown)) {
      solver.handler().add(solver.track().of(term, min, max));
    }
    return unknown;
  }

  /** Says that it takes one of its values, which lets the search choose among those freely. */
  void listValues(Unknown unknown) {
    if (unknown.size() <= MAX_LISTED && listed.add(unknown)) {
      List<Formula> values = new ArrayList<>();
      for (long value = unknown.min(); value <= unknown.max(); value++) {
        values.add(solver.value().of(unknown.term(), value));
      }
      solver.handler().add(Formula.anyOf(values));
    }
  }

  /**
   * Says that each of its bounds implies the next weaker one. The search may then split the range
   * where the conflicts are, and a clause learned about one bound serves for all stronger ones. Not
   * for one whose values are listed, where that only adds work.
   */
  void listBounds(Unknown unknown) {
    if (!listed.contains(unknown) && isAffordable(unknown)) {
      List<Formula> steps = new ArrayList<>();
      for (long bound = unknown.min() + 1; bound < unknown.max(); bound++) {
        Formula stronger = solver.atLeast().of(unknown.term(), bound + 1);
        steps.add(stronger.implies(solver.atLeast().of(unknown.term(), bound)));
      }
      solver.handler().add(Formula.allOf(steps));
    }
  }

  /** Returns the formula that the sum is 0 or more. */
  Formula nonNegative(Linear sum) {
    if (sum.min() >= 0 || sum.max() < 0) {
      return sum.min() >= 0 ? Formula.TRUE : Formula.FALSE;
    }
    long divisor = sum.divisor();
    List<Part> added = side(sum, divisor);
    List<Part> subtracted = side(sum, -divisor);
    long least = Bounds.ceilDiv(-sum.constant(), divisor);
    if (subtracted.isEmpty()) {
      return solver.atLeast().of(define(added).term(), least);
    }
    return added.isEmpty()
        ? solver.atLeast().of(define(subtracted).term(), 1 - least).not()
        : solver.gap().of(define(added).term(), define(subtracted).term(), least);
  }

  /** Returns the formula that the sum is 0. */
  Formula zero(Linear sum) {
    if (sum.min() > 0 || sum.max() < 0) {
      return Formula.FALSE;
    }
    if (sum.min() == sum.max()) {
      return Formula.TRUE;
    }
    // With the first factor positive, a = b and b = a are the same atom.
    long divisor = sum.divisor() * Long.signum(sum.parts().get(0).factor());
    if (sum.constant() % divisor != 0) {
      return Formula.FALSE;
    }
    Var left = define(side(sum, divisor)).term();
    List<Part> subtracted = side(sum, -divisor);
    long distance = -sum.constant() / divisor;
    return subtracted.isEmpty()
        ? solver.value().of(left, distance)
        : solver.offset().of(left, define(subtracted).term(), distance);
  }

  private boolean isAffordable(Unknown unknown) {
    if (unknown.size() > Math.min(MAX_LISTED, spareAtoms)) {
      return false;
    }
    spareAtoms -= unknown.size();
    return true;
  }

  /** Returns the parts that are positive after the division. */
  private static List<Part> side(Linear sum, long divisor) {
    List<Part> side = new ArrayList<>(sum.parts().size());
    for (Part part : sum.parts()) {
      if (part.factor() / divisor > 0) {
        side.add(new Part(part.factor() / divisor, part.unknown()));
      }
    }
    return side;
  }

  /** A balanced tree of additions, so that a changed bound has few steps to travel. */
  private Unknown define(List<Part> parts) {
    Part first = parts.get(0);
    if (parts.size() == 1 && first.factor() == 1) {
      return first.unknown();
    }
    Unknown known = defined.get(parts);
    if (known != null) {
      return known;
    }
    Linear sum = new Linear(parts, 0);
    Unknown result = declare(solver.handler().newVar(), sum.min(), sum.max());
    int half = parts.size() / 2;
    solver
        .handler()
        .add(
            half == 0
                ? solver.times().of(result.term(), first.factor(), first.unknown().term())
                : solver
                    .plus()
                    .of(
                        result.term(),
                        define(parts.subList(0, half)).term(),
                        define(parts.subList(half, parts.size())).term()));
    defined.put(parts, result);
    return result;
  }
}
