package org.chr4j.processor.reasoning.theory;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Runs built-in goals against a store: asks them for guards, and tells them for bodies. */
public final class BuiltinSolver {
  private final boolean symbolic;
  private final Set<Term> doubts = new LinkedHashSet<>();

  /** Makes a solver for which variables stand for any term, or else are simply unbound. */
  public BuiltinSolver(boolean symbolic) {
    this.symbolic = symbolic;
  }

  /** Returns and forgets the comparisons that were left open. They are what to split cases on. */
  public List<Term> takeDoubts() {
    List<Term> taken = List.copyOf(doubts);
    doubts.clear();
    return taken;
  }

  /** Tests a guard, binding only its own variables. */
  public Truth ask(Term goal, Knowledge knowledge, Set<Var> locals) {
    return solve(goal, knowledge, locals);
  }

  /** Runs a goal of a body. If the answer is open, the goal has to wait for more bindings. */
  public Truth tell(Term goal, Knowledge knowledge) {
    return solve(goal, knowledge, null);
  }

  /** Tests the condition of an if-then-else in a body, and keeps its bindings if it holds. */
  Truth decide(Term condition, Knowledge knowledge) {
    return attempt(condition, knowledge, null);
  }

  private Truth solve(Term unresolved, Knowledge knowledge, @Nullable Set<Var> locals) {
    Term goal = knowledge.resolve(unresolved);
    List<Term> args = Shapes.args(goal);
    if (symbolic && knowledge.facts().contains(goal)) {
      return Truth.YES;
    }
    return switch (Shapes.indicator(goal)) {
      case "true/0" -> Truth.YES;
      case "false/0" -> Truth.NO;
      case ",/2" -> all(Shapes.conjuncts(goal), knowledge, locals);
      case ";/2" -> either(args.get(0), args.get(1), knowledge, locals);
      case "->/2" -> either(goal, Atom.FALSE, knowledge, locals);
      case "\\+/1" -> attempt(args.get(0), knowledge.copy(), locals).negated();
      case "=/2" -> equate(args.get(0), args.get(1), knowledge, locals);
      case "\\=/2" -> differ(args.get(0), args.get(1), knowledge, locals == null);
      case "is/2" ->
          knowledge.isGround(args.get(1))
              ? equate(args.get(0), SymbolicValues.of(args.get(1)), knowledge, locals)
              : Truth.OPEN;
      default ->
          Comparisons.isComparison(goal)
              ? compare(goal, knowledge)
              : other(goal, knowledge, locals);
    };
  }

  private Truth all(List<Term> goals, Knowledge knowledge, @Nullable Set<Var> locals) {
    for (int i = 0; i < goals.size(); i++) {
      Term goal = goals.get(i);
      if (!symbolic && Shapes.isChoice(goal)) {
        Term rest = Shapes.conjunction(goals.subList(i + 1, goals.size()));
        return either(
            Compound.of(",", Shapes.arg(goal, 0), rest),
            Compound.of(",", Shapes.arg(goal, 1), rest),
            knowledge,
            locals);
      }
      Truth truth = solve(goal, knowledge, locals);
      if (truth != Truth.YES) {
        return truth;
      }
    }
    return Truth.YES;
  }

  private Truth either(Term left, Term right, Knowledge knowledge, @Nullable Set<Var> locals) {
    boolean conditional = Shapes.is(left, "->", 2);
    Truth first = attempt(conditional ? Shapes.arg(left, 0) : left, knowledge, locals);
    return switch (first) {
      case YES -> conditional ? solve(Shapes.arg(left, 1), knowledge, locals) : first;
      case NO -> solve(right, knowledge, locals);
      case OPEN ->
          !conditional && attempt(right, knowledge, locals) == Truth.YES ? Truth.YES : first;
    };
  }

  /** To bind an unknown is to pick some of its instances, which a condition must not do. */
  private Truth attempt(Term goal, Knowledge knowledge, @Nullable Set<Var> locals) {
    Knowledge trial = knowledge.copy();
    Truth truth = solve(goal, trial, symbolic && locals == null ? Set.of() : locals);
    if (truth == Truth.YES) {
      knowledge.adopt(trial);
    }
    return truth;
  }

  private Truth equate(Term a, Term b, Knowledge knowledge, @Nullable Set<Var> locals) {
    List<Term> residue = new ArrayList<>();
    if (!knowledge.unify(a, b, v -> locals == null || locals.contains(v), residue)) {
      return Truth.NO;
    }
    Truth truth = Truth.YES;
    for (Term equation : knowledge.resolve(residue)) {
      List<Term> sides = Shapes.args(equation);
      Truth one = Truth.OPEN;
      if (sides.stream().allMatch(SymbolicValues::isInteger)) {
        one = compare(Shapes.build("=:=", sides), knowledge);
      } else if (sides.get(0).equals(sides.get(1))) {
        one = Truth.YES;
      } else if (areApart(sides.get(0), sides.get(1), knowledge)) {
        one = Truth.NO;
      }
      truth = truth == Truth.NO || one == Truth.YES ? truth : one;
    }
    return truth;
  }

  private Truth differ(Term a, Term b, Knowledge knowledge, boolean inBody) {
    if (!symbolic) {
      boolean apart = !Terms.canUnify(a, b);
      return apart || inBody || a.equals(b) ? Truth.of(apart) : Truth.OPEN;
    }
    return areApart(a, b, knowledge)
        ? Truth.YES
        : equate(a, b, knowledge.copy(), Set.of()).negated();
  }

  private static boolean areApart(Term a, Term b, Knowledge knowledge) {
    Knowledge trial = knowledge.copy();
    try {
      return !trial.unify(a, b, v -> true, new ArrayList<>())
          || trial.facts().stream()
              .anyMatch(
                  fact ->
                      Shapes.is(fact, "\\=", 2) && Shapes.arg(fact, 0).equals(Shapes.arg(fact, 1)));
    } catch (Undecidable | EvaluationException outOfReach) {
      return false;
    }
  }

  private Truth compare(Term comparison, Knowledge knowledge) {
    if (comparison.isGround()) {
      return Truth.of(Comparisons.holds(comparison));
    }
    if (!knowledge.isGround(comparison)) {
      return Truth.OPEN;
    }
    List<Term> facts = knowledge.facts();
    if (Comparisons.refutes(Shapes.concat(facts, List.of(comparison)))) {
      return Truth.NO;
    }
    if (Comparisons.isOrdered(comparison, facts)) {
      if (Comparisons.refutes(Shapes.concat(facts, List.of(Comparisons.opposite(comparison))))) {
        return Truth.YES;
      }
      doubts.add(comparison);
    }
    return Truth.OPEN;
  }

  private Truth other(Term goal, Knowledge knowledge, @Nullable Set<Var> locals) {
    if (!symbolic || goal.isGround()) {
      return reduce(goal, knowledge, locals);
    }
    if (TypeTests.isTypeTest(goal)) {
      return TypeTests.decide(goal, knowledge);
    }
    Builtin builtin = Shapes.builtin(goal);
    if (builtin == null || builtin.kind() == Builtin.Kind.GENERAL) {
      boolean isFinal = builtin != null && builtin.purity() == Builtin.Purity.LOGICAL;
      return isFinal && Terms.variables(goal).stream().noneMatch(knowledge::isGround)
          ? reduce(goal, knowledge, locals)
          : Truth.OPEN;
    }
    Term a = Shapes.arg(goal, 0);
    Term b = Shapes.arg(goal, 1);
    boolean same = a.equals(b);
    return switch (Shapes.name(goal)) {
      case "==" -> equate(a, b, knowledge.copy(), Set.of());
      case "\\==" -> differ(a, b, knowledge, false);
      case "@<", "@>" -> same || isFact(Shapes.name(goal), b, a, knowledge) ? Truth.NO : Truth.OPEN;
      case "@=<", "@>=" -> {
        boolean refuted = isFact(Shapes.is(goal, "@=<", 2) ? "@>" : "@<", a, b, knowledge);
        yield same || refuted ? Truth.of(same) : Truth.OPEN;
      }
      default -> Truth.OPEN;
    };
  }

  private static boolean isFact(String name, Term a, Term b, Knowledge knowledge) {
    return knowledge.facts().contains(Compound.of(name, a, b));
  }

  private Truth reduce(Term goal, Knowledge knowledge, @Nullable Set<Var> locals) {
    Term reduced;
    try {
      reduced = Shapes.reduce(goal);
    } catch (EvaluationException error) {
      if (goal.isGround()) {
        throw error;
      }
      return Truth.OPEN;
    }
    return solve(reduced, knowledge, locals);
  }
}
