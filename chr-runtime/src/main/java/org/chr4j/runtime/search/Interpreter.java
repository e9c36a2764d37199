package org.chr4j.runtime.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.prolog.Clause;
import org.chr4j.runtime.prolog.Faults;
import org.chr4j.runtime.prolog.Library;
import org.chr4j.runtime.prolog.Machine;
import org.chr4j.runtime.store.Mark;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: runs the goals that are terms. It sees to their control constructs, and
 * leaves each predicate to the {@link Namespace}.
 */
public final class Interpreter {
  /** The module of a program's own predicates. */
  public static final String USER = "user";

  private static final int GOALS_PER_POLL = 64;
  private static final Term[] NO_ARGUMENTS = {};

  final Machine machine;

  final Program program;
  final PlainEngine engine;
  final Namespace names;
  private int goals;

  Interpreter(Program program, @Nullable Predicates compiled) {
    this.program = program;
    this.engine = (PlainEngine) program.engine();
    this.names = new Namespace(this, compiled);
    this.machine = new Machine(program, engine.output(), names::isStatic);
  }

  /** Returns the state that primitives work on. */
  public Machine machine() {
    return machine;
  }

  /** Runs a goal, as {@code call/1} does; returns false if the stack is unwinding. */
  public boolean call(Term goal, int depth) {
    return solve(goal, USER, engine.trail.now(), depth);
  }

  /** Runs a goal with more arguments, as {@code call/N} does. */
  public boolean call(Term closure, Term[] more, int depth) {
    String module = USER;
    Term goal = closure.deref();
    for (; goal instanceof Compound pair && pair.is(":", 2); goal = pair.arg(1).deref()) {
      engine.poll();
      module = moduleOf(pair);
    }
    String name = Clause.nameOf(goal);
    if (name == null) {
      throw Faults.type("callable", goal);
    }
    Term[] arguments = argumentsOf(goal, more);
    return arguments.length <= 2 || depth > Engine.MAX_DEPTH
        ? solve(
            arguments.length == 0 ? goal : Compound.trusted(name, arguments),
            module,
            engine.trail.now(),
            depth)
        : names.find(module, name, arguments.length).call(arguments, depth + 1);
  }

  /**
   * Takes what a program's files say that is not code: {@code dynamic(Head)}, {@code clause(C)} and
   * {@code fact(F)} for the database, and then {@code run(Goal, Place)} for each directive.
   */
  public void load(String text) {
    for (Term line : Library.read(text)) {
      Term subject = line.asCompound().arg(0);
      switch (line.asCompound().name()) {
        case "dynamic" -> machine.database.declare(subject);
        case "clause" -> machine.database.add(subject, false);
        case "fact" -> machine.database.addFact(subject);
        default -> direct(subject, line.asCompound().arg(1).asString());
      }
    }
  }

  /**
   * Finds the first solution of a predicate, for a caller in another context, and under its limits.
   *
   * @param inputs the leading arguments, which must be ground
   * @param outputs how many more there are
   * @return a term whose arguments are the outputs, or null if there is no solution
   */
  public @Nullable Term first(Engine caller, String name, int outputs, Term... inputs) {
    Term[] arguments = Arrays.copyOf(inputs, inputs.length + outputs);
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = i < inputs.length ? ground(inputs[i], "is given") : engine.fresh();
    }
    engine.setLimits(caller.limits());
    engine.begin();
    Mark mark = engine.trail.mark();
    try {
      if (!engine.solves(names.find(USER, name, arguments.length).call(arguments, 0))) {
        return null;
      }
      Term[] results = Arrays.copyOfRange(arguments, inputs.length, arguments.length);
      return outputs == 0 ? Atom.TRUE : ground(Compound.trusted("-", results), "gives");
    } finally {
      engine.abandon(mark);
      engine.access.leave();
    }
  }

  /** Returns the task for a goal from Java, which may be given to any handler. */
  Task task(Term goal) {
    return new Control.Step(
        running -> {
          if (running != engine) {
            throw new IllegalArgumentException("the goal " + goal + " was made by another handler");
          }
          engine.poll();
          return call(goal, 0);
        });
  }

  /** Returns the task for a goal whose cuts stay within it. */
  Task opaque(Term goal, String module) {
    return new Control.Step(unused -> solve(goal, module, engine.trail.now(), 0));
  }

  /** Runs a goal whose cuts drop the choices made after a time. */
  boolean solve(Term body, String home, long barrier, int depth) {
    String module = home;
    for (Term goal = body.deref(); ; goal = goal.asCompound().arg(1).deref()) {
      if (depth > Engine.MAX_DEPTH) {
        return engine.suspend(part(goal, module, barrier));
      } else if (++goals % GOALS_PER_POLL == 0) {
        engine.poll();
      }
      if (goal instanceof Compound pair && pair.is(":", 2)) {
        module = moduleOf(pair);
      } else if (!(goal instanceof Compound both && both.is(",", 2))) {
        return solveOne(goal, module, barrier, depth);
      } else if (!solve(both.arg(0), module, barrier, depth + 1)) {
        return engine.suspend(part(both.arg(1), module, barrier));
      }
    }
  }

  static Term[] argumentsOf(Term goal, Term... more) {
    if (!(goal instanceof Compound compound)) {
      return more;
    }
    Term[] arguments = new Term[compound.arity() + more.length];
    for (int i = 0; i < compound.arity(); i++) {
      arguments[i] = compound.arg(i);
    }
    System.arraycopy(more, 0, arguments, compound.arity(), more.length);
    return arguments;
  }

  private boolean solveOne(Term goal, String module, long barrier, int depth) {
    String name = Clause.nameOf(goal);
    if (name == null) {
      throw PrologException.error(
          Faults.type("callable", goal).ball().asCompound().arg(0), goal + " is not a goal");
    } else if (!(goal instanceof Compound control)) {
      if (name.equals("!") && program.storeOf(goal) == null) {
        engine.cutTo(barrier);
        return true;
      }
    } else if (isArrow(control)) {
      return conditional(control, Atom.FALSE, module, barrier);
    } else if (isDisjunction(control)) {
      return control.arg(0).deref() instanceof Compound arrow && isArrow(arrow)
          ? conditional(arrow, control.arg(1), module, barrier)
          : new Control.Choice(alternatives(control, module, barrier)).run(engine);
    }
    Term[] arguments = argumentsOf(goal, NO_ARGUMENTS);
    return names.find(module, name, arguments.length).call(arguments, depth);
  }

  boolean conditional(Compound arrow, Term otherwise, String module, long barrier) {
    Task condition = opaque(arrow.arg(0), module);
    Task then = part(arrow.arg(1), module, barrier);
    Task other = part(otherwise, module, barrier);
    if (arrow.is("->", 2)) {
      return engine.attempt(
          new Control.Choice(new Control.Sequence(condition, new Control.Cut(), then), other));
    }
    boolean[] succeeded = {false};
    Task note =
        new Control.Step(
            unused -> {
              succeeded[0] = true;
              return true;
            });
    Task unless = new Control.Step(unused -> succeeded[0] ? engine.failAgain() : other.run(engine));
    return new Control.Choice(new Control.Sequence(condition, note, then), unless).run(engine);
  }

  /** A chain of semicolons is one choice, so that strategies see its alternatives as siblings. */
  private Task[] alternatives(Term disjunction, String module, long barrier) {
    List<Task> alternatives = new ArrayList<>();
    Term rest = disjunction;
    while (rest.deref() instanceof Compound choice
        && isDisjunction(choice)
        && !(choice.arg(0).deref() instanceof Compound arrow && isArrow(arrow))) {
      engine.poll();
      alternatives.add(part(choice.arg(0), module, barrier));
      rest = choice.arg(1);
    }
    alternatives.add(part(rest, module, barrier));
    return alternatives.toArray(new Task[0]);
  }

  private static boolean isArrow(Compound term) {
    return term.is("->", 2) || term.is("*->", 2);
  }

  private static boolean isDisjunction(Compound term) {
    return term.is(";", 2) || term.is("|", 2);
  }

  private Task part(Term goal, String module, long barrier) {
    return new Control.Step(unused -> solve(goal, module, barrier, 0));
  }

  private static String moduleOf(Compound qualified) {
    if (!(qualified.arg(0).deref() instanceof Atom module)) {
      throw Faults.type("module", qualified.arg(0));
    }
    return module.name();
  }

  /**
   * As in Prolog, a directive leaves no constraint behind, and one that goes wrong is only
   * reported.
   */
  private void direct(Term goal, String place) {
    String outcome = null;
    Mark mark = engine.start();
    try {
      outcome = engine.solves(call(goal, 0)) ? null : "failed";
    } catch (EvaluationException error) {
      outcome = isHalt(error) ? null : "raised an error: " + error.getMessage();
    } finally {
      engine.abort(mark);
    }
    if (outcome != null) {
      System.getLogger("org.chr4j")
          .log(System.Logger.Level.WARNING, place + ": the directive " + outcome);
    }
  }

  /** A script's {@code main} often ends with {@code halt}, which here ends only the goal. */
  private static boolean isHalt(EvaluationException error) {
    return error instanceof PrologException thrown
        && thrown.ball().equals(Compound.of("unwind", Compound.of("halt", Terms.of(0))));
  }

  private static Term ground(Term term, String role) {
    if (!term.isGround()) {
      throw PrologException.error(
          Atom.of("instantiation_error"),
          "here a predicate runs on ground terms, but it "
              + role
              + " "
              + TermWriter.abbreviate(term));
    }
    return Terms.resolve(term);
  }
}
