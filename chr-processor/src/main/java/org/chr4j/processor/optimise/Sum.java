package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.builtin.Longs;
import org.chr4j.runtime.builtin.Numbers;
import org.chr4j.runtime.store.Ranks;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Terms;

/**
 * Integers that are added and subtracted, so that {@code B - A < 5} can be solved for either side.
 * Terms count as the integers that they hold; computing the sum throws if one holds anything else.
 */
record Sum(List<Expr> added, List<Expr> subtracted) {

  private static final Expr ZERO = Exprs.integer(0, JavaType.Primitive.LONG);

  /** Takes the difference of two numbers apart. */
  static Sum of(Expr left, Expr right) {
    Sum sum = new Sum(new ArrayList<>(), new ArrayList<>());
    sum.add(left);
    sum.negated().add(right);
    return sum;
  }

  Sum negated() {
    return new Sum(/* added= */ subtracted, /* subtracted= */ added);
  }

  Sum filter(Predicate<Expr> test) {
    return new Sum(added.stream().filter(test).toList(), subtracted.stream().filter(test).toList());
  }

  int size() {
    return added.size() + subtracted.size();
  }

  Sum plus(long constant) {
    List<Expr> more = new ArrayList<>(constant < 0 ? subtracted : added);
    more.add(Exprs.integer(Math.abs(constant), JavaType.Primitive.LONG));
    return constant < 0 ? new Sum(added, more) : new Sum(more, subtracted);
  }

  /** Returns an expression that throws on overflow. */
  Expr exact() {
    Expr total = added.stream().reduce((a, b) -> checked("add", a, b)).orElse(ZERO);
    return subtracted.stream().reduce(total, (a, b) -> checked("subtract", a, b));
  }

  /** Returns an expression in which nothing overflows, which keeps equal sums equal. */
  Expr wrapping() {
    return exact()
        .rewrite(
            part -> {
              if (!(part instanceof Expr.Apply apply)
                  || apply.operator().risk() != Operator.Risk.OVERFLOW
                  || apply.operator().name().equals("abs")) {
                return part;
              }
              List<Expr> operands = apply.operands();
              return operands.size() == 1
                  ? Exprs.infix(ZERO, "-", operands.get(0), JavaType.Primitive.LONG)
                  : Exprs.infix(
                      operands.get(0),
                      Objects.requireNonNull(Exprs.WRAPPING.get(apply.operator().name())),
                      operands.get(1),
                      JavaType.Primitive.LONG);
            });
  }

  private void add(Expr number) {
    String name =
        number instanceof Expr.Apply apply && isArithmetic(apply.operator())
            ? apply.operator().name()
            : "";
    List<Expr> operands = number.operands();
    switch (name) {
      case "add", "+" -> operands.forEach(this::add);
      case "subtract", "-" -> {
        add(operands.get(0));
        negated().add(operands.get(1));
      }
      case "negate" -> negated().add(operands.get(0));
      case "evaluate" -> add(operands.get(0));
      default -> added.add(integer(number));
    }
  }

  private static boolean isArithmetic(Operator operator) {
    return operator.kind() == Operator.Kind.INFIX
        || Stream.of(Longs.class, Numbers.class, Evaluator.class)
            .anyMatch(owner -> operator.is(owner, operator.name()));
  }

  private static Expr integer(Expr number) {
    if (!number.type().isTerm()) {
      return Exprs.cast(number, JavaType.Primitive.LONG);
    } else if (number instanceof Expr.Constant constant && constant.term() instanceof Int literal) {
      return Exprs.integer(literal.value(), JavaType.Primitive.LONG);
    } else if (number instanceof Expr.Apply box
        && box.operator().is(Terms.class, "of")
        && box.operands().get(0).type().isInteger()) {
      return integer(box.operands().get(0));
    }
    // A stored term is ranked as it is written, since its binding can go before it does.
    String method =
        number.parts().stream().anyMatch(part -> part.is(Operator.Kind.PARAMETER))
            ? "of"
            : "ofValue";
    return Exprs.library(
        Ranks.class,
        method,
        JavaType.Primitive.LONG,
        Operator.Reads.OUTERMOST,
        Operator.Risk.THROWS,
        number);
  }

  private static Expr checked(String method, Expr a, Expr b) {
    return Exprs.library(
        Longs.class,
        method,
        JavaType.Primitive.LONG,
        Operator.Reads.NOTHING,
        Operator.Risk.OVERFLOW,
        a,
        b);
  }
}
