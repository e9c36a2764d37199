package org.chr4j.processor.ir;

import static org.chr4j.processor.host.JavaType.Primitive.BOOLEAN;
import static org.chr4j.processor.host.JavaType.TERM;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.host.JavaType.Primitive;
import org.chr4j.processor.ir.Operator.Kind;
import org.chr4j.processor.ir.Operator.Reads;
import org.chr4j.processor.ir.Operator.Risk;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Conversions;
import org.chr4j.runtime.builtin.Longs;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/** Builds expressions, and the conversions between terms and Java values. */
public final class Exprs {
  public static final Expr TRUE = new Expr.Value(true, BOOLEAN);
  public static final Expr FALSE = new Expr.Value(false, BOOLEAN);

  /** Java's operators for the methods on {@code long}s that check for overflow. */
  public static final Map<String, String> WRAPPING =
      Map.of("add", "+", "subtract", "-", "multiply", "*");

  private static final Operator NULL_SAFE_EQUAL = Operator.total(Kind.EQUAL, "equals");

  private Exprs() {}

  /** Calls a static method of the runtime. */
  public static Expr library(
      Class<?> owner, String method, JavaType type, Reads reads, Risk risk, Expr... operands) {
    return new Expr.Apply(
        new Operator(Kind.LIBRARY, method, JavaType.of(owner), reads, risk),
        List.of(operands),
        type);
  }

  /** Calls a test of the runtime that cannot throw. */
  public static Expr test(Class<?> owner, String method, Reads reads, Expr... operands) {
    return library(owner, method, BOOLEAN, reads, Risk.NONE, operands);
  }

  /** Applies an operator that neither inspects terms nor throws. */
  public static Expr total(Kind kind, String name, JavaType type, Expr... operands) {
    return new Expr.Apply(Operator.total(kind, name), List.of(operands), type);
  }

  public static Expr infix(Expr left, String symbol, Expr right, JavaType type) {
    return total(Kind.INFIX, symbol, type, left, right);
  }

  public static Expr not(Expr condition) {
    if (condition instanceof Expr.Value) {
      return condition.equals(TRUE) ? FALSE : TRUE;
    }
    return condition.is(Kind.NOT)
        ? condition.operands().get(0)
        : total(Kind.NOT, "!", BOOLEAN, condition);
  }

  public static Expr integer(long value, Primitive type) {
    return new Expr.Value(value, type);
  }

  /** Casts in a way that cannot fail. */
  public static Expr cast(Expr value, JavaType type) {
    return value.type().equals(type) ? value : total(Kind.CAST, "", type, value);
  }

  /** Returns an integer without the cast that widens it to a {@code long}. */
  public static Expr unwidened(Expr value) {
    boolean widens =
        value.is(Kind.CAST)
            && value.type() == Primitive.LONG
            && value.operands().get(0).type().isInteger();
    return widens ? value.operands().get(0) : value;
  }

  /** Calls a method that has an effect, or must not be moved for another reason. */
  public static Expr pinned(Kind kind, String name, JavaType type, Expr... operands) {
    return new Expr.Apply(
        new Operator(kind, name, null, Reads.EVERYTHING, Risk.THROWS), List.of(operands), type);
  }

  /** Makes a new variable. */
  public static Expr fresh() {
    return total(Kind.ENGINE, "fresh", TERM);
  }

  /** Builds a compound term. */
  public static Expr functor(String name, List<Expr> arguments) {
    List<Term> constants = constants(arguments);
    return constants == null
        ? new Expr.Apply(Operator.total(Kind.FUNCTOR, name), arguments, TERM)
        : new Expr.Constant(Compound.of(name, constants.toArray(new Term[0])));
  }

  /** Builds a list. */
  public static Expr list(List<Expr> items, Expr tail) {
    List<Term> constants = constants(items);
    if (constants != null && tail instanceof Expr.Constant end) {
      return new Expr.Constant(Terms.listWithTail(constants, end.term()));
    }
    List<Expr> operands = new ArrayList<>(items);
    operands.add(tail);
    return new Expr.Apply(Operator.total(Kind.LIST, ""), List.copyOf(operands), TERM);
  }

  private static @Nullable List<Term> constants(List<Expr> values) {
    return values.stream().allMatch(Expr.Constant.class::isInstance)
        ? values.stream().map(value -> ((Expr.Constant) value).term()).toList()
        : null;
  }

  /** Tests whether two values match. Where their types differ in kind, it compares their terms. */
  public static Expr equal(Expr left, Expr right) {
    if (left.is(Kind.NULL) || right.is(Kind.NULL)) {
      return not(isPresent(left.is(Kind.NULL) ? right : left));
    }
    Expr a = left;
    Expr b = right;
    if (!hashAlike(a.type(), b.type())) {
      Primitive x = a.type().unboxed();
      Primitive y = b.type().unboxed();
      boolean unbox = x != null && y != null && hashAlike(x, y);
      a = unbox ? cast(a, Objects.requireNonNull(x)) : toTerm(a);
      b = unbox ? cast(b, Objects.requireNonNull(y)) : toTerm(b);
    }
    if (a instanceof Expr.Constant x && b instanceof Expr.Constant y) {
      return x.term().sameAs(y.term()) ? TRUE : FALSE;
    }
    Operator operator = new Operator(Kind.EQUAL, "==", null, Reads.EVERYTHING, Risk.NONE);
    return new Expr.Apply(operator, List.of(a, b), BOOLEAN);
  }

  /** Tests whether two references match, of which either may be null. */
  public static Expr equalOrBothNull(Expr left, Expr right) {
    return new Expr.Apply(NULL_SAFE_EQUAL, List.of(left, right), BOOLEAN);
  }

  /** Returns whether an expression was made by {@link #equalOrBothNull}. */
  public static boolean allowsNull(Expr test) {
    return test instanceof Expr.Apply apply && apply.operator().equals(NULL_SAFE_EQUAL);
  }

  /** Returns the value of a component that may be null, for uses in which null is an error. */
  public static Expr required(Expr reference, String component) {
    Expr name = new Expr.Value(component, JavaType.STRING);
    return library(
        Conversions.class,
        "required",
        reference.type(),
        Reads.NOTHING,
        Risk.THROWS,
        reference,
        name);
  }

  /** Returns whether an expression was made by {@link #required}. */
  public static boolean isRequired(Expr value) {
    return value instanceof Expr.Apply apply && apply.operator().is(Conversions.class, "required");
  }

  /** Returns a component's value without its check for null. */
  public static Expr unrequired(Expr value) {
    return isRequired(value) ? value.operands().get(0) : value;
  }

  public static Expr isPresent(Expr reference) {
    return test(Objects.class, "nonNull", Reads.NOTHING, reference);
  }

  public static Expr nullOf(JavaType type) {
    return total(Kind.NULL, "null", type);
  }

  /** Applies an operator of a class that neither inspects terms nor throws. */
  public static Expr ofClass(
      Kind kind, JavaType owner, String name, JavaType type, Expr... operands) {
    Operator operator = new Operator(kind, name, owner.erased(), Reads.NOTHING, Risk.NONE);
    return new Expr.Apply(operator, List.of(operands), type);
  }

  /** Returns whether values of two types are compared and hashed in the same way. */
  public static boolean hashAlike(JavaType a, JavaType b) {
    if (a instanceof Primitive x && b instanceof Primitive y) {
      return x == y || (x.isInteger() && y.isInteger()) || (x.isFloating() && y.isFloating());
    }
    boolean references = !(a instanceof Primitive) && !(b instanceof Primitive);
    boolean differentBoxes = a.unboxed() != null && b.unboxed() != null && !a.equals(b);
    return references && a.isTerm() == b.isTerm() && !differentBoxes;
  }

  /** Returns the term for a value. */
  public static Expr toTerm(Expr value) {
    if (value.type().isTerm()) {
      return value;
    }
    if (value instanceof Expr.Value literal) {
      return new Expr.Constant(Terms.of(literal.value()));
    }
    boolean direct = value.type() instanceof Primitive && value.type() != Primitive.CHAR;
    Expr operand = direct ? value : cast(value, JavaType.OBJECT);
    return library(Terms.class, "of", TERM, Reads.NOTHING, Risk.NONE, operand);
  }

  /** Converts a term to a Java value; the risk is none after {@link #holdsA}. */
  public static Expr fromTerm(Expr term, JavaType type, Risk risk) {
    if (type instanceof Primitive primitive) {
      String name = primitive.toString();
      String method = "to" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
      return library(Conversions.class, method, type, Reads.OUTERMOST, risk, term);
    }
    Expr raw =
        library(
            Conversions.class,
            "toObject",
            type.erased(),
            Reads.EVERYTHING,
            risk,
            term,
            classOf(type));
    return cast(raw, type);
  }

  /** Tests whether a term is that of some value of the type. */
  public static Expr holdsA(Expr term, JavaType type) {
    if (type == Primitive.LONG || type == Primitive.DOUBLE || type == BOOLEAN) {
      String name = type == Primitive.LONG ? "isLong" : type == BOOLEAN ? "isBoolean" : "isDouble";
      return test(Conversions.class, name, Reads.OUTERMOST, term);
    }
    JavaType reference = type instanceof Primitive primitive ? primitive.boxed() : type;
    return test(Conversions.class, "isObject", Reads.EVERYTHING, term, classOf(reference));
  }

  /** Returns a class literal. */
  public static Expr classOf(JavaType type) {
    Operator operator = new Operator(Kind.CLASS, "class", type.erased(), Reads.NOTHING, Risk.NONE);
    return new Expr.Apply(operator, List.of(), JavaType.of(Class.class));
  }

  /**
   * Returns whether an expression can be computed ahead of the tests that stand before it. Taking a
   * term apart cannot throw only after its test, and so it is not enough that there is no risk.
   */
  public static boolean isSafe(Expr value) {
    return value.parts().stream()
        .allMatch(part -> !(part instanceof Expr.Apply apply) || isSafe(apply));
  }

  /** A component that is missing is null, which has no term and cannot be unboxed. */
  private static boolean isSafe(Expr.Apply apply) {
    boolean dereferences =
        apply.operator().is(Terms.class, "of")
            || (apply.is(Kind.CAST) && apply.type() instanceof Primitive);
    return isSafe(apply.operator())
        && !(dereferences
            && apply.parts().stream()
                .anyMatch(part -> part.is(Kind.COMPONENT) && !(part.type() instanceof Primitive)));
  }

  private static boolean isSafe(Operator operator) {
    return operator.risk() == Risk.NONE
        && (EnumSet.of(
                    Kind.INFIX,
                    Kind.CAST,
                    Kind.FUNCTOR,
                    Kind.LIST,
                    Kind.ENUM_CONSTANT,
                    Kind.PARAMETER,
                    Kind.COMPONENT,
                    Kind.NULL)
                .contains(operator.kind())
            || JavaType.of(Longs.class).equals(operator.owner())
            || operator.is(Terms.class, "of")
            || operator.is(Builtins.class, "part"));
  }
}
