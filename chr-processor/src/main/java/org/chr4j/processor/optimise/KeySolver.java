package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Operator.Kind;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.runtime.builtin.Longs;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Solves a guard's equations for a partner's argument: {@code N2 =:= N1 + 1} gives a key for
 * either.
 *
 * <p>Arithmetic is solved on typed integers only, since {@code 1.0 =:= 1} for terms. A key is
 * computed with wrapping, so it cannot throw, and the guard itself still runs on what is found. No
 * equation is used that comes after a test that could throw anything but an overflow.
 */
final class KeySolver {
  private static final int LARGEST_KEY = 64;
  private static final Map<String, String> WRAPPING =
      Map.of("add", "+", "subtract", "-", "multiply", "*");

  private final List<Expr> equations = new ArrayList<>();
  private final Map<Local, Expr> definitions = new HashMap<>();

  KeySolver(List<Step> guard) {
    for (Step step : guard) {
      if (Steps.risk(List.of(step)) == Operator.Risk.THROWS) {
        break;
      }
      if (step instanceof Step.Let let) {
        Expr value = expand(let.value());
        if (value.parts().size() <= LARGEST_KEY
            && value.parts().stream().allMatch(KeySolver::isSafe)) {
          definitions.put(let.local(), value);
        }
      } else if (step instanceof Step.Test test && test.condition().is(Kind.EQUAL)) {
        equations.add(expand(test.condition()));
      }
    }
  }

  /** Returns the arguments of a head whose values are known before its loop starts. */
  Map<Integer, Expr> known(Head head, Set<Local> bound) {
    Map<Integer, Expr> known = new TreeMap<>();
    for (int i = 0; i < head.arguments().size(); i++) {
      Expr value = valueOf(head.arguments().get(i), bound);
      JavaType type = head.symbol().type(i);
      if (value != null && (type.isTerm() || Exprs.hashAlike(value.type(), type))) {
        known.put(i, type.isTerm() ? Exprs.toTerm(value) : value);
      }
    }
    return known;
  }

  private @Nullable Expr valueOf(Pattern named, Set<Local> bound) {
    Pattern pattern = named.bare();
    if (pattern instanceof Pattern.Variable variable) {
      return bound.contains(variable.local())
          ? variable.local().read()
          : solve(variable.local(), bound);
    }
    if (pattern instanceof Pattern.Structure structure) {
      List<Expr> arguments = new ArrayList<>();
      for (Pattern argument : structure.arguments()) {
        Expr value = valueOf(argument, bound);
        if (value == null || value.parts().size() > 16) {
          return null;
        }
        arguments.add(Exprs.toTerm(value));
      }
      return Exprs.functor(structure.name(), List.copyOf(arguments));
    }
    return pattern instanceof Pattern.Same same ? same.value() : null;
  }

  /** Returns the only value that the guard allows the variable, in terms of those bound. */
  private @Nullable Expr solve(Local variable, Set<Local> bound) {
    for (Expr equation : equations) {
      for (int side = 0; side < 2; side++) {
        Expr key =
            isolate(variable, equation.operands().get(side), equation.operands().get(1 - side));
        if (key != null
            && bound.containsAll(key.locals())
            && key.parts().stream().allMatch(KeySolver::isSafe)) {
          return key;
        }
      }
    }
    return null;
  }

  private Expr expand(Expr expression) {
    return expression.rewrite(
        part -> {
          if (part instanceof Expr.Read read) {
            return definitions.getOrDefault(read.local(), part);
          }
          if (part instanceof Expr.Apply apply
              && apply.operator().risk() == Operator.Risk.OVERFLOW) {
            List<Expr> operands = apply.operands();
            String symbol = WRAPPING.get(apply.operator().name());
            return symbol == null
                ? wrap(Exprs.integer(0, JavaType.Primitive.LONG), "-", operands.get(0))
                : wrap(operands.get(0), symbol, operands.get(1));
          }
          return part;
        });
  }

  private static @Nullable Expr isolate(Local variable, Expr side, Expr other) {
    if (side.equals(variable.read())) {
      return other;
    }
    if (!(side instanceof Expr.Apply apply) || side.type() != JavaType.Primitive.LONG) {
      return null;
    }
    List<Expr> operands = apply.operands();
    if (side.is(Kind.CAST)) {
      return operands.get(0).type() instanceof JavaType.Primitive narrow && narrow.isInteger()
          ? isolate(variable, operands.get(0), other)
          : null;
    }
    String symbol = side.is(Kind.INFIX) ? apply.operator().name() : "";
    if (!symbol.equals("+") && !symbol.equals("-")) {
      return null;
    }
    Expr a = operands.get(0);
    Expr b = operands.get(1);
    if (a.locals().contains(variable)) {
      return isolate(variable, a, wrap(other, symbol.equals("+") ? "-" : "+", b));
    }
    return isolate(variable, b, symbol.equals("+") ? wrap(other, "-", a) : wrap(a, "-", other));
  }

  private static Expr wrap(Expr a, String symbol, Expr b) {
    return Exprs.infix(a, symbol, b, JavaType.Primitive.LONG);
  }

  /** Taking a term apart cannot throw only after its test, so it is not safe to move. */
  private static boolean isSafe(Expr part) {
    if (!(part instanceof Expr.Apply apply)) {
      return true;
    }
    Operator operator = apply.operator();
    return operator.risk() == Operator.Risk.NONE
        && (EnumSet.of(Kind.INFIX, Kind.CAST, Kind.FUNCTOR, Kind.LIST, Kind.ENUM_CONSTANT)
                .contains(operator.kind())
            || JavaType.of(Longs.class).equals(operator.owner())
            || operator.is(Terms.class, "of"));
  }
}
