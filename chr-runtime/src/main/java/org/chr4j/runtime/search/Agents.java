package org.chr4j.runtime.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.NodeSet;
import org.chr4j.runtime.store.TrackedNode;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/** The agents of action rules that sleep, as a store that no rule and no snapshot sees. */
final class Agents extends CallStore<Agents.Ear> {
  /** What an agent is called with when a variable has been instantiated. */
  private static final Atom INS = Atom.of("ins");

  /** The way in which an agent hears of instantiations, or of one channel. */
  static final class Ear extends TrackedNode {
    /** Bound once the agent has left its rule. */
    private final Term gone;

    private final Term agent;

    /** {@code ins}, or the number of its event pattern. */
    private final Term pattern;

    private final Term subject;
    private final List<Var> variables;

    Ear(Agents store, Term gone, Term agent, Term pattern, Term subject) {
      super(store);
      this.gone = gone;
      this.agent = agent;
      this.pattern = pattern;
      this.subject = subject;
      this.variables = Terms.variables(subject);
    }

    @Override
    public Term toTerm() {
      return Compound.trusted("$listen", gone, agent, pattern, subject);
    }

    private boolean isAwake() {
      return alive && gone.deref() instanceof Var;
    }
  }

  private final Interpreter interpreter;

  Agents(Interpreter interpreter) {
    super(interpreter.program, "$listen", 4);
    this.interpreter = interpreter;
    trail.add(this);
  }

  /** Has an agent called when its subject is instantiated, or gets an event. Returns true. */
  boolean listen(Term gone, Term agent, Term pattern, Term subject) {
    Ear ear = new Ear(this, gone, agent, pattern.deref(), subject);
    if (!ear.variables.isEmpty()) {
      enlist(ear);
      trail.watch(ear, subject);
      trail.watch(ear, gone);
    }
    return true;
  }

  /**
   * Activates the agents that are on a channel now, oldest first; false if the stack is unwinding.
   */
  boolean post(Term channel, Term object, int depth) {
    List<Ear> ears = on(channel.deref());
    for (int i = 0; i < ears.size(); i++) {
      if (!activate(ears.get(i), object, depth)) {
        for (Ear later : ears.subList(i + 1, ears.size())) {
          interpreter.engine.suspend(new Control.Step(unused -> activate(later, object, 0)));
        }
        return false;
      }
    }
    return true;
  }

  private boolean activate(Ear ear, Term object, int depth) {
    return !ear.isAwake()
        || interpreter.call(
            ear.agent, new Term[] {Compound.trusted("event", ear.pattern, object)}, depth + 2);
  }

  /** On {@code A /\ B} are the agents that are on both. */
  private List<Ear> on(Term channel) {
    List<Ear> ears = new ArrayList<>();
    if (channel instanceof Compound both && both.is("/\\", 2)) {
      Set<Term> onOther =
          on(both.arg(1).deref()).stream().map(ear -> ear.gone.deref()).collect(Collectors.toSet());
      on(both.arg(0).deref()).stream()
          .filter(ear -> onOther.contains(ear.gone.deref()))
          .forEach(ears::add);
    } else if (channel instanceof Cell cell) {
      NodeSet watchers = NodeSet.watching(cell);
      for (int i = 0; i < watchers.size(); i++) {
        if (watchers.get(i) instanceof Ear ear
            && !ear.pattern.equals(INS)
            && ear.subject.deref() == cell) {
          ears.add(ear);
        }
      }
    }
    return ears;
  }

  @Override
  public boolean resume(Ear ear, int occurrence, int depth) {
    if (!ear.isAwake()) {
      evict(ear);
      return true;
    }
    return !ear.pattern.equals(INS)
        || !hasNews(ear)
        || interpreter.call(ear.agent, new Term[] {INS}, depth + 2);
  }

  /** An alias is news only if something else waited for one of the two variables. */
  private static boolean hasNews(Ear ear) {
    Set<Term> distinct = new HashSet<>();
    return ear.variables.stream()
        .map(Term::deref)
        .anyMatch(
            now ->
                !(now instanceof Cell cell)
                    || !distinct.add(cell)
                    || NodeSet.watching(cell).size() > 1);
  }

  @Override
  protected void unlink(Ear ear) {
    delist(ear);
  }

  @Override
  protected Call call(List<Term> arguments) {
    throw new IllegalStateException("an agent is not among a program's constraints");
  }

  @Override
  public boolean isTyped(int position) {
    return false;
  }
}
