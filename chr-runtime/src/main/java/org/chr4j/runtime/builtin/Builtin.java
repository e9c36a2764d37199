package org.chr4j.runtime.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * One row of the {@link BuiltinTable}.
 *
 * @param forwards how it usually runs
 * @param backwards how it builds its first argument if that is unbound, where it can
 */
public record Builtin(
    String name, Kind kind, Purity purity, Direction forwards, @Nullable Direction backwards) {
  /** What the compiler and the reasoning tools may assume of it. */
  public enum Kind {
    /** Each is treated in its own way, as {@code =}, {@code ==} and {@code is} are. */
    PRIMITIVE,
    /** Compares the values of two expressions. */
    NUMBER_COMPARISON,
    /** Compares two terms in the standard order. */
    TERM_COMPARISON,
    /** Depends only on which kind of term it is given, and on whether that is ground or a list. */
    TYPE_TEST,
    /** Any other: nothing is known of it beyond its row. */
    GENERAL
  }

  /** What a later binding can do to its outcome. */
  public enum Purity {
    /** Nothing: once it can run, what it finds is final. */
    LOGICAL,
    /** Failure can turn into success. */
    STAYS_TRUE,
    /** Success can turn into failure. */
    STAYS_FALSE,
    /** Anything. */
    VOLATILE;

    /** Tells whether success is final. */
    public boolean staysTrue() {
      return this == LOGICAL || this == STAYS_TRUE;
    }

    /** Tells whether failure is final. */
    public boolean staysFalse() {
      return this == LOGICAL || this == STAYS_FALSE;
    }
  }

  /** The mode of an argument: what it must be for the built-in to succeed. */
  public enum Argument {
    /** Any term. */
    ANY,
    /** Not a variable. */
    BOUND,
    /** Neither a variable nor a compound. */
    ATOMIC,
    /** A term without variables. */
    GROUND,
    /** A list whose end is known. */
    LIST,
    /** Is unified with a result. */
    OUT,
    /** Any term, which is then unified with a result. */
    IN_OUT
  }

  /** Calls a method. */
  @FunctionalInterface
  interface Call<T> {
    T on(Term[] inputs, Supplier<? extends Var> fresh);
  }

  /** A method that takes the first few inputs of a built-in. */
  public static final class Method<T> {
    private final String name;
    private final int inputs;
    private final boolean makesVariables;
    private final Call<T> call;

    Method(String name, int inputs, boolean makesVariables, Call<T> call) {
      this.name = name;
      this.inputs = inputs;
      this.makesVariables = makesVariables;
      this.call = call;
    }

    /** Returns its name in {@link Builtins}, Java's operator for a comparison, or else "". */
    public String name() {
      return name;
    }

    /** Returns how many of the inputs it takes. */
    public int inputs() {
      return inputs;
    }

    /** Tells whether it takes a supplier of fresh variables after them. */
    public boolean makesVariables() {
      return makesVariables;
    }
  }

  /**
   * One way to run a built-in.
   *
   * @param test whether it succeeds, if it can fail other than by unifying its outputs
   * @param results the value of each output
   */
  public record Direction(
      List<Argument> modes, @Nullable Method<Boolean> test, List<Method<Term>> results) {
    /** Returns the positions of the arguments that the methods take. */
    public List<Integer> inputs() {
      return IntStream.range(0, modes.size())
          .filter(i -> modes.get(i) != Argument.OUT)
          .boxed()
          .toList();
    }

    /** Returns the positions of the arguments that the results go to. */
    public List<Integer> outputs() {
      return IntStream.range(0, modes.size())
          .filter(i -> modes.get(i) == Argument.OUT || modes.get(i) == Argument.IN_OUT)
          .boxed()
          .toList();
    }
  }

  /** Returns the number of arguments. */
  public int arity() {
    return forwards.modes().size();
  }

  /** Returns the one or two ways in which it runs. */
  public List<Direction> directions() {
    return backwards == null ? List.of(forwards) : List.of(forwards, backwards);
  }

  /** Tells whether it binds nothing. */
  public boolean isTest() {
    return forwards.results().isEmpty();
  }

  /** Tells whether it is a test that holds only if its arguments are ground. */
  public boolean grounds() {
    return isTest()
        && forwards.modes().stream()
            .allMatch(mode -> mode == Argument.ATOMIC || mode == Argument.GROUND);
  }

  /** Tells whether its inputs are bound as far as it needs to run forwards. */
  public boolean isReadyFor(Term... arguments) {
    for (int i = 0; i < arguments.length && kind == Kind.GENERAL; i++) {
      Argument mode = forwards.modes().get(i);
      if ((mode == Argument.LIST && !arguments[i].isList())
          || (mode == Argument.BOUND && arguments[i].isUnbound())) {
        return false;
      }
    }
    return true;
  }

  /** Runs a goal of this built-in, up to the equation {@code =(A, B)} that has the same effect. */
  public Compound reduce(Term goal, Supplier<? extends Var> fresh) {
    List<Term> args = goal.deref() instanceof Compound call ? call.args() : List.of();
    Direction direction = backwards != null && args.get(0).isUnbound() ? backwards : forwards;
    Term[] inputs = new Term[args.size()];
    int count = 0;
    List<Term> targets = new ArrayList<>();
    for (int i = 0; i < args.size(); i++) {
      Argument mode = direction.modes().get(i);
      if (mode != Argument.OUT) {
        inputs[count++] = args.get(i);
      }
      if (mode == Argument.OUT || mode == Argument.IN_OUT) {
        targets.add(args.get(i));
      }
    }
    Method<Boolean> test = direction.test();
    boolean holds = test == null || test.call.on(inputs, fresh);
    if (!holds || targets.isEmpty()) {
      return Compound.trusted("=", Atom.TRUE, holds ? Atom.TRUE : Atom.FALSE);
    }
    List<Term> values = new ArrayList<>();
    for (Method<Term> result : direction.results()) {
      values.add(result.call.on(inputs, fresh));
    }
    return Compound.trusted("=", tuple(targets), tuple(values));
  }

  private static Term tuple(List<Term> terms) {
    return terms.size() == 1 ? terms.get(0) : Terms.listWithTail(terms, Atom.NIL);
  }
}
