package org.chr4j.processor.check;

import java.util.List;
import java.util.Locale;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.host.JavaType.Primitive;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Operator.Reads;
import org.chr4j.processor.ir.Operator.Risk;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Conversions;
import org.chr4j.runtime.builtin.Doubles;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.builtin.Longs;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Text;
import org.jspecify.annotations.Nullable;

/** Converts a value to the type that its place demands. */
record Coercion(Block block) {
  private static final String USE_IS = "to compute a value, write `is` in place of `=`";

  Expr convert(Expr value, JavaType type, Syntax where) {
    Expr converted = tryConvert(value, type);
    if (converted == null) {
      throw mismatch(value, type, where);
    }
    Expr built = block.context.built.get(value);
    if (built != null && !block.context.host().isAssignable(JavaType.TERM, type)) {
      Problem problem =
          Message.UNEVALUATED_TERM.at(block.context.at(where), block.context.textOf(where));
      block
          .context
          .checker
          .problems()
          .add(built.is(Operator.Kind.LIST) ? problem : problem.and(USE_IS));
    }
    return converted;
  }

  /** Returns whether a value is a term, such as {@code N + 1}, that {@code is} would evaluate. */
  static boolean isArithmetic(Expr value) {
    return value instanceof Expr.Constant constant
        ? constant.term() instanceof Compound term
            && Evaluator.isFunction(term.name(), term.arity())
        : value instanceof Expr.Apply apply
            && apply.is(Operator.Kind.FUNCTOR)
            && Evaluator.isFunction(apply.operator().name(), apply.operands().size());
  }

  Rejection mismatch(Expr value, JavaType type, Syntax where) {
    String found =
        value instanceof Expr.Constant constant
            ? TermWriter.abbreviate(constant.term())
            : block.context.textOf(where) + " of type " + value.type();
    Problem problem = Message.TYPE_MISMATCH.at(block.context.at(where), type, found);
    if (value instanceof Expr.Constant constant && constant.term() instanceof Atom atom) {
      if (atom.name().equals("null")) {
        problem = problem.and("null is only for a component that is marked @Nullable");
      } else if (type.equals(JavaType.STRING)) {
        problem = problem.and("a string is written in double quotes");
      } else {
        List<String> constants = block.context.enumConstants(type);
        problem =
            problem.suggesting(atom.name(), constants.stream().map(RuleContext::atomFor).toList());
      }
    } else if (type.equals(JavaType.BIG_DECIMAL) && JavaArithmetic.isExact(value)) {
      problem =
          problem.and("compare a decimal with =:= in the guard, as equals tells 1.0 from 1.00");
    } else if (where instanceof Syntax.Variable && isArithmetic(value)) {
      problem = problem.and(USE_IS);
    }
    return problem.reject();
  }

  /** Returns the converted value, or null if there is no such conversion. */
  @Nullable Expr tryConvert(Expr value, JavaType type) {
    JavaType from = value.type();
    if (from.equals(type)) {
      return value;
    }
    if (from == Primitive.VOID || type instanceof JavaType.Wildcard) {
      return null;
    }
    if (type.isTerm()) {
      return Exprs.toTerm(value);
    }
    if (value instanceof Expr.Constant constant) {
      return literal(constant.term(), type);
    }
    if (from.isTerm()) {
      if (value.is(Operator.Kind.FUNCTOR) || value.is(Operator.Kind.LIST)) {
        return null;
      }
      Expr term = block.isGuard ? block.name("term", value) : value;
      block.await(Builtins.class, "isNonvar", Reads.OUTERMOST, term);
      return Exprs.fromTerm(term, type, Risk.THROWS);
    }
    Primitive source = from.unboxed();
    Primitive target = type.unboxed();
    if (source != null && target != null) {
      Expr number = primitive(Exprs.cast(value, source), source, target);
      return number == null ? null : Exprs.cast(number, type);
    }
    if (source != null && source.isInteger() && type.equals(JavaType.BIG_INTEGER)) {
      return Exprs.fromTerm(Exprs.toTerm(value), type, Risk.NONE);
    }
    JavaType reference = from instanceof Primitive primitive ? primitive.boxed() : from;
    return !(type instanceof Primitive) && block.context.host().isAssignable(reference, type)
        ? Exprs.cast(value, type)
        : null;
  }

  private static @Nullable Expr primitive(Expr value, Primitive from, Primitive to) {
    if (from == to
        || (from.isNumeric() && to.compareTo(from) > 0)
        || (from == Primitive.CHAR && to.compareTo(Primitive.INT) >= 0)) {
      return Exprs.cast(value, to);
    }
    if (from.isInteger() && to.isInteger()) {
      String name = to == Primitive.INT ? "toInt" : to == Primitive.SHORT ? "toShort" : "toByte";
      return Exprs.library(Longs.class, name, to, Reads.NOTHING, Risk.THROWS, value);
    }
    return from == Primitive.DOUBLE && to == Primitive.FLOAT
        ? Exprs.library(Doubles.class, "toFloat", to, Reads.NOTHING, Risk.THROWS, value)
        : null;
  }

  private @Nullable Expr literal(Term term, JavaType type) {
    Primitive primitive = type.unboxed();
    if (primitive != null) {
      Object value = primitiveLiteral(term, primitive);
      return value == null ? null : Exprs.cast(new Expr.Value(value, primitive), type);
    }
    if (term instanceof Atom atom && block.context.host().isEnum(type)) {
      return enumConstant(atom.name(), type);
    }
    if (Builtins.isInteger(term) && type.equals(JavaType.BIG_INTEGER)) {
      return Exprs.fromTerm(new Expr.Constant(term), type, Risk.NONE);
    }
    Expr natural = null;
    if (term instanceof Text text) {
      natural = new Expr.Value(text.value(), JavaType.STRING);
    } else if (term instanceof Int number) {
      long value = number.value();
      natural = Exprs.integer(value, value == (int) value ? Primitive.INT : Primitive.LONG);
    } else if (term instanceof Real number) {
      natural = new Expr.Value(number.value(), Primitive.DOUBLE);
    } else if (Conversions.isBoolean(term)) {
      natural = new Expr.Value(Conversions.toBoolean(term), Primitive.BOOLEAN);
    }
    return natural == null ? null : tryConvert(natural, type);
  }

  private static @Nullable Object primitiveLiteral(Term term, Primitive type) {
    try {
      return switch (type) {
        case BOOLEAN -> Conversions.toBoolean(term);
        case CHAR ->
            term instanceof Atom atom && atom.name().length() == 1
                ? atom.name().charAt(0)
                : Conversions.toChar(term);
        case BYTE -> (long) Conversions.toByte(term);
        case SHORT -> (long) Conversions.toShort(term);
        case INT -> (long) Conversions.toInt(term);
        case LONG -> Conversions.toLong(term);
        case FLOAT -> (double) Conversions.toFloat(term);
        case DOUBLE -> Conversions.toDouble(term);
        case VOID -> null;
      };
    } catch (EvaluationException unfit) {
      return null;
    }
  }

  /** An atom names the constant that is spelt the same, or else the same in upper case. */
  private @Nullable Expr enumConstant(String name, JavaType type) {
    for (String spelling : List.of(name, name.toUpperCase(Locale.ROOT))) {
      if (block.context.enumConstants(type).contains(spelling)) {
        Operator field =
            new Operator(Operator.Kind.ENUM_CONSTANT, spelling, type, Reads.NOTHING, Risk.NONE);
        return new Expr.Apply(field, List.of(), type);
      }
    }
    return null;
  }
}
