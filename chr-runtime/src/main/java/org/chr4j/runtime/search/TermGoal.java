package org.chr4j.runtime.search;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.GoalArguments;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;

/** A goal given as a term, and interpreted. */
final class TermGoal extends Task {
  private final Program program;
  private final Term goal;

  TermGoal(Program program, Term goal) {
    this.program = program;
    this.goal = goal;
  }

  @Override
  public boolean run(Engine context) {
    PlainEngine engine = (PlainEngine) context;
    if (program.engine() != engine) {
      throw new IllegalArgumentException("the goal " + goal + " was made by another handler");
    }
    engine.poll();
    if (program.storeOf(goal) instanceof CallStore<?> store) {
      return new Told(GoalArguments.convert(store, Program.argumentsOf(goal), store::call))
          .run(engine);
    }
    if (goal.deref() instanceof Compound control) {
      Term first = control.arg(0);
      if (control.is(",", 2)) {
        return new Control.Sequence(part(first), part(control.arg(1))).run(engine);
      } else if (control.is("->", 2)) {
        return ifThenElse(engine, first, control.arg(1), Atom.FALSE);
      } else if (control.is("\\+", 1) || control.is("not", 1)) {
        return ifThenElse(engine, first, Atom.FALSE, Atom.TRUE);
      } else if (isConditional(control)) {
        Compound arrow = first.asCompound();
        return ifThenElse(engine, arrow.arg(0), arrow.arg(1), control.arg(1));
      } else if (isChoice(control)) {
        return new Control.Choice(alternatives(engine)).run(engine);
      } else if (control.is("entails", 1)) {
        return engine.ask(program, part(first)) || engine.fail(RuleId.GOAL);
      }
    }
    Compound equation =
        BuiltinTable.under(engine.trail.checksOccurs, BuiltinTable.require(goal))
            .reduce(goal, engine::fresh);
    return engine.unify(equation.arg(0), equation.arg(1), RuleId.GOAL, 0);
  }

  private boolean ifThenElse(PlainEngine engine, Term condition, Term then, Term otherwise) {
    return engine.attempt(
        new Control.Choice(
            new Control.Sequence(part(condition), new Control.Cut(), part(then)), part(otherwise)));
  }

  /** A chain of semicolons is one choice, so that strategies see its alternatives as siblings. */
  private Task[] alternatives(Engine engine) {
    List<Task> alternatives = new ArrayList<>();
    Term rest = goal;
    while (rest.deref() instanceof Compound choice && isChoice(choice)) {
      engine.poll();
      alternatives.add(part(choice.arg(0)));
      rest = choice.arg(1);
    }
    alternatives.add(part(rest));
    return alternatives.toArray(new Task[0]);
  }

  private static boolean isConditional(Compound term) {
    return term.is(";", 2) && Builtins.hasFunctor(term.arg(0), "->", 2);
  }

  private static boolean isChoice(Compound term) {
    return term.is(";", 2) && !isConditional(term);
  }

  private Task part(Term term) {
    return new TermGoal(program, term);
  }
}
