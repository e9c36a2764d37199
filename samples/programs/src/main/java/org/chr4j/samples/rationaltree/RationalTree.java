package org.chr4j.samples.rationaltree;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.samples.rationaltree.Solver.Eq;
import org.chr4j.samples.rationaltree.solver.SolverHandler;

/** Runs the {@link Solver} under each order, with a step limit for the one that may not end. */
public final class RationalTree {
  private static final List<String> RULES =
      List.of("reflexivity", "orientation", "decomposition", "confrontation");

  private RationalTree() {}

  /** Returns how often the four rules have fired, which the handler's trace counts. */
  public static long firings(SolverHandler solver) {
    return RULES.stream().mapToLong(rule -> solver.trace().count(rule).firings()).sum();
  }

  /** Reads equations such as {@code X eq f(Y), Y eq a}, without telling them. */
  public static List<Eq> read(SolverHandler solver, String text) {
    List<Eq> equations = new ArrayList<>();
    for (Term term : solver.parseTerm("[" + text + "]").asList()) {
      if (!(term instanceof Compound equation && equation.is("eq", 2))) {
        throw new IllegalArgumentException("expected an equation S eq T, but found " + term);
      }
      equations.add(new Eq(equation.arg(0), equation.arg(1)));
    }
    return equations;
  }

  private static String solve(String text, TermOrder order, boolean flatten) {
    SolverHandler solver = new SolverHandler(new Solver(order));
    solver.setLimits(Limits.none().withSteps(10_000));
    List<Eq> equations = read(solver, text);
    try {
      (flatten ? Flattening.flatten(equations, solver::newVar) : equations).forEach(solver::eq);
    } catch (FailureException clash) {
      return "no solution";
    } catch (LimitExceededException endless) {
      return "stopped: " + endless.getMessage();
    }
    String solved = flatten ? solver.eqConstraints().size() + " equations" : solver.toString();
    return solved + " after " + firings(solver) + " firings";
  }

  /** Takes problems such as {@code "X eq f(X), X eq f(Y)"}; by default, those of the paper. */
  public static void main(String[] args) {
    List<String> examples =
        List.of(
            "h(a, f(Y)) eq h(Y, f(a))",
            "f(X, b) eq f(a, X)",
            "X eq f(X), X eq f(f(X))",
            "X eq f(Y, f(a, X)), X eq f(a, X)");
    for (String problem : args.length > 0 ? List.of(args) : examples) {
      System.out.println(problem);
      for (TermOrder order : TermOrder.values()) {
        System.out.printf("  %-14s %s%n", order, solve(problem, order, false));
      }
      System.out.printf("  %-14s %s%n", "STANDARD, flat", solve(problem, TermOrder.STANDARD, true));
    }
  }
}
