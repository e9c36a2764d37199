package org.chr4j.runtime.builtin;

import java.util.HashMap;
import java.util.Map;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** The arithmetic functions, for the compiler, the {@link Evaluator} and the reasoning tools. */
public enum Evaluable {
  ADD("+", 2, "add", Typing.KEEPS_INTEGERS),
  SUBTRACT("-", 2, "subtract", Typing.KEEPS_INTEGERS),
  MULTIPLY("*", 2, "multiply", Typing.KEEPS_INTEGERS),
  DIVIDE("/", 2, "divide", Typing.MAY_GIVE_FLOAT),
  INT_DIVIDE("//", 2, "intDivide", Typing.INTEGERS),
  MOD("mod", 2, "mod", Typing.INTEGERS),
  REM("rem", 2, "rem", Typing.INTEGERS),
  MIN("min", 2, "min", Typing.KEEPS_INTEGERS),
  MAX("max", 2, "max", Typing.KEEPS_INTEGERS),
  GCD("gcd", 2, "gcd", Typing.INTEGERS),
  SHIFT_LEFT("<<", 2, "shiftLeft", Typing.INTEGERS),
  SHIFT_RIGHT(">>", 2, "shiftRight", Typing.INTEGERS),
  AND("/\\", 2, "and", Typing.INTEGERS),
  OR("\\/", 2, "or", Typing.INTEGERS),
  XOR("xor", 2, "xor", Typing.INTEGERS),
  POWER("**", 2, "power", Typing.MAY_GIVE_FLOAT),
  NEGATE("-", 1, "negate", Typing.KEEPS_INTEGERS),
  PLUS("+", 1, "plus", Typing.KEEPS_INTEGERS),
  ABS("abs", 1, "abs", Typing.KEEPS_INTEGERS),
  SIGN("sign", 1, "sign", Typing.KEEPS_INTEGERS),
  NOT("\\", 1, "not", Typing.INTEGERS),
  SQRT("sqrt", 1, "sqrt", Typing.MAY_GIVE_FLOAT),
  FLOAT("float", 1, "toFloat", Typing.MAY_GIVE_FLOAT),
  TRUNCATE("truncate", 1, "truncate", Typing.KEEPS_INTEGERS);

  /** What a function makes of integers and floats. */
  public enum Typing {
    /** Takes and gives integers only. */
    INTEGERS,
    /** Gives an integer if its operands are integers. */
    KEEPS_INTEGERS,
    /** Can give a float for integers too. */
    MAY_GIVE_FLOAT
  }

  private static final Map<String, Evaluable> UNARY = new HashMap<>();
  private static final Map<String, Evaluable> BINARY = new HashMap<>();

  static {
    for (Evaluable function : values()) {
      (function.arity == 1 ? UNARY : BINARY).put(function.symbol, function);
    }
  }

  private final String symbol;
  private final int arity;
  private final String method;
  private final Typing typing;

  Evaluable(String symbol, int arity, String method, Typing typing) {
    this.symbol = symbol;
    this.arity = arity;
    this.method = method;
    this.typing = typing;
  }

  /** Returns the function with this name and arity, if there is one. */
  public static @Nullable Evaluable find(String name, int arity) {
    return arity == 2 ? BINARY.get(name) : arity == 1 ? UNARY.get(name) : null;
  }

  /** Returns its name in rules. */
  public String symbol() {
    return symbol;
  }

  /** Returns the number of operands. */
  public int arity() {
    return arity;
  }

  /** Returns its name in {@link Numbers}, {@link Longs} and {@link Doubles}. */
  public String method() {
    return method;
  }

  /** Returns what it makes of integers and floats. */
  public Typing typing() {
    return typing;
  }

  /** A unary function ignores {@code b}. A switch, unlike a lambda, costs nothing at start-up. */
  Term apply(Term a, Term b) {
    return switch (this) {
      case ADD -> Numbers.add(a, b);
      case SUBTRACT -> Numbers.subtract(a, b);
      case MULTIPLY -> Numbers.multiply(a, b);
      case DIVIDE -> Numbers.divide(a, b);
      case INT_DIVIDE -> Numbers.intDivide(a, b);
      case MOD -> Numbers.mod(a, b);
      case REM -> Numbers.rem(a, b);
      case MIN -> Numbers.min(a, b);
      case MAX -> Numbers.max(a, b);
      case GCD -> Numbers.gcd(a, b);
      case SHIFT_LEFT -> Numbers.shiftLeft(a, b);
      case SHIFT_RIGHT -> Numbers.shiftRight(a, b);
      case AND -> Numbers.and(a, b);
      case OR -> Numbers.or(a, b);
      case XOR -> Numbers.xor(a, b);
      case POWER -> Numbers.power(a, b);
      case NEGATE -> Numbers.negate(a);
      case PLUS -> Evaluator.leaf(a.deref());
      case ABS -> Numbers.abs(a);
      case SIGN -> Numbers.sign(a);
      case NOT -> Numbers.not(a);
      case SQRT -> Numbers.sqrt(a);
      case FLOAT -> Numbers.toFloat(a);
      case TRUNCATE -> Numbers.truncate(a);
    };
  }
}
