package org.chr4j.processor.reasoning.theory;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * Finds the goals whose outcome a later binding could change. The critical-pair test rests on their
 * absence: a firing that a small state allows must be allowed, with the same effect, in every
 * larger one. On variables that are known to be ground, every test is monotone.
 */
public final class Monotonicity {
  private final Set<Var> ground = new HashSet<>();
  private final Set<Var> seen = new HashSet<>();
  private @Nullable String offence;

  private Monotonicity() {}

  /** Names the first such goal of a rule, or returns null. An invariant's body is asked. */
  public static @Nullable String objection(
      List<Term> heads, Term guard, Term body, boolean asksBody) {
    Monotonicity scan = new Monotonicity();
    scan.seen.addAll(Shapes.variables(heads));
    scan.seen.stream().filter(v -> Unknown.sortOf(v).isGround()).forEach(scan.ground::add);
    scan.sequence(guard, true);
    scan.sequence(body, asksBody);
    return scan.offence == null ? null : "uses " + scan.offence + ", which is not monotone";
  }

  private void sequence(Term goals, boolean inGuard) {
    for (Term goal : Shapes.conjuncts(goals)) {
      goal(goal, inGuard);
      seen.addAll(Terms.variables(goal));
    }
  }

  private void goal(Term goal, boolean inGuard) {
    String indicator = Shapes.indicator(goal);
    List<Term> args = Shapes.args(goal);
    switch (indicator) {
      case ";/2" -> {
        // Which branch supplies a guard's output would depend on when it is asked.
        if (inGuard
            && Shapes.isChoice(goal)
            && !seen.containsAll(Terms.variables(goal))
            && !excludeEachOther(args.get(0), args.get(1))) {
          offend("; with an output");
        }
        args.forEach(branch -> branch(branch, inGuard));
      }
      case "->/2" -> {
        condition(args.get(0), "->");
        branch(args.get(1), inGuard);
      }
      case "\\+/1" -> condition(args.get(0), "\\+");
      case "is/2", "=/2" -> {
        // In a body, arithmetic may still be waiting when the next goal runs.
        if (args.stream().anyMatch(this::isGround) && indicator.equals("=/2")) {
          ground.addAll(Terms.variables(goal));
        } else if (indicator.equals("is/2") && (inGuard || isGround(args.get(1)))) {
          ground.addAll(Terms.variables(goal));
        }
      }
      default -> test(goal, inGuard);
    }
  }

  /** The branches of a guard's if-then-else do, since each begins by deciding the condition. */
  private boolean excludeEachOther(Term left, Term right) {
    Map<Var, Term> shared = new HashMap<>();
    seen.forEach(variable -> shared.put(variable, variable));
    try {
      Term both = Compound.of(",", left, Shapes.instantiate(right, shared));
      return Assumptions.assume(both, new Knowledge(List.of())).isEmpty();
    } catch (Undecidable notShown) {
      return false;
    }
  }

  private void test(Term goal, boolean inGuard) {
    Builtin builtin = Shapes.builtin(goal);
    if (builtin == null) {
      return;
    }
    // A guard waits until such a test holds, but in a body it fails if it comes too early.
    boolean waits = builtin.purity().staysTrue();
    List<Term> args = Shapes.args(goal);
    if (!waits || !(inGuard || builtin.purity().staysFalse())) {
      if (!builtin.forwards().inputs().stream().map(args::get).allMatch(this::isGround)) {
        offend(builtin.name() + (waits ? " in its body" : ""));
      }
    } else if (inGuard
        && (builtin.grounds()
            || (Shapes.is(goal, "==", 2) && args.stream().anyMatch(this::isGround)))) {
      ground.addAll(Terms.variables(goal));
    }
  }

  private void branch(Term goals, boolean inGuard) {
    Set<Var> before = Set.copyOf(ground);
    sequence(goals, inGuard);
    ground.retainAll(before);
  }

  private void condition(Term goal, String construct) {
    if (Set.of(",/2", ";/2", "->/2", "\\+/1").contains(Shapes.indicator(goal))) {
      Shapes.args(goal).forEach(part -> condition(part, construct));
    } else if (Shapes.told(goal) != null) {
      offend("a constraint under " + construct);
    } else if (!Comparisons.isComparison(goal) && !isGround(goal)) {
      offend(Shapes.name(goal) + " under " + construct);
    }
  }

  private boolean isGround(Term term) {
    return ground.containsAll(Terms.variables(term));
  }

  private void offend(String name) {
    offence = offence == null ? name : offence;
  }
}
