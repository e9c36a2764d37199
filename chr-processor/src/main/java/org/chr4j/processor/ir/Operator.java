package org.chr4j.processor.ir;

import org.chr4j.processor.host.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Expr.Apply} does, and what the analyses need to know about it.
 *
 * @param owner the class of a member, or the handler of a goal
 */
public record Operator(Kind kind, String name, @Nullable JavaType owner, Reads reads, Risk risk) {
  /** The name of a type test whose class is a record, and so excludes every other record. */
  public static final String OF_RECORD = "record";

  /** How it is written in Java. */
  public enum Kind {
    /** {@code Owner.name(operands)} in the runtime. */
    LIBRARY,
    /** {@code Owner.name(operands)} in the user's code. */
    STATIC_CALL,
    /** {@code first.name(rest)}. */
    CALL,
    /** {@code Owner.name}. */
    STATIC_FIELD,
    /** {@code Owner.name}, an enum constant. */
    ENUM_CONSTANT,
    /** {@code operand.name}. */
    FIELD,
    /** {@code a name b}. */
    INFIX,
    /** Whether two values of one type are the same, in the sense of matching. */
    EQUAL,
    NOT,
    /** {@code a ? b : c}. */
    CONDITIONAL,
    /** To the type of the expression. */
    CAST,
    /** {@code new Owner(operands)}. */
    NEW,
    /** The generated record of the constraint {@code name}, with the operands as its arguments. */
    RECORD,
    /** {@code operand instanceof Owner}. */
    INSTANCE_OF,
    /**
     * The component {@code name} of the operand, or for "" the operand itself, if that is an {@code
     * Owner}. Otherwise it is some fixed value, so an index can hold it for any constraint.
     */
    COMPONENT,
    /** The null of the expression's type. */
    NULL,
    /** {@code Owner.class}. */
    CLASS,
    /** A Java array of the operands. */
    ARRAY,
    /** The compound term {@code name(operands)}. */
    FUNCTOR,
    /** The list of the operands, the last being its tail. */
    LIST,
    /** The instance of the annotated class. */
    HOST,
    /** What the last {@link Step.Return} of this type has left. */
    RESULT,
    /** {@code engine.name(operands)}. */
    ENGINE,
    /** {@code view.name(rest)}, where the first operand is the number of a {@link View}. */
    VIEW,
    /** {@code instances.name(rest)}, where the first operand is the index of a rule that reads. */
    INSTANCES,
    /** {@code interpreter.name(operands)}. */
    PROLOG,
    /** As {@link #CALL}, of a primitive that has an effect. */
    PRIMITIVE,
    /**
     * Whether the predicate {@code name}, or an equation, has a solution, whose effects then stay.
     */
    PROVE,
    /** The outputs of a predicate's first solution, or null, from an engine of its own. */
    ISOLATED,
    /**
     * {@code switch (first)}: the second operand, unless one of the pairs after it has the value.
     */
    SWITCH,
    /** A supplier of fresh variables. */
    FRESH_SUPPLY,
    /** The goal for the constraint {@code name} of a used handler. */
    GOAL,
    /** Whether the used handler entails the goal that is the operand. */
    ASK,
    /** An argument of the stored constraint that is the operand; the name is its position. */
    ARGUMENT,
    /** In an index: an argument of whichever constraint it holds; the name is its position. */
    PARAMETER,
    /** When the constraint that is the operand was stored. */
    AGE
  }

  /** How far it inspects its term operands, which decides the bindings that it depends on. */
  public enum Reads {
    NOTHING,
    OUTERMOST,
    EVERYTHING
  }

  /** Whether it can throw, from least to most. */
  public enum Risk {
    NONE,
    /** Only if a 64-bit sum, product, negation or absolute value overflows. */
    OVERFLOW,
    THROWS
  }

  /** Returns an operator that neither inspects terms nor throws. */
  public static Operator total(Kind kind, String name) {
    return new Operator(kind, name, null, Reads.NOTHING, Risk.NONE);
  }

  /** Returns whether it is the given method of the runtime. */
  public boolean is(Class<?> library, String method) {
    return kind == Kind.LIBRARY && name.equals(method) && JavaType.of(library).equals(owner);
  }
}
