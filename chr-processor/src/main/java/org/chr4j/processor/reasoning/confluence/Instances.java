package org.chr4j.processor.reasoning.confluence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.chr4j.processor.reasoning.theory.Budget;
import org.chr4j.processor.reasoning.theory.Shapes;
import org.chr4j.processor.reasoning.theory.Sort;
import org.chr4j.processor.reasoning.theory.TermProgram;
import org.chr4j.processor.reasoning.theory.Unknown;
import org.chr4j.runtime.builtin.Numbers;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Text;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Picks concrete goals from a situation: first a plain one, then others by a seeded shuffle. */
final class Instances {
  private static final int MAX_CONSTANTS = 18;
  private static final int MAX_ASSIGNMENTS = 150;

  private final TermProgram program;
  private final Budget budget;
  private final Random random = new Random(0);
  private final List<Term> integers;
  private int assignments;

  Instances(CriticalPair pair, TermProgram program, Budget budget) {
    this.program = program;
    this.budget = budget;
    Set<Term> pool =
        new LinkedHashSet<>(
            List.of(
                Int.of(1),
                Int.of(2),
                Int.of(3),
                Int.of(0),
                Int.of(4),
                Int.of(6),
                Int.of(-1),
                Int.of(-2)));
    pair.situation().facts().forEach(fact -> addNearby(fact, pool));
    program.rules().forEach(rule -> addNearby(rule.guard(), pool));
    integers = pool.stream().limit(8 + MAX_CONSTANTS).toList();
  }

  private static void addNearby(Term term, Set<Term> pool) {
    if (term instanceof Int || (term instanceof Real real && Math.abs(real.value()) < 1e15)) {
      Term whole = Numbers.truncate(term);
      pool.addAll(
          List.of(whole, Numbers.add(whole, Int.of(1)), Numbers.subtract(whole, Int.of(1))));
    }
    Shapes.args(term).forEach(arg -> addNearby(arg, pool));
  }

  /** Returns the constraints of an instance, or null if this attempt finds none. */
  @Nullable List<Term> pick(Situation situation, int attempt) {
    assignments = 0;
    return assign(
        new Situation(situation.constraints(), situation.facts(), List.of()), Set.of(), attempt, 0);
  }

  private @Nullable List<Term> assign(
      Situation situation, Set<Var> unbound, int attempt, int depth) {
    Var next =
        Shapes.variables(situation.constraints()).stream()
            .filter(v -> !unbound.contains(v))
            .findFirst()
            .orElse(null);
    if (next == null) {
      return situation.constraints();
    }
    boolean free =
        !Unknown.sortOf(next).isGround() && !Shapes.variables(situation.facts()).contains(next);
    if (free && (attempt == 0 || (attempt > 1 && random.nextInt(3) == 0))) {
      Set<Var> more = new HashSet<>(unbound);
      more.add(next);
      return assign(situation, more, attempt, depth);
    }
    List<Term> values = new ArrayList<>(values(Unknown.sortOf(next), free));
    if (attempt > 1) {
      Collections.shuffle(values, random);
    } else {
      Collections.rotate(values, -depth);
    }
    for (Term value : values) {
      if (++assignments > MAX_ASSIGNMENTS) {
        return null;
      }
      budget.work(20);
      for (Situation narrower : situation.assuming(Compound.of("=", next, value))) {
        List<Term> found = assign(narrower, unbound, attempt, depth + 1);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private List<Term> values(Sort sort, boolean free) {
    List<Term> floats =
        integers.stream().<Term>map(integer -> Real.of(integer.asDouble())).toList();
    return switch (sort.kind()) {
      case INTEGER -> integers;
      case FLOAT -> Shapes.concat(floats, List.of(Real.of(0.5)));
      case OBJECT -> objects(sort);
      case TERM ->
          free
              ? integers
              : Shapes.concat(
                  Shapes.concat(integers, floats),
                  List.of(
                      Atom.of("a"),
                      Atom.of("b"),
                      Real.of(0.5),
                      Atom.NIL,
                      Compound.of("f", Atom.of("a"))));
    };
  }

  /**
   * An enum may have no constants beyond those that the rules name, so none are invented for it.
   */
  private List<Term> objects(Sort sort) {
    if (sort.equals(Sort.BOOLEAN)) {
      return List.of(Atom.TRUE, Atom.FALSE);
    }
    List<Term> named = program.constants(sort);
    if (sort.equals(Sort.STRING)) {
      return Shapes.concat(List.of(Text.of("a"), Text.of("b"), Text.of("c")), named);
    }
    String stem = sort.name().toLowerCase(Locale.ROOT);
    return named.isEmpty() ? List.of(Atom.of(stem + 1), Atom.of(stem + 2)) : named;
  }
}
