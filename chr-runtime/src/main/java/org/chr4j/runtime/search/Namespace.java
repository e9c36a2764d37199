package org.chr4j.runtime.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.engine.GoalArguments;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.prolog.Candidates;
import org.chr4j.runtime.prolog.Clause;
import org.chr4j.runtime.prolog.Faults;
import org.chr4j.runtime.prolog.Library;
import org.chr4j.runtime.prolog.Primitive;
import org.chr4j.runtime.prolog.Primitives;
import org.chr4j.runtime.prolog.Procedure;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.Store;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a goal's name means: a predicate of its module, a constraint, a predicate of the
 * program, a built-in, or else one of the library. Nothing else can be reached by name.
 */
final class Namespace {
  private static final int LONGEST_CALL = 8;

  /** What a name means. */
  interface Callable {
    /** Returns false if the stack is unwinding. */
    boolean call(Term[] arguments, int depth);
  }

  private record Meaning(String module, int arity, Callable callable, @Nullable Meaning other) {}

  private final Interpreter interpreter;
  private final PlainEngine engine;
  private final @Nullable Predicates compiled;
  private final Map<String, Meaning> known = new HashMap<>();
  private int knownVersion;
  private @Nullable Disequations disequations;
  private @Nullable Agents agents;

  Namespace(Interpreter interpreter, @Nullable Predicates compiled) {
    this.interpreter = interpreter;
    this.engine = interpreter.engine;
    this.compiled = compiled;
  }

  Callable find(String module, String name, int arity) {
    // A new dynamic predicate hides the library's.
    if (knownVersion != interpreter.machine.database.version()) {
      knownVersion = interpreter.machine.database.version();
      known.clear();
    }
    for (Meaning at = known.get(name); at != null; at = at.other()) {
      if (at.arity() == arity && at.module().equals(module)) {
        return at.callable();
      }
    }
    Callable callable = lookUp(module, name, arity);
    known.put(name, new Meaning(module, arity, callable, known.get(name)));
    return callable;
  }

  /** Returns whether a predicate is code, which no program can change. */
  boolean isStatic(String indicator) {
    Builtin builtin = BuiltinTable.find(indicator);
    return (compiled != null && compiled.find(indicator) != null)
        || (builtin != null && builtin.kind() != Builtin.Kind.GENERAL)
        || Primitives.find(indicator) != null
        || Library.NATIVE.contains(indicator)
        || Set.of(",/2", ";/2", "->/2", "!/0").contains(indicator)
        || interpreter.program.stores().stream()
            .anyMatch(store -> indicator.equals(store.name() + "/" + store.arity()));
  }

  private Callable lookUp(String module, String name, int arity) {
    String indicator = name + "/" + arity;
    Callable found = module.equals(Library.MODULE) ? null : ofProgram(module + ":" + name, arity);
    found = found == null && Library.PARTS.contains(module) ? ofLibrary(indicator) : found;
    found = found != null || module.equals(Library.MODULE) ? found : ofProgram(name, arity);
    found = found != null ? found : ofEngine(module, name, arity);
    Builtin builtin = BuiltinTable.find(indicator);
    if (found == null && builtin != null && module.equals(Library.MODULE)) {
      found = ofLibrary(indicator);
    }
    found =
        found != null
            ? found
            : builtin != null ? builtIn(builtin, indicator) : ofLibrary(indicator);
    if (found == null) {
      throw Faults.existence(
          "procedure",
          Faults.indicator(name, arity),
          "unknown constraint "
              + (compiled == null ? "" : "or predicate ")
              + TermWriter.quoteAtom(name)
              + "/"
              + arity);
    }
    return found;
  }

  private @Nullable Callable ofProgram(String name, int arity) {
    if (interpreter.program.storeOf(name, arity) instanceof CallStore<?> store) {
      // Its rules start to count their depth afresh, and so need an empty stack.
      return (arguments, depth) -> {
        Told told = new Told(GoalArguments.convert(store, List.of(arguments), store::call));
        return engine.suspend(told);
      };
    }
    Procedure data = interpreter.machine.database.find(name, arity);
    return data != null ? interpreted(data, Interpreter.USER) : ofCompiled(name + "/" + arity);
  }

  private @Nullable Callable ofCompiled(String indicator) {
    Predicates table = compiled;
    Integer number = table == null ? null : table.find(indicator);
    return table == null || number == null
        ? null
        : (arguments, depth) -> table.call(number, arguments, depth + 1);
  }

  private @Nullable Callable ofEngine(String module, String name, int arity) {
    if (name.equals("call") && arity > 0 && arity <= LONGEST_CALL) {
      return (in, depth) ->
          interpreter.call(within(module, in[0]), Arrays.copyOfRange(in, 1, arity), depth + 1);
    }
    return switch (name + "/" + arity) {
      case "\\+/1", "not/1" ->
          (in, depth) ->
              interpreter.conditional(
                  Compound.trusted("->", in[0], Atom.FALSE), Atom.TRUE, module, 0);
      case "entails/1" ->
          (in, depth) ->
              engine.ask(interpreter.program, interpreter.opaque(in[0], module))
                  || engine.fail(RuleId.GOAL);
      case "catch/3" ->
          (in, depth) ->
              new Catch(interpreter.opaque(in[0], module), in[1], interpreter.opaque(in[2], module))
                  .run(engine);
      case "dif/2" -> (in, depth) -> disequations().tell(in[0], in[1]);
      case "$listen/4" -> (in, depth) -> agents().listen(in[0], in[1], in[2], in[3]);
      case "post_event/1" -> (in, depth) -> agents().post(in[0], engine.fresh(), depth);
      case "post_event/2" -> (in, depth) -> agents().post(in[0], in[1], depth);
      case "clause/2" -> (in, depth) -> search(in[0], in[1], false, depth);
      case "retract/1" -> (in, depth) -> retract(Clause.unqualified(in[0]), depth);
      case "retractall/1" -> (in, depth) -> retractAll(Clause.unqualified(in[0]));
      case "=/2" -> (in, depth) -> engine.unify(in[0], in[1], RuleId.GOAL, depth + 1);
      case "is/2" ->
          (in, depth) -> engine.unify(in[0], Evaluator.evaluate(in[1]), RuleId.GOAL, depth + 1);
      default -> null;
    };
  }

  /** What the library is handed as a goal is the program's, unless it says otherwise. */
  private static Term within(String module, Term goal) {
    return module.equals(Interpreter.USER) || module.equals(Library.MODULE)
        ? goal
        : Compound.trusted(":", Atom.of(module), goal);
  }

  /** Where a built-in has but one of its modes, the library has the others. */
  private Callable builtIn(Builtin row, String indicator) {
    Builtin builtin = BuiltinTable.under(engine.trail.checksOccurs, row);
    return (arguments, depth) -> {
      Callable general = builtin.isReadyFor(arguments) ? null : ofLibrary(indicator);
      if (general != null) {
        return general.call(arguments, depth);
      }
      Term goal = arguments.length == 0 ? Atom.TRUE : Compound.trusted(row.name(), arguments);
      Compound equation = builtin.reduce(goal, engine::fresh);
      return engine.unify(equation.arg(0), equation.arg(1), RuleId.GOAL, depth + 1);
    };
  }

  private @Nullable Callable ofLibrary(String indicator) {
    Primitive primitive = Primitives.find(indicator);
    if (primitive != null) {
      return primitive(primitive);
    }
    Callable code = ofCompiled(Library.MODULE + ":" + indicator);
    Procedure clauses = code == null ? Library.find(indicator) : null;
    return clauses == null ? code : interpreted(clauses, Library.MODULE);
  }

  private Callable primitive(Primitive primitive) {
    boolean gives = primitive.signature().gives();
    return (arguments, depth) -> {
      int inputs = arguments.length - (gives ? 1 : 0);
      Term result = primitive.apply(interpreter.machine, Arrays.copyOf(arguments, inputs));
      if (result == null) {
        return engine.fail(RuleId.GOAL);
      }
      return !gives || engine.unify(arguments[inputs], result, RuleId.GOAL, depth + 1);
    };
  }

  private Callable interpreted(Procedure procedure, String module) {
    return (arguments, depth) -> {
      long barrier = engine.trail.now();
      return Resolution.start(
          engine,
          procedure.candidates(arguments),
          arguments,
          (clause, body, deeper) ->
              body == Atom.TRUE || interpreter.solve(body, module, barrier, deeper + 1),
          depth + 1);
    };
  }

  private boolean retract(Term clause, int depth) {
    return clause instanceof Compound rule && rule.is(":-", 2)
        ? search(rule.arg(0), rule.arg(1), true, depth)
        : search(clause, Atom.TRUE, true, depth);
  }

  private boolean search(Term qualified, Term body, boolean erases, int depth) {
    Term head = Clause.unqualified(qualified);
    Procedure procedure = interpreter.machine.database.findDynamic(head);
    if (procedure == null) {
      return engine.fail(RuleId.GOAL);
    }
    Term[] arguments = Interpreter.argumentsOf(head);
    Resolution.Use use =
        (clause, found, deeper) -> {
          if ((erases && clause.isErased()) || !Terms.canUnify(body, found)) {
            return engine.fail(RuleId.GOAL);
          } else if (erases) {
            procedure.erase(clause);
          }
          return engine.unify(body, found, RuleId.GOAL, deeper + 1);
        };
    return Resolution.start(engine, procedure.candidates(arguments), arguments, use, depth + 1);
  }

  private boolean retractAll(Term head) {
    Procedure procedure = interpreter.machine.database.declare(head);
    Candidates all = procedure.candidates(Interpreter.argumentsOf(head));
    for (; !all.isEmpty(); all = all.rest()) {
      if (all.first().hasHeadLike(head)) {
        procedure.erase(all.first());
      }
    }
    return true;
  }

  /** Returns the goals that wait for bindings or events: calls of {@code dif/2}, and agents. */
  List<Term> waiting() {
    return Stream.<@Nullable Store<?>>of(disequations, agents)
        .filter(Objects::nonNull)
        .flatMap(store -> store.nodes().stream())
        .map(Node::toTerm)
        .toList();
  }

  private Agents agents() {
    agents = agents == null ? new Agents(interpreter) : agents;
    return agents;
  }

  private Disequations disequations() {
    if (disequations == null) {
      disequations = new Disequations(interpreter.program);
    }
    return disequations;
  }
}
