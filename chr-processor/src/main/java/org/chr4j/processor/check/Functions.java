package org.chr4j.processor.check;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Operator.Reads;
import org.chr4j.processor.ir.Operator.Risk;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.syntax.Syntax;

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

  static final Set<String> INDICATORS =
      Set.of(
          "is/2",
          "compare/3",
          "functor/3",
          "arg/3",
          "=../2",
          "length/2",
          "append/3",
          "memberchk/2",
          "reverse/2",
          "msort/2",
          "sort/2");

  /** Returns whether the built-in can also build its first argument from the others. */
  static boolean isReversible(Syntax goal) {
    return Set.of("functor/3", "=../2", "length/2").contains(Trees.indicator(goal));
  }

  /** Computes the first argument of a reversible built-in. */
  Result backwards(Syntax goal) {
    List<Syntax> arguments = Trees.arguments(goal);
    Expr value;
    if (Trees.is(goal, "=..", 2)) {
      value = call("fromUniv", list(arguments.get(1)));
    } else {
      block.context.requireMode(goal, "a fresh variable", Mode.PLAIN, Mode.ADAPTIVE);
      Expr supply = Exprs.total(Operator.Kind.FRESH_SUPPLY, "", JavaType.of(Supplier.class));
      value =
          Trees.is(goal, "length", 2)
              ? call("makeList", bound(arguments.get(1)), supply)
              : call("makeFunctor", bound(arguments.get(1)), bound(arguments.get(2)), supply);
    }
    return one(arguments.get(0), value);
  }

  Result lower(Syntax goal) {
    List<Syntax> arguments = Trees.arguments(goal);
    Syntax first = arguments.get(0);
    Syntax second = arguments.get(1);
    Syntax last = arguments.get(arguments.size() - 1);
    if (isReversible(goal) && block.isNew(first)) {
      return backwards(goal);
    }
    return switch (Objects.requireNonNull(Trees.name(goal))) {
      case "is" -> one(first, evaluate(second));
      case "compare" -> ordering(first, call("order", term(second), term(last)));
      case "functor" -> functor(bound(first), second, last);
      case "arg" -> partial("hasArg", "arg", bound(first), bound(second), last);
      case "=.." -> one(second, call("toUniv", bound(first)));
      case "length" -> one(second, call("length", list(first)));
      case "append" -> onList("append", last, list(first), term(second));
      case "memberchk" -> member(first, list(second));
      case "reverse" -> onList("reverse", last, list(first));
      default -> ordering(second, call(Objects.requireNonNull(Trees.name(goal)), list(first)));
    };
  }

  /** Beyond Prolog, {@code is} also names the result of a Java call of any type. */
  private Expr evaluate(Syntax expression) {
    boolean isCall =
        expression instanceof Syntax.Member
            || (Trees.name(expression) != null && !Arithmetic.isFunction(expression));
    return isCall
        ? new JavaCalls(block).value(expression)
        : new Arithmetic(block).number(expression);
  }

  private static Result functor(Expr term, Syntax name, Syntax arity) {
    return new Result(
        Exprs.TRUE,
        List.of(
            new Output(name, call("functorName", term)),
            new Output(arity, call("functorArity", term))),
        true);
  }

  private Result member(Syntax element, Expr list) {
    Block pattern = block.branch();
    Equations.freshen(element, pattern);
    Expr probe = pattern.name("element", new Values(pattern).term(element));
    pattern.steps().forEach(block::add);
    return partial("hasUnifiable", "firstUnifiable", probe, list, element);
  }

  private static Result partial(String test, String function, Expr a, Expr b, Syntax target) {
    Expr defined =
        Exprs.library(
            Builtins.class, test, JavaType.Primitive.BOOLEAN, Reads.EVERYTHING, Risk.THROWS, a, b);
    return new Result(defined, List.of(new Output(target, call(function, a, b))), true);
  }

  /** What is plainly no list fails, and a list that is still open is an error. */
  private static Result onList(String function, Syntax target, Expr... operands) {
    Expr isList = Exprs.test(Builtins.class, "isList", Reads.EVERYTHING, operands[0]);
    Expr isOpen =
        Exprs.not(Exprs.test(Builtins.class, "isClosedList", Reads.EVERYTHING, operands[0]));
    Expr defined = Exprs.infix(isList, "||", isOpen, JavaType.Primitive.BOOLEAN);
    return new Result(defined, List.of(new Output(target, call(function, operands))), true);
  }

  private Result ordering(Syntax target, Expr value) {
    return new Result(Exprs.TRUE, List.of(new Output(target, value)), block.isFixed(value));
  }

  private static Result one(Syntax target, Expr value) {
    return new Result(Exprs.TRUE, List.of(new Output(target, value)), true);
  }

  private Expr term(Syntax syntax) {
    return block.name("term", new Values(block).term(syntax));
  }

  private Expr bound(Syntax syntax) {
    Expr term = term(syntax);
    block.await(Builtins.class, "isNonvar", Reads.OUTERMOST, term);
    return term;
  }

  private Expr list(Syntax syntax) {
    Expr term = term(syntax);
    block.await(Builtins.class, "isClosedList", Reads.EVERYTHING, term);
    return term;
  }

  private static Expr call(String method, Expr... operands) {
    return Exprs.library(
        Builtins.class, method, JavaType.TERM, Reads.EVERYTHING, Risk.THROWS, operands);
  }
}
