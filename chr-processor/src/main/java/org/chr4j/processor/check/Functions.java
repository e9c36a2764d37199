package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Operator.Reads;
import org.chr4j.processor.ir.Operator.Risk;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.JavaLists;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/** Lowers the built-ins that compute values for some of their arguments from the others. */
record Functions(Block block) {
  /** An argument with the value that it must have. */
  record Output(Syntax target, Expr value) {}

  /**
   * What a built-in computes.
   *
   * @param defined false where the built-in fails
   * @param stable whether no later binding changes the values
   */
  record Result(Expr defined, List<Output> outputs, boolean stable) {}

  /** Returns whether the built-in can also build its first argument from the others. */
  static boolean isReversible(Syntax goal) {
    return Goals.builtin(goal).backwards() != null;
  }

  /** Computes the first argument of a reversible built-in. */
  Result backwards(Syntax goal) {
    return lower(goal, Objects.requireNonNull(Goals.builtin(goal).backwards()));
  }

  Result lower(Syntax goal) {
    Syntax first = Trees.argument(goal, 0);
    if (Trees.is(goal, "is", 2)) {
      Output value = new Output(first, evaluate(Trees.argument(goal, 1)));
      return new Result(Exprs.TRUE, List.of(value), true);
    }
    Result onJavaList = onJavaList(goal);
    if (onJavaList != null) {
      return onJavaList;
    }
    boolean occursCheck = block.context.checker.options().occursCheck();
    return isReversible(goal) && block.isNew(first)
        ? backwards(goal)
        : lower(goal, BuiltinTable.under(occursCheck, Goals.builtin(goal)).forwards());
  }

  /** Returns whether the goal is about a Java {@code List}. */
  boolean isOnJavaList(Syntax goal) {
    return (Trees.is(goal, "length", 2) || Trees.is(goal, "memberchk", 2))
        && elementOf(Trees.argument(goal, Trees.is(goal, "length", 2) ? 0 : 1)) != null;
  }

  /** Returns null unless the goal is one that a {@code List} answers without becoming a term. */
  private @Nullable Result onJavaList(Syntax goal) {
    boolean isLength = Trees.is(goal, "length", 2);
    Syntax list = Trees.argument(goal, isLength ? 0 : 1);
    JavaType element = isLength || Trees.is(goal, "memberchk", 2) ? elementOf(list) : null;
    if (element == null) {
      return null;
    } else if (isLength) {
      Expr size =
          Exprs.cast(JavaPatterns.size(new Values(block).natural(list)), JavaType.Primitive.LONG);
      return new Result(Exprs.TRUE, List.of(new Output(Trees.argument(goal, 1), size)), true);
    }
    Syntax sought = Trees.argument(goal, 0);
    // A number equals its like in any box, and a term may be unbound.
    if (element.isTerm()
        || element.unboxed() != null
        || Patterns.holdsAnyBox(element, block)
        || block.hasNew(sought)
        || (sought instanceof Syntax.Variable variable && block.read(variable).type().isTerm())) {
      return null;
    }
    Expr value = new Values(block).beside(sought, Exprs.nullOf(element));
    Expr contains =
        Exprs.test(
            JavaLists.class, "contains", Reads.NOTHING, new Values(block).natural(list), value);
    return new Result(contains, List.of(), true);
  }

  private @Nullable JavaType elementOf(Syntax list) {
    if (!Trees.isJava(list) && (!(list instanceof Syntax.Variable) || block.isNew(list))) {
      return null;
    }
    JavaTypes types = new JavaTypes(block.context.host());
    JavaType type = new Values(block.branch()).natural(list).type();
    return types.isList(type) ? types.elementOf(type) : null;
  }

  private Result lower(Syntax goal, Builtin.Direction direction) {
    if (direction.results().stream().anyMatch(Builtin.Method::makesVariables)) {
      block.context.requireMode(goal, "a fresh variable", Mode.PLAIN, Mode.ADAPTIVE);
    }
    List<Builtin.Argument> modes = direction.modes();
    // A pattern comes last, as another input may give its variables their values.
    Map<Integer, Expr> byPosition = new TreeMap<>();
    direction.inputs().stream()
        .sorted(Comparator.comparing(i -> modes.get(i) == Builtin.Argument.IN_OUT))
        .forEachOrdered(i -> byPosition.put(i, input(goal, i, modes.get(i))));
    List<Expr> inputs = List.copyOf(byPosition.values());
    List<Output> outputs = new ArrayList<>();
    for (int position : direction.outputs()) {
      Expr value = call(direction.results().get(outputs.size()), JavaType.TERM, inputs);
      outputs.add(new Output(Trees.argument(goal, position), value));
    }
    // A guard accepts only a result that its pattern matches already, and no binding undoes that.
    boolean stable =
        Goals.builtin(goal).purity() == Builtin.Purity.LOGICAL
            || (block.isGuard && modes.contains(Builtin.Argument.IN_OUT))
            || inputs.stream().allMatch(block::isFixed);
    // SAT mode only queues a body's equations, so the check would miss a cycle through two of them.
    if (Trees.is(goal, "unify_with_occurs_check", 2)
        && block.context.mode == Mode.SAT
        && !block.isGuard
        && !block.context.checker.options().occursCheck()) {
      block.context.requireMode(
          goal, "unify_with_occurs_check without occursCheck = true", Mode.PLAIN, Mode.ADAPTIVE);
    }
    Builtin.Method<Boolean> test = direction.test();
    Expr defined = test == null ? Exprs.TRUE : call(test, JavaType.Primitive.BOOLEAN, inputs);
    return new Result(defined, outputs, stable);
  }

  /** Beyond Prolog, {@code is} also names the result of a Java call of any type. */
  private Expr evaluate(Syntax expression) {
    boolean isCall =
        Trees.isJava(expression)
            || (Trees.name(expression) != null
                && !Arithmetic.isFunction(expression)
                && !new Arithmetic(block).isLeftToRunTime(expression));
    return isCall
        ? new JavaCalls(block).value(expression)
        : new Arithmetic(block).number(expression);
  }

  private Expr input(Syntax goal, int position, Builtin.Argument mode) {
    Syntax syntax = Trees.argument(goal, position);
    if (mode == Builtin.Argument.LIST
        && Trees.is(goal, "memberchk", 2)
        && elementOf(syntax) != null) {
      Expr list = new Values(block).natural(syntax);
      return block.name(
          "term",
          Exprs.library(Terms.class, "list", JavaType.TERM, Reads.NOTHING, Risk.THROWS, list));
    }
    if (mode == Builtin.Argument.IN_OUT) {
      Block pattern = block.branch();
      Equations.freshen(syntax, pattern);
      Expr probe = pattern.name("element", new Values(pattern).term(syntax));
      pattern.steps().forEach(block::add);
      if (pattern.isFixed(probe)) {
        block.noteGround(probe);
      }
      return probe;
    }
    Expr term = block.name("term", new Values(block).term(syntax));
    switch (mode) {
      case BOUND, ATOMIC -> block.await(Builtins.class, "isNonvar", Reads.OUTERMOST, term);
      case GROUND -> block.await(Builtins.class, "isGround", Reads.EVERYTHING, term);
      case LIST -> block.await(Builtins.class, "isClosedList", Reads.EVERYTHING, term);
      default -> {}
    }
    return term;
  }

  private static Expr call(Builtin.Method<?> method, JavaType type, List<Expr> inputs) {
    List<Expr> operands = new ArrayList<>(inputs.subList(0, method.inputs()));
    if (method.makesVariables()) {
      operands.add(Exprs.total(Operator.Kind.FRESH_SUPPLY, "", JavaType.of(Supplier.class)));
    }
    Expr[] all = operands.toArray(Expr[]::new);
    return Exprs.library(Builtins.class, method.name(), type, Reads.EVERYTHING, Risk.THROWS, all);
  }
}
