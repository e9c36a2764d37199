package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.Modules;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.prolog.Library;
import org.chr4j.runtime.prolog.Machine;
import org.chr4j.runtime.prolog.Primitive;
import org.chr4j.runtime.prolog.Primitives;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Atom;

/**
 * Lowers the calls of predicates: the program's own, the library's and those only known at run
 * time.
 */
record Calls(Block block) {
  private static final int LONGEST_CALL = 8;

  /**
   * The arguments of library predicates that are whole goals, which are compiled where they stand.
   */
  private static final Map<String, List<Integer>> GOALS =
      Map.of(
          "catch/3", List.of(0, 2),
          "aggregate_all/3", List.of(1),
          "findall/4", List.of(1),
          "time/1", List.of(0),
          "with_output_to/2", List.of(1));

  /** The argument of library predicates that is called at run time, and so needs its module. */
  private static final Map<String, Integer> CLOSURES =
      Map.of(
          "maplist",
          0,
          "foldl",
          0,
          "include",
          0,
          "exclude",
          0,
          "partition",
          0,
          "predsort",
          0,
          "phrase",
          0,
          "bagof",
          1,
          "setof",
          1);

  /** Returns whether the program has clauses for a goal, or changes it at run time. */
  static boolean isOwn(RuleContext context, String indicator) {
    Modules modules = context.modules();
    return !context.isInLibrary()
        && (modules.find(context.module, indicator) != null
            || (modules.isDynamic(context.module, indicator)
                && BuiltinTable.find(indicator) == null));
  }

  /** Returns whether a goal is control that only Prolog has, or is in the library. */
  static boolean isOfLibrary(Syntax goal) {
    String indicator = Trees.indicator(goal);
    return isCall(goal)
        || Set.of(":/2", "*->/2").contains(indicator)
        || Library.NATIVE.contains(indicator)
        || Primitives.find(indicator) != null
        || Modules.library().find(Library.MODULE, indicator) != null;
  }

  private static boolean isCall(Syntax goal) {
    int arity = Trees.arguments(goal).size();
    return "call".equals(Trees.name(goal)) && arity > 0 && arity <= LONGEST_CALL;
  }

  /** Returns whether a goal is a variable that stands for a goal. */
  boolean isVariableGoal(Syntax goal) {
    return goal instanceof Syntax.Variable variable
        && (block.isNew(goal) ? block.context.isClause : block.read(variable).type().isTerm());
  }

  /**
   * Returns whether a built-in with one mode is called in a way that needs the library's version.
   */
  boolean needsAllModes(Syntax goal) {
    RuleContext context = block.context;
    Builtin builtin = Goals.builtin(goal);
    List<Syntax> arguments = Trees.arguments(goal);
    if (!Set.of("append", "length", "arg", "reverse", "memberchk").contains(builtin.name())
        || arguments.stream().anyMatch(Trees::isJava)) {
      return false;
    }
    boolean open = false;
    for (int i = 0; i < arguments.size(); i++) {
      Builtin.Argument mode = builtin.forwards().modes().get(i);
      Syntax input =
          arguments.get(i) instanceof Syntax.Items list && !block.isGuard
              ? list.tail()
              : arguments.get(i);
      if (input != null && mode != Builtin.Argument.OUT && mode != Builtin.Argument.IN_OUT) {
        open |=
            block.isGuard
                ? RuleContext.variablesIn(input).stream().anyMatch(use -> startsIn(use, goal))
                : mode != Builtin.Argument.ANY && startsIn(input, goal);
      }
    }
    // These two build a list or look at a term, as they always have.
    open &=
        !(builtin.backwards() != null
            && block.isNew(arguments.get(0))
            && !startsIn(arguments.get(1), goal));
    open &= !Trees.is(goal, "arg", 3) || startsIn(arguments.get(0), goal);
    boolean amongClauses =
        context.isClause || (!block.isGuard && context.mode == Mode.PLAIN && context.meansProlog());
    return (open || amongClauses) && isOfLibrary(goal) && !new Functions(block).isOnJavaList(goal);
  }

  private boolean startsIn(Syntax tree, Syntax goal) {
    return block.isNew(tree)
        && tree instanceof Syntax.Variable variable
        && (variable.name().equals("_")
            || !block.context.isUsedOutside(variable.name(), goal.start(), Integer.MAX_VALUE));
  }

  void rejectUnknownDirective(Syntax goal) {
    String name = Objects.requireNonNullElse(Trees.name(goal), block.context.textOf(goal));
    if (new Goals(block.context).classify(goal) == Goals.Kind.JAVA
        && !new JavaCalls(block).isHostMethod(goal)) {
      Problem unknown =
          Message.BAD_DIRECTIVE
              .at(
                  block.context.at(goal),
                  "unknown directive " + name + "/" + Trees.arguments(goal).size())
              .suggesting(
                  name,
                  List.of(
                      "chr_constraint",
                      "chr_type",
                      "chr_option",
                      "op",
                      "module",
                      "use_module",
                      "dynamic"));
      throw block.context.modules().explain(unknown).reject();
    }
  }

  void lower(Syntax goal) {
    RuleContext context = block.context;
    String indicator = Trees.indicator(goal);
    if (context.mode != Mode.PLAIN) {
      new Auxiliaries(block).isolate(List.of(goal), false);
    } else if (goal instanceof Syntax.Variable) {
      callClosure(goal, List.of());
    } else if (isOwn(context, indicator)) {
      callOwn(goal);
    } else if (!new MetaCalls(block).writesOut(goal)) {
      callLibrary(goal);
    }
  }

  /** Lowers {@code call/N} of what is only known at run time. */
  void callClosure(Syntax closure, List<Syntax> more) {
    Expr goal = inModule(term(closure));
    Expr[] rest = more.stream().map(this::term).toArray(Expr[]::new);
    if (more.isEmpty()) {
      interpret(goal);
    } else {
      interpret(
          goal, Exprs.total(Operator.Kind.ARRAY, "", new JavaType.Array(JavaType.TERM), rest));
    }
  }

  /** Leaves a goal to the interpreter. */
  void interpret(Expr... goal) {
    block.add(
        new Step.Run(Exprs.pinned(Operator.Kind.PROLOG, "call", JavaType.Primitive.BOOLEAN, goal)));
  }

  /** Returns the call of a primitive, which is null if it fails. */
  static Expr apply(Primitive primitive, List<Expr> inputs) {
    Enum<?> constant = (Enum<?>) primitive;
    JavaType owner = JavaType.of(constant.getDeclaringClass());
    List<Expr> operands = new ArrayList<>();
    operands.add(Exprs.ofClass(Operator.Kind.ENUM_CONSTANT, owner, constant.name(), owner));
    operands.add(Exprs.total(Operator.Kind.PROLOG, "machine", JavaType.of(Machine.class)));
    operands.addAll(inputs);
    Operator.Kind kind =
        primitive.signature().hasEffect() ? Operator.Kind.PRIMITIVE : Operator.Kind.CALL;
    return Exprs.pinned(kind, "apply", JavaType.TERM, operands.toArray(Expr[]::new));
  }

  /** Returns an argument of a predicate, whose variables need not have values yet. */
  Expr term(Syntax argument) {
    Equations.freshen(argument, block);
    return new Values(block).term(argument);
  }

  static Expr goal(String name, List<Expr> arguments) {
    return arguments.isEmpty() ? new Expr.Constant(Atom.of(name)) : Exprs.functor(name, arguments);
  }

  private void callOwn(Syntax goal) {
    RuleContext context = block.context;
    String indicator = Trees.indicator(goal);
    List<Expr> arguments = Trees.arguments(goal).stream().map(this::term).toList();
    Modules.Definition definition = context.modules().find(context.module, indicator);
    if (definition == null || context.modules().isDynamic(context.module, indicator)) {
      context.reach.effects().add("the dynamic predicate " + indicator);
      interpret(goal(Objects.requireNonNull(Trees.name(goal)), arguments));
    } else if (Predicates.isTable(definition)) {
      interpret(goal(definition.name(), arguments));
    } else {
      tell(definition, arguments);
    }
  }

  private void callLibrary(Syntax goal) {
    RuleContext context = block.context;
    String indicator = Trees.indicator(goal);
    String name = Objects.requireNonNull(Trees.name(goal));
    Primitive primitive = Primitives.find(indicator);
    if (primitive != null) {
      callPrimitive(primitive, goal);
      return;
    }
    List<Expr> arguments = new ArrayList<>();
    for (Syntax argument : Trees.arguments(goal)) {
      boolean isGoal = GOALS.getOrDefault(indicator, List.of()).contains(arguments.size());
      if (isGoal && Trees.name(argument) != null && !Trees.is(argument, "^", 2)) {
        arguments.add(new Auxiliaries(block).goalTerm(argument));
      } else {
        boolean isClosure = isGoal || CLOSURES.getOrDefault(name, -1) == arguments.size();
        arguments.add(isClosure ? inModule(term(argument)) : term(argument));
      }
    }
    Modules.Definition definition = Modules.library().find(Library.MODULE, indicator);
    if (definition != null) {
      tell(definition, List.copyOf(arguments));
      return;
    } else if (!Library.NATIVE.contains(indicator)) {
      context
          .checker
          .problems()
          .add(
              context
                  .modules()
                  .explain(Message.UNDEFINED_PREDICATE.at(context.at(goal), indicator)));
    } else if (!name.equals("catch") && !name.equals("dif")) {
      context.reach.effects().add("the effect " + indicator);
    }
    interpret(goal(name, List.copyOf(arguments)));
  }

  private void callPrimitive(Primitive primitive, Syntax goal) {
    List<Syntax> arguments = Trees.arguments(goal);
    int inputs = arguments.size() - (primitive.signature().gives() ? 1 : 0);
    if (primitive.signature().hasEffect()) {
      block.context.reach.effects().add("the effect " + Trees.indicator(goal).replace("$", ""));
    }
    Local result = new Local("result", JavaType.TERM);
    block.add(
        new Step.Let(
            result,
            apply(primitive, arguments.subList(0, inputs).stream().map(this::term).toList())));
    block.add(new Step.Test(Exprs.isPresent(result.read()), false));
    if (inputs < arguments.size()) {
      new Equations(block).give(arguments.get(inputs), result.read());
    }
  }

  private void tell(Modules.Definition definition, List<Expr> arguments) {
    Symbol symbol = block.context.predicates.reach(definition);
    block.context.reach.callees().add(symbol);
    block.add(new Step.Tell(symbol, arguments));
  }

  /** What the library is handed as a goal is the program's, unless it says otherwise. */
  private Expr inModule(Expr goal) {
    String module = block.context.module;
    return module.equals(Modules.USER) || block.context.isInLibrary()
        ? goal
        : Exprs.functor(":", List.of(new Expr.Constant(Atom.of(module)), goal));
  }
}
