package org.chr4j.runtime.adaptive;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Evidence;
import org.chr4j.runtime.engine.GoalArguments;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** A goal given as a term. Running it is a firing that consumes it and makes its parts. */
final class GoalFact extends Fact {
  private final Program program;
  private final Term goal;

  GoalFact(Firing maker, Program program, Term goal) {
    super(maker);
    this.program = program;
    this.goal = goal;
  }

  /** Refuses a goal that can never run, which would otherwise stop every later repair. */
  static void validate(Program program, Term goal) {
    Deque<Term> pending = new ArrayDeque<>(List.of(goal));
    while (!pending.isEmpty()) {
      Term part = pending.pop();
      if (part instanceof Compound conjunction && conjunction.is(",", 2)) {
        pending.addAll(conjunction.args());
      } else if (part instanceof Compound control
          && Set.of(";", "->", "\\+").contains(control.name())) {
        throw new EvaluationException(
            "an adaptive handler makes no choices, so its goals cannot use " + control.name());
      } else if (program.storeOf(part) == null) {
        BuiltinTable.require(part);
      }
    }
  }

  @Override
  protected @Nullable ConstraintStore<?> store() {
    return null;
  }

  @Override
  public Term toTerm() {
    return goal;
  }

  @Override
  public boolean run(Engine context) {
    AdaptiveEngine engine = (AdaptiveEngine) context;
    engine.poll();
    ConstraintStore<?> store = program.storeOf(goal);
    if (store == null && !Builtins.hasFunctor(goal, ",", 2) && engine.postponesBinding(this)) {
      return true;
    }
    Firing firing = engine.fire(RuleId.GOAL);
    firing.consume(this);
    Evidence evidence = engine.evidence(firing);
    evidence.look(goal);
    if (store != null) {
      List<Term> arguments = Program.argumentsOf(goal);
      FactStore<?> facts = (FactStore<?>) store;
      for (int i = 0; i < arguments.size(); i++) {
        if (facts.isTyped(i)) {
          evidence.read(arguments.get(i));
        }
      }
      return GoalArguments.convert(store, arguments, terms -> facts.fact(firing, terms))
          .run(engine);
    }
    if (goal.deref() instanceof Compound control) {
      if (control.is(",", 2)) {
        engine.suspend(new GoalFact(firing, program, control.arg(0)));
        return engine.suspend(new GoalFact(firing, program, control.arg(1)));
      } else if (!control.is("=", 2)) {
        evidence.read(control);
      }
    }
    Compound equation =
        BuiltinTable.under(engine.trail.checksOccurs, BuiltinTable.require(goal))
            .reduce(goal, engine::fresh);
    return engine.unify(equation.arg(0), equation.arg(1), firing, 0);
  }
}
