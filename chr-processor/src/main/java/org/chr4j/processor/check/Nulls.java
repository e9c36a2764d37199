package org.chr4j.processor.check;

import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Conversions;
import org.chr4j.runtime.syntax.Syntax;

/**
 * Rules compute with no null: what may be null is wrapped in a check. The few uses that allow it
 * take the check off.
 */
final class Nulls {
  private Nulls() {}

  static boolean mayBeNull(Expr value) {
    return !unchecked(value).equals(value);
  }

  static Expr unchecked(Expr value) {
    return value.is(Operator.Kind.CAST) && !(value.type() instanceof JavaType.Primitive)
        ? Exprs.cast(unchecked(value.operands().get(0)), value.type())
        : Exprs.unrequired(ofCall(value));
  }

  /** One Java method may hand null straight to another. */
  static Expr ofCall(Expr value) {
    if (value.is(Operator.Kind.CAST) && !(value.type() instanceof JavaType.Primitive)) {
      return Exprs.cast(ofCall(value.operands().get(0)), value.type());
    }
    return value instanceof Expr.Apply apply && apply.operator().is(Conversions.class, "present")
        ? value.operands().get(0)
        : value;
  }

  /** Returns whether a tree is Java's null for a type, and not one of its enum constants. */
  static boolean isLiteral(Syntax tree, JavaType type, RuleContext context) {
    return tree instanceof Syntax.Constant
        && Trees.is(tree, "null", 0)
        && !context.enumConstants(type).contains("NULL");
  }
}
