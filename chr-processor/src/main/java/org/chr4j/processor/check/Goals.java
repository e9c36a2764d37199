package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.ir.UsedHandler;
import org.chr4j.processor.parse.Modules;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.prolog.Primitives;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Atom;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a goal is: first a constraint, then a predicate of the program, a built-in, a
 * method, and last the library.
 */
record Goals(RuleContext context) {
  enum Kind {
    CONJUNCTION,
    DISJUNCTION,
    CONDITIONAL,
    /** {@code \+ G} or {@code not G}. */
    NEGATION,
    CONSTRAINT,
    USED_CONSTRAINT,
    EQUATION,
    INSTANCE_OF,
    TEST,
    FUNCTION,
    FRESH,
    JAVA,
    PREDICATE,
    CUT
  }

  /** The parts of {@code ( C -> T ; E )}; without an else branch, a false condition fails. */
  record Conditional(Syntax condition, Syntax then, Syntax otherwise) {
    static Conditional of(Syntax goal) {
      boolean hasElse = Trees.is(goal, ";", 2);
      Syntax arrow = hasElse ? Trees.argument(goal, 0) : goal;
      Syntax otherwise =
          hasElse
              ? Trees.argument(goal, 1)
              : new Syntax.Constant(Atom.FALSE, goal.start(), goal.end());
      return new Conditional(Trees.argument(arrow, 0), Trees.argument(arrow, 1), otherwise);
    }
  }

  Kind classify(Syntax goal) {
    String indicator = Trees.indicator(goal);
    if (indicator.equals("instanceof/2")
        && Trees.argument(goal, 1) instanceof Syntax.Typed type
        && type.use() == Syntax.Typed.Use.TEST) {
      return Kind.INSTANCE_OF;
    } else if (indicator.equals(",/2")) {
      return Kind.CONJUNCTION;
    } else if (indicator.equals("->/2")
        || (indicator.equals(";/2") && Trees.is(Trees.argument(goal, 0), "->", 2))) {
      return Kind.CONDITIONAL;
    } else if (indicator.equals(";/2") || (indicator.equals("|/2") && context.isClause)) {
      return Trees.is(Trees.argument(goal, 0), "*->", 2)
              && indicator.equals(";/2")
              && context.checker.declarations().find("*->/2") == null
          ? Kind.PREDICATE
          : Kind.DISJUNCTION;
    } else if (!context.isInLibrary() && context.checker.declarations().find(indicator) != null) {
      return Kind.CONSTRAINT;
    } else if (!context.isInLibrary() && usedBy(indicator) != null) {
      return Kind.USED_CONSTRAINT;
    } else if (Calls.isOwn(context, indicator)) {
      return Kind.PREDICATE;
    } else if (indicator.equals("\\+/1") || indicator.equals("not/1")) {
      return Kind.NEGATION;
    } else if (indicator.equals("=/2")) {
      return Kind.EQUATION;
    } else if (Tests.isTest(indicator)) {
      return Kind.TEST;
    } else if (BuiltinTable.find(indicator) != null
        && (BuiltinTable.hidesMethod(indicator) || !isHostMethod(goal))) {
      return Kind.FUNCTION;
    } else if (indicator.startsWith("fresh/")
        && !Trees.arguments(goal).isEmpty()
        && !context.isClause) {
      return Kind.FRESH;
    } else if (indicator.isEmpty() || isHostMethod(goal)) {
      return Kind.JAVA;
    } else if (indicator.equals("!/0")) {
      return Kind.CUT;
    }
    return Calls.isOfLibrary(goal) || context.rule.source().lenient() ? Kind.PREDICATE : Kind.JAVA;
  }

  private boolean isHostMethod(Syntax goal) {
    return new JavaCalls(new Block(context)).isHostMethod(goal);
  }

  /** Returns the alternatives of a chain of semicolons; a conditional at its end is one of them. */
  List<Syntax> alternatives(Syntax disjunction) {
    List<Syntax> alternatives = new ArrayList<>();
    Syntax rest = disjunction;
    for (; classify(rest) == Kind.DISJUNCTION; rest = Trees.argument(rest, 1)) {
      alternatives.add(Trees.argument(rest, 0));
    }
    alternatives.add(rest);
    return alternatives;
  }

  static Builtin builtin(Syntax goal) {
    return Objects.requireNonNull(BuiltinTable.find(Trees.indicator(goal)));
  }

  Symbol symbol(Syntax constraint) {
    return Objects.requireNonNull(context.checker.declarations().find(Trees.indicator(constraint)));
  }

  @Nullable UsedHandler usedBy(String indicator) {
    return context.checker.used().stream()
        .filter(
            used ->
                used.symbols().stream().anyMatch(symbol -> symbol.indicator().equals(indicator)))
        .findFirst()
        .orElse(null);
  }

  /** Lowers a constraint of a used handler to its goal. */
  Expr usedGoal(Syntax goal, Block block) {
    String indicator = Trees.indicator(goal);
    UsedHandler used = Objects.requireNonNull(usedBy(indicator));
    Symbol symbol =
        used.symbols().stream()
            .filter(found -> found.indicator().equals(indicator))
            .findFirst()
            .orElseThrow();
    Operator operator =
        new Operator(
            Operator.Kind.GOAL,
            indicator,
            used.source(),
            Operator.Reads.NOTHING,
            Operator.Risk.NONE);
    return new Expr.Apply(operator, new Values(block).arguments(goal, symbol), JavaType.OBJECT);
  }

  /** Lowers a goal that is Java's: a truth value, or a call that returns nothing. */
  Expr java(Syntax goal, Block block) {
    JavaCalls calls = new JavaCalls(block);
    String name = Trees.name(goal);
    if (name != null && !calls.isHostMethod(goal)) {
      rejectUnknown(goal, name, calls);
    }
    Expr value =
        name != null || Trees.isJava(goal) ? calls.call(goal) : new Values(block).natural(goal);
    if (value.type().unboxed() == JavaType.Primitive.BOOLEAN) {
      return Exprs.cast(value, JavaType.Primitive.BOOLEAN);
    }
    if (value.type() != JavaType.Primitive.VOID) {
      throw context.error(
          Message.NOT_A_GOAL,
          goal,
          context.textOf(goal),
          "its type is "
              + value.type()
              + ", not boolean or void"
              + (value.type().isTerm() ? "" : "; to drop a result, write _ is before it"));
    }
    return value;
  }

  private void rejectUnknown(Syntax goal, String name, JavaCalls calls) {
    if (name.equals("|") || name.equals("//")) {
      throw context.error(
          Message.NOT_A_GOAL, goal, name, Objects.requireNonNull(Habits.advice(name + "/2")));
    }
    context.rejectWrongArity(goal);
    List<String> known = new ArrayList<>(context.checker.declarations().indicators());
    context
        .checker
        .used()
        .forEach(used -> used.symbols().forEach(symbol -> known.add(symbol.indicator())));
    context.modules().definitions().forEach(own -> known.add(own.name() + "/" + own.arity()));
    Set<String> builtIns = new LinkedHashSet<>(BuiltinTable.rows().keySet());
    Stream.concat(
            Primitives.indicators().stream(),
            Modules.library().definitions().stream()
                .map(one -> Trees.indicator(one.clauses().get(0).head())))
        .filter(indicator -> context.meansProlog() && !indicator.startsWith("$"))
        .sorted()
        .forEachOrdered(builtIns::add);
    calls
        .hostMethods()
        .forEach(method -> known.add(method.name() + "/" + method.parameters().size()));
    List<Integer> arities =
        Stream.concat(known.stream(), builtIns.stream())
            .filter(indicator -> indicator.substring(0, indicator.lastIndexOf('/')).equals(name))
            .map(indicator -> Integer.valueOf(indicator.substring(indicator.lastIndexOf('/') + 1)))
            .toList();
    if (!arities.isEmpty()) {
      throw context.wrongArity(goal, name, arities, Trees.arguments(goal).size());
    }
    Problem unknown = Message.UNKNOWN_GOAL.at(context.at(goal), Trees.indicator(goal));
    throw context.modules().explain(Habits.explain(unknown, goal, known, builtIns)).reject();
  }
}
