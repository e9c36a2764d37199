package org.chr4j.processor.reasoning.theory;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.builtin.Numbers;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/**
 * Supposes that guards hold. What cannot be expressed is left out, which leaves a more general
 * store, and so is safe for proofs.
 */
public final class Assumptions {
  private static final int MAX_CASES = 64;

  private Assumptions() {}

  /** Returns stores that between them cover every instance in which a guard holds. */
  public static List<Knowledge> assume(Term guard, Knowledge knowledge) {
    List<Knowledge> cases = List.of(knowledge.copy());
    for (Term goal : Shapes.conjuncts(guard)) {
      cases = cases.stream().flatMap(one -> assumeOne(goal, one).stream()).toList();
      if (cases.size() > MAX_CASES) {
        throw new Undecidable("a guard has too many cases");
      }
    }
    return cases.stream().filter(Assumptions::settle).toList();
  }

  /** Returns false only if no instance satisfies the facts. */
  public static boolean isConsistent(Knowledge knowledge) {
    try {
      List<Term> facts = knowledge.facts();
      for (Term fact : facts) {
        List<Term> others = facts.stream().filter(other -> !other.equals(fact)).toList();
        if (!Comparisons.isComparison(fact)
            && new BuiltinSolver(true).ask(fact, new Knowledge(others), Set.of()) == Truth.NO) {
          return false;
        }
      }
      return !Comparisons.refutes(facts);
    } catch (EvaluationException error) {
      // A test that raises an error does not hold.
      return false;
    }
  }

  private static List<Knowledge> assumeOne(Term unresolved, Knowledge knowledge) {
    try {
      return cases(knowledge.resolve(unresolved), knowledge);
    } catch (EvaluationException error) {
      return List.of();
    }
  }

  private static List<Knowledge> cases(Term goal, Knowledge knowledge) {
    List<Term> args = Shapes.args(goal);
    return switch (Shapes.indicator(goal)) {
      case "false/0" -> List.of();
      case ";/2" -> {
        Term left = args.get(0);
        Term right =
            Shapes.isChoice(goal)
                ? args.get(1)
                : Compound.of(",", Compound.of("\\+", Shapes.arg(left, 0)), args.get(1));
        yield Shapes.concat(assume(left, knowledge), assume(right, knowledge));
      }
      case "->/2" -> assume(Shapes.conjunction(args), knowledge);
      case "\\+/1" ->
          Comparisons.isComparison(args.get(0))
                  && Comparisons.isOrdered(args.get(0), knowledge.facts())
              ? cases(Comparisons.opposite(args.get(0)), knowledge)
              : note(goal, knowledge);
      case "=/2", "==/2" -> equate(args.get(0), args.get(1), knowledge);
      case "=:=/2" -> {
        List<Term> values = args.stream().map(SymbolicValues::of).toList();
        yield values.stream().allMatch(SymbolicValues::isInteger)
            ? equate(values.get(0), values.get(1), knowledge)
            : note(goal, knowledge);
      }
      case "is/2" -> {
        note(Compound.of("ground", args.get(1)), knowledge);
        yield equate(args.get(0), SymbolicValues.of(args.get(1)), knowledge);
      }
      case "integer/1" ->
          equate(args.get(0), new Unknown(nameOf(args.get(0)), Sort.INTEGER), knowledge);
      case "\\==/2" -> note(Shapes.build("\\=", args), knowledge);
      default -> note(goal, knowledge);
    };
  }

  private static String nameOf(Term term) {
    return term instanceof Var variable ? variable.name() : "_";
  }

  private static List<Knowledge> note(Term fact, Knowledge knowledge) {
    knowledge.add(fact);
    return List.of(knowledge);
  }

  private static List<Knowledge> equate(Term a, Term b, Knowledge knowledge) {
    List<Term> residue = new ArrayList<>();
    if (!knowledge.unify(a, b, v -> true, residue)) {
      return List.of();
    }
    for (Term equation : residue) {
      List<Term> sides = Shapes.args(equation);
      knowledge.add(
          sides.stream().allMatch(SymbolicValues::isInteger)
              ? Shapes.build("=:=", sides)
              : equation);
    }
    return List.of(knowledge);
  }

  /** Binds the integers that comparisons pin down, as {@code A =< B, B =< A} does. */
  private static boolean settle(Knowledge knowledge) {
    if (!isConsistent(knowledge)) {
      return false;
    }
    List<Term> comparisons = knowledge.facts().stream().filter(Comparisons::isComparison).toList();
    List<Var> integers =
        Shapes.variables(comparisons).stream().filter(SymbolicValues::isInteger).toList();
    Set<Term> candidates = new LinkedHashSet<>(integers);
    for (Term comparison : comparisons) {
      for (Term side : Shapes.args(comparison)) {
        if (side instanceof Int number) {
          candidates.addAll(
              List.of(number, Numbers.add(number, Int.of(1)), Numbers.subtract(number, Int.of(1))));
        }
      }
    }
    for (Var integer : integers) {
      for (Term candidate : candidates) {
        if (!candidate.equals(integer)
            && Comparisons.refutes(
                Shapes.concat(comparisons, List.of(Compound.of("=\\=", integer, candidate))))) {
          equate(integer, candidate, knowledge);
        }
      }
    }
    return isConsistent(knowledge);
  }
}
