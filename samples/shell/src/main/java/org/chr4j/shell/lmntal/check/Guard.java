package org.chr4j.shell.lmntal.check;

import java.util.List;
import java.util.Map;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A checked guard.
 *
 * @param types of every typed context, whether the head receives it or the guard defines it
 * @param conditions in an order in which a definition comes before its uses
 * @param unique the arguments of {@code uniq}, or null if there is no such test
 */
public record Guard(
    Map<String, Type> types, List<Condition> conditions, @Nullable List<Value> unique) {

  /** What a typed context may receive. The first three are unary, and all are ground. */
  public enum Type {
    INT,
    FLOAT,
    STRING,
    UNARY,
    GROUND
  }

  /** A test or a definition. */
  public sealed interface Condition {}

  /** A comparison of numbers, by a CHR operator. */
  public record Comparison(String operator, Value left, Value right) implements Condition {}

  /** Whether two graphs are, or are not, alike. */
  public record Equality(boolean wanted, Value left, Value right) implements Condition {}

  /** Gives a value to a context that is not in the head. */
  public record Definition(String name, Value value) implements Condition {}

  /** An operand. */
  public sealed interface Value {}

  /** A typed context. */
  public record Variable(String name) implements Value {}

  /** A unary atom. */
  public record Constant(Term name) implements Value {}

  /** Arithmetic, by a CHR function. */
  public record Operation(String function, List<Value> operands, Type type) implements Value {}

  /** Returns whether a context may be more than one atom, and so has no value. */
  public boolean isGraph(String name) {
    return types.get(name) == Type.GROUND;
  }
}
