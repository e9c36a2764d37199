package org.chr4j.processor.reasoning.explore;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.reasoning.theory.Monotonicity;
import org.chr4j.processor.reasoning.theory.Shapes;
import org.chr4j.processor.reasoning.theory.Sort;
import org.chr4j.processor.reasoning.theory.TermProgram;
import org.chr4j.processor.reasoning.theory.TermRule;
import org.chr4j.processor.reasoning.theory.Undecidable;
import org.chr4j.processor.reasoning.theory.Unknown;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.syntax.SyntaxException;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/**
 * The goal to explore. Like a goal given to a handler it is a term, which the checker never sees.
 *
 * @param texts the conjuncts as they were given
 * @param rule the goal as the body of a rule without heads
 * @param variables its named variables
 */
record StartGoal(List<String> texts, TermRule rule, List<Var> variables) {
  private static final Set<String> CONTROL = Set.of(";/2", "->/2", "\\+/1");

  /** Reads the conjunction of some texts. */
  static StartGoal read(TermProgram program, List<String> texts) {
    Map<String, Var> variables = new LinkedHashMap<>();
    try {
      Term body =
          Shapes.conjunction(
              texts.stream().map(text -> goals(program, parse(program, text, variables))).toList());
      TermRule rule =
          new TermRule(
              -1,
              "goal",
              new Source(String.join(", ", texts), null, 0).whole(),
              List.of(),
              List.of(),
              Atom.TRUE,
              body,
              null,
              Monotonicity.objection(List.of(), Atom.TRUE, body, false));
      return new StartGoal(texts, rule, List.copyOf(variables.values()));
    } catch (SyntaxException error) {
      throw new IllegalArgumentException("cannot read the goal: " + error.getMessage(), error);
    } catch (Undecidable outside) {
      throw new IllegalArgumentException("the goal " + outside.reason(), outside);
    }
  }

  private static Term parse(TermProgram program, String text, Map<String, Var> variables) {
    TermReader reader = new TermReader(text, program.operators(), false);
    Syntax syntax = reader.next();
    if (syntax == null || reader.next() != null) {
      throw new IllegalArgumentException("expected one goal, with commas between its parts");
    }
    Term goal =
        Syntax.toTerm(
            syntax,
            name ->
                name.equals("_")
                    ? new Unknown(name, Sort.TERM)
                    : variables.computeIfAbsent(name, key -> new Unknown(name, Sort.TERM)));
    return Shapes.userTerm(Shapes.is(goal, "?-", 1) ? Shapes.arg(goal, 0) : goal);
  }

  private static Term goals(TermProgram program, Term conjunction) {
    return Shapes.conjunction(
        Shapes.conjuncts(conjunction).stream().map(goal -> goal(program, goal)).toList());
  }

  private static Term goal(TermProgram program, Term goal) {
    String indicator = Shapes.indicator(goal);
    List<Term> args = Shapes.args(goal);
    Builtin builtin = BuiltinTable.find(indicator);
    if (program.declares(goal)) {
      return constraint(program, goal);
    } else if (CONTROL.contains(indicator)) {
      return Shapes.build(Shapes.name(goal), args.stream().map(g -> goals(program, g)).toList());
    } else if (Shapes.name(goal).equals("fresh")) {
      return Atom.TRUE;
    } else if (builtin == null) {
      throw new Undecidable(
          "calls " + goal + ", which is neither a constraint of this program nor a built-in");
    }
    if (builtin.kind() == Builtin.Kind.NUMBER_COMPARISON || indicator.equals("is/2")) {
      builtin.forwards().inputs().forEach(position -> requireArithmetic(args.get(position)));
    }
    boolean onNumbers = indicator.equals("!=/2") && args.stream().anyMatch(StartGoal::isFunction);
    return Shapes.build(onNumbers ? "=\\=" : builtin.name(), args);
  }

  private static void requireArithmetic(Term term) {
    if (isFunction(term)) {
      Shapes.args(term).forEach(StartGoal::requireArithmetic);
    } else if (!Shapes.name(term).isEmpty() && !term.isList()) {
      throw new Undecidable("calls " + term + " in Java");
    }
  }

  private static boolean isFunction(Term term) {
    return Evaluator.isFunction(Shapes.name(term), Shapes.args(term).size());
  }

  /** {@code gcd(2 * 3)} with a numeric argument becomes {@code V is 2 * 3, gcd(V)}. */
  private static Term constraint(TermProgram program, Term goal) {
    List<Term> goals = new ArrayList<>();
    List<Term> args = new ArrayList<>();
    for (Sort sort : program.sorts(Shapes.indicator(goal))) {
      Term arg = Shapes.arg(goal, args.size());
      boolean floating = sort.equals(Sort.FLOAT);
      if (sort.isNumeric() && (arg instanceof Var || isFunction(arg))) {
        requireArithmetic(arg);
        Term value = new Unknown("_", Sort.TERM);
        goals.add(Compound.of("is", value, floating ? Compound.of("float", arg) : arg));
        args.add(value);
      } else if (sort.isOpaque() && arg instanceof Atom constant) {
        Term lower = TermProgram.atomFor(constant.name());
        args.add(program.constants(sort).contains(lower) ? lower : arg);
      } else {
        args.add(
            program.admit(sort, floating && arg instanceof Int ? Real.of(arg.asDouble()) : arg));
      }
    }
    goals.add(Shapes.telling(List.of(Shapes.build(Shapes.name(goal), args))));
    return Shapes.conjunction(goals);
  }
}
