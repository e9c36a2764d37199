package org.chr4j.processor.reasoning.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.reasoning.theory.Assumptions;
import org.chr4j.processor.reasoning.theory.Budget;
import org.chr4j.processor.reasoning.theory.BuiltinSolver;
import org.chr4j.processor.reasoning.theory.Knowledge;
import org.chr4j.processor.reasoning.theory.Machine;
import org.chr4j.processor.reasoning.theory.Shapes;
import org.chr4j.processor.reasoning.theory.State;
import org.chr4j.processor.reasoning.theory.StatePrinter;
import org.chr4j.processor.reasoning.theory.TermProgram;
import org.chr4j.processor.reasoning.theory.TermRule;
import org.chr4j.processor.reasoning.theory.Truth;
import org.chr4j.processor.reasoning.theory.Undecidable;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * An open derivation, after Gabbrielli, Meo and Tacchella's compositional semantics for CHR with
 * propagation rules. A firing may assume constraints for some of its heads, and more of the
 * built-in store than is known. It assumes the least that it needs, so one derivation here stands
 * for all those of the paper that assume more. Each built-in of a body is solved straight after its
 * firing.
 */
final class OpenDerivation {
  /**
   * One transition: a firing, or the solving of a built-in.
   *
   * @param atoms the constraints before it
   * @param unsolved the built-ins of the goal before it
   * @param used the constraints that it matches
   */
  record Transition(
      String action,
      List<State.Entry> atoms,
      List<Term> unsolved,
      Knowledge input,
      List<State.Entry> assumed,
      List<Integer> used,
      Knowledge output,
      boolean fails,
      List<String> tokens) {}

  private final TermProgram program;
  private final StartGoal goal;
  private final @Nullable OpenDerivation parent;
  private final Move move;
  private final List<Transition> transitions = new ArrayList<>();
  private final List<State.Entry> atoms = new ArrayList<>();
  private final List<Term> waiting = new ArrayList<>();
  private final Map<State.Token, String> tokens = new LinkedHashMap<>();
  private final List<Integer> heads = new ArrayList<>();
  private final List<Integer> added = new ArrayList<>();
  private Knowledge knowledge;
  private int nextId = 1;
  private boolean closed = true;
  private boolean failed;

  private OpenDerivation(
      TermProgram program,
      StartGoal goal,
      @Nullable OpenDerivation parent,
      Move move,
      Knowledge knowledge) {
    this.program = program;
    this.goal = goal;
    this.parent = parent;
    this.move = move;
    this.knowledge = knowledge;
    if (parent != null) {
      atoms.addAll(parent.atoms);
      waiting.addAll(parent.waiting);
      tokens.putAll(parent.tokens);
      nextId = parent.nextId;
      closed = parent.closed;
    }
  }

  static OpenDerivation start(TermProgram program, StartGoal goal) {
    OpenDerivation start =
        new OpenDerivation(
            program, goal, null, new Move(goal.rule(), List.of()), new Knowledge(List.of()));
    start.run(goal.rule().body());
    return start;
  }

  /** Returns the ways to continue with a move: none, or one for each case of its guard. */
  List<OpenDerivation> extend(Move next) {
    if (failed || tokens.containsKey(new State.Token(next.rule().index(), next.ids()))) {
      return List.of();
    }
    TermRule rule = next.rule().renamed();
    List<Term> equations = new ArrayList<>();
    for (int i = 0; i < next.ids().size(); i++) {
      Term pattern = rule.heads().get(i).pattern();
      int id = next.ids().get(i);
      atoms.stream()
          .filter(atom -> atom.id() == id)
          .forEach(atom -> equations.add(Compound.of("=", atom.constraint(), pattern)));
    }
    Set<Var> inHeads = new HashSet<>(Shapes.variables(rule.patterns()));
    Set<Var> inGuard = new HashSet<>(Terms.variables(rule.guard()));
    inGuard.removeAll(inHeads);
    Knowledge matched = knowledge.copy();
    BuiltinSolver solver = new BuiltinSolver(true);
    if (solver.ask(Shapes.conjunction(equations), matched, inHeads) == Truth.YES
        && solver.ask(rule.guard(), matched, inGuard) == Truth.YES) {
      return List.of(fired(next, rule, matched, true));
    }
    return Assumptions.assume(
            Shapes.conjunction(Shapes.concat(equations, List.of(rule.guard()))), knowledge)
        .stream()
        .map(stronger -> fired(next, rule, stronger, false))
        .toList();
  }

  private OpenDerivation fired(Move next, TermRule rule, Knowledge input, boolean entailed) {
    OpenDerivation child = new OpenDerivation(program, goal, this, next, input);
    child.closed &= entailed && !next.ids().contains(Move.ASSUMED);
    child.fire(rule);
    child.run(rule.body());
    return child;
  }

  private void fire(TermRule rule) {
    List<State.Entry> before = List.copyOf(atoms);
    List<String> history = tokens();
    List<State.Entry> assumed = new ArrayList<>();
    for (int i = 0; i < rule.heads().size(); i++) {
      int id = move.ids().get(i) == Move.ASSUMED ? nextId++ : move.ids().get(i);
      heads.add(id);
      if (move.ids().get(i) == Move.ASSUMED) {
        assumed.add(new State.Entry(id, knowledge.resolve(rule.heads().get(i).pattern())));
      }
    }
    atoms.addAll(assumed);
    atoms.removeIf(
        atom -> heads.contains(atom.id()) && rule.heads().get(heads.indexOf(atom.id())).removed());
    String action = new Move(rule, heads).label();
    if (rule.propagates()) {
      tokens.put(new State.Token(rule.index(), List.copyOf(heads)), action);
    }
    transitions.add(
        new Transition(
            action,
            before,
            List.copyOf(waiting),
            knowledge,
            assumed,
            heads,
            knowledge,
            false,
            history));
  }

  private void run(Term body) {
    for (Term part : Shapes.conjuncts(knowledge.resolve(body))) {
      Term constraint = Shapes.told(part);
      if (constraint == null) {
        waiting.add(part);
      } else {
        added.add(nextId);
        atoms.add(new State.Entry(nextId++, constraint));
      }
    }
    BuiltinSolver solver = new BuiltinSolver(true);
    for (int i = 0; i < waiting.size() && !failed; i++) {
      Knowledge output = knowledge.copy();
      Truth truth = solver.tell(waiting.get(i), output);
      if (truth != Truth.OPEN) {
        failed = truth == Truth.NO || !Assumptions.isConsistent(output);
        transitions.add(
            new Transition(
                "solve",
                List.copyOf(atoms),
                List.copyOf(waiting),
                knowledge,
                List.of(),
                List.of(),
                output,
                failed,
                tokens()));
        knowledge = failed ? knowledge : output;
        waiting.remove(i);
        // Its bindings may be what an earlier goal was waiting for.
        i = -1;
      }
    }
  }

  /** Returns the final state, or null if something was assumed or a rule can still fire. */
  @Nullable State answer() {
    if (!closed || failed) {
      return closed ? State.FAILED : null;
    }
    State state =
        new State(
            knowledge.resolve(goal.variables()),
            atoms.stream()
                .map(atom -> new State.Entry(atom.id(), knowledge.resolve(atom.constraint())))
                .toList(),
            knowledge.resolve(waiting),
            tokens.keySet(),
            List.of(),
            nextId,
            false);
    try {
      Machine machine =
          new Machine(program, new BuiltinSolver(false), new Budget(Explorer.DEFAULT_BOUND));
      return machine.first(state, program.rules(), firing -> true) == null ? state : null;
    } catch (Undecidable | EvaluationException notFinal) {
      return null;
    }
  }

  /** Returns this derivation's prefixes, from the start to itself. */
  List<OpenDerivation> prefixes() {
    Deque<OpenDerivation> prefixes = new ArrayDeque<>();
    for (OpenDerivation node = this; node != null; node = node.parent) {
      prefixes.push(node);
    }
    return List.copyOf(prefixes);
  }

  List<Transition> transitions() {
    return prefixes().stream().flatMap(node -> node.transitions.stream()).toList();
  }

  /** Returns the number of firings. */
  int length() {
    return prefixes().size() - 1;
  }

  StatePrinter printer() {
    return new StatePrinter(program.operators(), goal.variables());
  }

  StartGoal goal() {
    return goal;
  }

  /** Returns the last move. */
  Move move() {
    return move;
  }

  /** Returns the numbers of the last move's heads, assumed ones too, then those that it added. */
  List<Integer> touched() {
    return Shapes.concat(heads, added);
  }

  List<State.Entry> atoms() {
    return atoms;
  }

  List<String> tokens() {
    return List.copyOf(tokens.values());
  }

  Knowledge knowledge() {
    return knowledge;
  }

  boolean isClosed() {
    return closed;
  }

  boolean hasFailed() {
    return failed;
  }
}
