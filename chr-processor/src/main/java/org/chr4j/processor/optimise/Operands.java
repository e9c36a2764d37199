package org.chr4j.processor.optimise;

import java.util.EnumSet;
import java.util.Set;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Conversions;
import org.chr4j.runtime.store.Ranks;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the values in a loop's tests into those that an index can hold, because they depend on its
 * constraint alone, and those that can be computed before the loop to look it up.
 */
final class Operands {
  /**
   * What a key, a rank or a bound may be made of. The host's own state could change under an index.
   */
  private static final Set<Operator.Kind> PURE =
      EnumSet.of(
          Operator.Kind.LIBRARY,
          Operator.Kind.STATIC_CALL,
          Operator.Kind.CALL,
          Operator.Kind.ENUM_CONSTANT,
          Operator.Kind.FIELD,
          Operator.Kind.INFIX,
          Operator.Kind.EQUAL,
          Operator.Kind.NOT,
          Operator.Kind.CONDITIONAL,
          Operator.Kind.CAST,
          Operator.Kind.CLASS,
          Operator.Kind.NEW,
          Operator.Kind.COMPONENT,
          Operator.Kind.ARRAY,
          Operator.Kind.FUNCTOR,
          Operator.Kind.LIST,
          Operator.Kind.PARAMETER);

  /** Whether the steps so far may be there to keep some values from the tests to come. */
  private boolean isProtected;

  private final Set<Local> known;

  /** Takes the locals that have values before the loop. */
  Operands(Set<Local> known) {
    this.known = known;
  }

  /** Notes a step of the loop that stands before those still to be read. */
  void pass(Step step) {
    isProtected |= !(step instanceof Step.Let) && !onlyComparesNodes(step);
  }

  static boolean readsNode(Expr value) {
    return value.parts().stream().anyMatch(part -> part.is(Operator.Kind.PARAMETER));
  }

  /** Holds of an expression of the constraint alone, whose value stays while it is stored. */
  boolean isOwn(Expr value) {
    return readsNode(value) && isFixed(value) && mayRunEarly(value);
  }

  boolean isKnown(Expr value) {
    return !readsNode(value)
        && mayRunEarly(value)
        && known.containsAll(value.locals())
        && value.parts().stream()
            .allMatch(
                part ->
                    !(part instanceof Expr.Apply apply)
                        || PURE.contains(apply.operator().kind())
                        || part.is(Operator.Kind.HOST)
                        || part.is(Operator.Kind.STATIC_FIELD)
                        || part.is(Operator.Kind.ARGUMENT));
  }

  /** Returns the argument, or the part of one, that is a key or whose typed value it is. */
  static @Nullable Expr termBehind(Expr key) {
    if (!(key instanceof Expr.Apply apply)) {
      return null;
    } else if (apply.is(Operator.Kind.PARAMETER) || apply.operator().is(Builtins.class, "part")) {
      return apply.type().isTerm()
              && (apply.is(Operator.Kind.PARAMETER) || termBehind(apply.operands().get(0)) != null)
          ? key
          : null;
    }
    boolean converts =
        JavaType.of(Conversions.class).equals(apply.operator().owner())
            && apply.operator().risk() == Operator.Risk.NONE
            && apply.operator().name().startsWith("to");
    return converts || apply.is(Operator.Kind.CAST) ? termBehind(apply.operands().get(0)) : null;
  }

  /**
   * An exception is caught, but a user's function might not even end on what a test keeps from it.
   * An accessor, which inspects nothing, does.
   */
  private boolean mayRunEarly(Expr value) {
    return !isProtected
        || value.parts().stream()
            .noneMatch(
                part ->
                    part instanceof Expr.Apply call
                        && (call.is(Operator.Kind.STATIC_CALL)
                            || call.is(Operator.Kind.CALL)
                            || call.is(Operator.Kind.NEW))
                        && call.operator().reads() != Operator.Reads.NOTHING
                        && !(call.operator().owner() instanceof JavaType.Declared owner
                            && owner.packageName().startsWith("java.")));
  }

  private static boolean onlyComparesNodes(Step step) {
    return step instanceof Step.Test test
        && !test.condition().locals().isEmpty()
        && test.condition().locals().stream().allMatch(Local::isNode)
        && test.condition().parts().stream().noneMatch(part -> part.is(Operator.Kind.ARGUMENT));
  }

  private static boolean isFixed(Expr value) {
    if (!(value instanceof Expr.Apply apply)) {
      return value instanceof Expr.Value;
    } else if (apply.operator().is(Ranks.class, "of")
        && apply.operands().get(0).is(Operator.Kind.PARAMETER)) {
      return true;
    }
    return PURE.contains(apply.operator().kind())
        && !(apply.is(Operator.Kind.PARAMETER) && apply.type().isTerm())
        && apply.operands().stream().allMatch(Operands::isFixed);
  }
}
