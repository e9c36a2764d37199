package org.chr4j.processor.reasoning.theory;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.BigInt;
import org.chr4j.runtime.term.Term;

/** Runs goals in a state. A goal that lacks an input waits, and is tried again after a binding. */
final class BodyRun {
  private final TermProgram program;
  private final BuiltinSolver solver;
  private final State before;
  private final Knowledge knowledge;
  private final List<State.Entry> store;
  private final List<Term> waiting;
  private int nextId;

  BodyRun(TermProgram program, BuiltinSolver solver, State before) {
    this.program = program;
    this.solver = solver;
    this.before = before;
    knowledge = new Knowledge(before.facts());
    store = new ArrayList<>(before.store());
    waiting = new ArrayList<>(before.waiting());
    nextId = before.nextId();
  }

  State run(Term goals) {
    int bound = 0;
    boolean alive = execute(goals);
    while (alive && knowledge.bindingCount() > bound) {
      bound = knowledge.bindingCount();
      List<Term> woken = List.copyOf(waiting);
      waiting.clear();
      alive = Assumptions.isConsistent(knowledge) && woken.stream().allMatch(this::execute);
    }
    if (!alive) {
      return State.FAILED;
    }
    return new State(
        knowledge.resolve(before.globals()),
        store.stream()
            .map(entry -> new State.Entry(entry.id(), knowledge.resolve(entry.constraint())))
            .toList(),
        knowledge.resolve(waiting),
        before.history(),
        knowledge.facts(),
        nextId,
        false);
  }

  private boolean execute(Term goal) {
    Term constraint = Shapes.told(goal);
    if (constraint != null) {
      return add(knowledge.resolve(constraint)) || waiting.add(goal);
    }
    if (Shapes.is(goal, ",", 2)) {
      return Shapes.conjuncts(goal).stream().allMatch(this::execute);
    }
    if (Shapes.isChoice(goal) || Shapes.is(goal, Machine.LATER, 1)) {
      return waiting.add(goal);
    }
    if (Shapes.is(goal, ";", 2)) {
      return branch(goal, Shapes.arg(goal, 0), Shapes.arg(goal, 1));
    }
    if (Shapes.is(goal, "->", 2)) {
      return branch(goal, goal, Atom.FALSE);
    }
    Truth truth = solver.tell(goal, knowledge);
    return truth == Truth.OPEN ? waiting.add(goal) : truth == Truth.YES;
  }

  private boolean branch(Term whole, Term ifThen, Term otherwise) {
    return switch (solver.decide(Shapes.arg(ifThen, 0), knowledge)) {
      case YES -> execute(Shapes.arg(ifThen, 1));
      case NO -> execute(otherwise);
      case OPEN -> waiting.add(whole);
    };
  }

  /** Stores a constraint, unless a typed argument has no value yet. */
  private boolean add(Term constraint) {
    List<Sort> sorts = program.sorts(Shapes.indicator(constraint));
    for (int i = 0; i < sorts.size(); i++) {
      Term arg = Shapes.arg(constraint, i);
      if (sorts.get(i).isGround() && !knowledge.isGround(arg)) {
        return false;
      }
      if (arg.isGround()
          && (!sorts.get(i).admits(arg) || (sorts.get(i).isNumeric() && arg instanceof BigInt))) {
        throw new EvaluationException(
            arg + " does not fit argument " + (i + 1) + " of " + Shapes.indicator(constraint));
      }
    }
    return store.add(new State.Entry(nextId++, constraint));
  }
}
