package org.chr4j.processor.reasoning.theory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Operator.Kind;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Conversions;
import org.chr4j.runtime.builtin.Doubles;
import org.chr4j.runtime.builtin.Evaluable;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.builtin.Longs;
import org.chr4j.runtime.builtin.Numbers;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Turns the expressions of one rule into terms, and into the goals that compute them: {@code gcd(M
 * - N)} becomes {@code V is M - N, gcd(V)}. Any operator not named here is {@link Undecidable}.
 */
final class ExprTranslator {
  /** An output of a built-in, by its place among the results. */
  private record Output(Builtin row, Builtin.Direction direction, int index) {}

  private final TermProgram program;
  private final Map<Local, Term> values = new HashMap<>();
  private final Map<Expr, Term> structures = new HashMap<>();
  private List<Term> goals = new ArrayList<>();

  /** The last goal that has an output which nothing has read yet. */
  private @Nullable Term unfinished;

  ExprTranslator(TermProgram program) {
    this.program = program;
  }

  /** Returns the conjunction of the goals that an action adds. */
  Term collect(Runnable action) {
    List<Term> outer = goals;
    goals = new ArrayList<>();
    action.run();
    Term all = Shapes.conjunction(goals);
    goals = outer;
    return all;
  }

  void add(Term goal) {
    goals.addAll(Shapes.conjuncts(goal));
  }

  Term declare(Local local, Sort sort) {
    return values.computeIfAbsent(local, key -> Unknown.named(local, sort));
  }

  void let(Local local, Expr value) {
    if (values.containsKey(local) || isComputed(value)) {
      give("=", declare(local, Sort.TERM), value);
    } else {
      values.put(local, value.equals(Exprs.fresh()) ? declare(local, Sort.TERM) : term(value));
    }
  }

  void equate(String name, Expr left, Expr right) {
    boolean swap = isComputed(left) && !isComputed(right);
    give(name, term(swap ? right : left), swap ? left : right);
  }

  void takeApart(Expr subject, Term structure) {
    add(relate("=", term(subject), structure));
    structures.put(subject, structure);
  }

  Term relate(String name, Term a, Term b) {
    return Compound.of(
        name, program.admit(Unknown.sortOf(b), a), program.admit(Unknown.sortOf(a), b));
  }

  Term goal(Builtin row, List<Term> args) {
    if (row.kind() != Builtin.Kind.PRIMITIVE
        && Shapes.variables(args).stream().anyMatch(v -> Unknown.sortOf(v).isOpaque())) {
      throw new Undecidable("looks into a Java object with " + row.name());
    }
    return Shapes.build(row.name(), args);
  }

  /** Translates a value that no goal can compute: one in a head, or a Java object. */
  Term uncomputed(Expr value) {
    if (value.parts().stream().anyMatch(this::isComputed)) {
      throw beyondReach(List.of(value));
    }
    return term(value);
  }

  List<Term> terms(List<Expr> all) {
    return all.stream().map(this::term).toList();
  }

  Term term(Expr wrapped) {
    Expr value = bare(wrapped);
    if (value instanceof Expr.Read read && values.containsKey(read.local())) {
      return values.get(read.local());
    } else if (value instanceof Expr.Constant constant) {
      return Shapes.userTerm(constant.term());
    } else if (value instanceof Expr.Value literal) {
      return literal.value() instanceof Character c
          ? Atom.of(c.toString())
          : Terms.of(literal.value());
    } else if (value.equals(Exprs.fresh()) || isComputed(value)) {
      Term result = new Unknown("_", Sort.TERM);
      if (isComputed(value)) {
        give("=", result, value);
      }
      return result;
    } else if (value.is(Kind.FUNCTOR)) {
      return Shapes.userTerm(name(value), terms(value.operands()));
    } else if (value.is(Kind.LIST)) {
      List<Term> items = terms(value.operands());
      return Terms.listWithTail(items.subList(0, items.size() - 1), items.get(items.size() - 1));
    } else if (value.is(Kind.ENUM_CONSTANT) && !wrapped.type().isTerm()) {
      return program.enumConstant(Sort.of(value.type()), name(value));
    }
    Term structure =
        calls(value, Builtins.class, "argument") ? structures.get(value.operands().get(0)) : null;
    if (structure == null) {
      throw beyondReach(List.of(value));
    }
    return Shapes.arg(structure, position(value));
  }

  /** Translates arithmetic to an expression, which is not evaluated yet. */
  Term number(Expr wrapped) {
    Expr value = bare(wrapped);
    Evaluable function = function(value);
    if (function == null) {
      return term(value);
    }
    List<Term> operands =
        value.operands().stream().limit(function.arity()).map(this::number).toList();
    return function == Evaluable.PLUS ? operands.get(0) : Shapes.build(function.symbol(), operands);
  }

  private void give(String equality, Term target, Expr wrapped) {
    Expr value = bare(wrapped);
    Output output = output(value);
    if (output != null) {
      call(output, value.operands(), target);
    } else if (function(value) != null) {
      add(Compound.of("is", target, number(value)));
    } else {
      add(relate(equality, target, term(wrapped)));
    }
  }

  private void call(Output output, List<Expr> operands, Term target) {
    Builtin.Direction direction = output.direction();
    if (direction.results().get(output.index()).inputs() != direction.inputs().size()) {
      throw beyondReach(operands);
    }
    List<Term> args = new ArrayList<>();
    int inputs = 0;
    for (Builtin.Argument mode : direction.modes()) {
      boolean isOutput = mode == Builtin.Argument.OUT;
      args.add(isOutput ? new Unknown("_", Sort.TERM) : term(operands.get(inputs++)));
    }
    // The outputs of one call follow each other, and share a goal.
    if (output.index() > 0 && !goals.isEmpty() && goals.get(goals.size() - 1).equals(unfinished)) {
      args = new ArrayList<>(Shapes.args(goals.remove(goals.size() - 1)));
    }
    int position = direction.outputs().get(output.index());
    Term pattern =
        direction.modes().get(position) == Builtin.Argument.OUT ? target : args.get(position);
    args.set(position, pattern);
    Term goal = goal(output.row(), args);
    unfinished = output.index() + 1 < direction.results().size() ? goal : null;
    add(goal);
    add(pattern.equals(target) ? Atom.TRUE : Compound.of("=", target, pattern));
  }

  boolean anyComputed(List<Expr> all) {
    return all.stream().anyMatch(this::isComputed);
  }

  private boolean isComputed(Expr value) {
    return function(bare(value)) != null || output(bare(value)) != null;
  }

  private static @Nullable Output output(Expr value) {
    for (Builtin row : BuiltinTable.rows().values()) {
      for (Builtin.Direction direction : row.directions()) {
        for (int i = 0; i < direction.results().size(); i++) {
          if (calls(value, Builtins.class, direction.results().get(i).name())) {
            return new Output(row, direction, i);
          }
        }
      }
    }
    return null;
  }

  /** Returns the function that an expression applies. To evaluate a term is to apply plus. */
  private static @Nullable Evaluable function(Expr value) {
    Sort sort = Sort.of(value.type());
    if (calls(value, Evaluator.class, "evaluate") || (isFromTerm(value) && sort.isNumeric())) {
      return sort.equals(Sort.FLOAT) ? Evaluable.FLOAT : Evaluable.PLUS;
    } else if (value.is(Kind.CAST) && sort.equals(Sort.FLOAT)) {
      return Evaluable.FLOAT;
    } else if (calls(value, Longs.class, "raise")) {
      return Evaluable.POWER;
    }
    for (Evaluable function : Evaluable.values()) {
      if (calls(value, Numbers.class, function.method())
          || calls(value, Longs.class, function.method())
          || (sort.isNumeric() && calls(value, Doubles.class, function.method()))
          || (isInfix(value, function.symbol()) && function.arity() == 2 && isExact(function))) {
        return function;
      }
    }
    return null;
  }

  /** Java's own operator means the same, on the small integers that the checker uses it for. */
  private static boolean isExact(Evaluable function) {
    return function.typing() == Evaluable.Typing.KEEPS_INTEGERS;
  }

  /** Leaves out the conversions that keep a value as it is, unless they raise an error. */
  private static Expr bare(Expr value) {
    if (value.operands().isEmpty()) {
      return value;
    }
    JavaType from = value.operands().get(0).type();
    boolean keepsSort = Sort.of(from).equals(Sort.of(value.type()));
    boolean keeps =
        (value.is(Kind.CAST) && (keepsSort || value.type().unboxed() == null))
            || calls(value, Terms.class, "of")
            || (keepsSort && name(value).startsWith("to") && calls(value, Longs.class, name(value)))
            || (isFromTerm(value) && !Sort.of(value.type()).isNumeric());
    return keeps ? bare(value.operands().get(0)) : value;
  }

  private static boolean isFromTerm(Expr value) {
    return name(value).startsWith("to") && calls(value, Conversions.class, name(value));
  }

  static boolean calls(Expr value, Class<?> library, String method) {
    return value instanceof Expr.Apply apply && apply.operator().is(library, method);
  }

  static boolean isInfix(Expr value, String operator) {
    return value.is(Kind.INFIX) && name(value).equals(operator);
  }

  /** Returns which argument of a compound an expression reads. */
  static int position(Expr argument) {
    return ((Long) ((Expr.Value) argument.operands().get(1)).value()).intValue();
  }

  private static String name(Expr value) {
    return value instanceof Expr.Apply apply ? apply.operator().name() : "";
  }

  /** Names the first thing in some expressions that is the user's and not the compiler's. */
  static Undecidable beyondReach(List<Expr> inputs) {
    for (Expr part : inputs.stream().flatMap(input -> input.parts().stream()).toList()) {
      if (part.is(Kind.GOAL)) {
        return new Undecidable("uses " + name(part) + ", a constraint of another handler");
      } else if (List.of(
              Kind.CALL, Kind.STATIC_CALL, Kind.FIELD, Kind.STATIC_FIELD, Kind.ENUM_CONSTANT)
          .stream()
          .anyMatch(part::is)) {
        return new Undecidable("calls " + text(part) + " in Java");
      }
    }
    return new Undecidable("computes a value that is beyond reach");
  }

  private static String text(Expr wrapped) {
    Expr value = bare(wrapped);
    if (!(value instanceof Expr.Apply apply)) {
      return value instanceof Expr.Read read ? read.local().name() : "...";
    }
    Operator operator = apply.operator();
    List<String> parts = value.operands().stream().map(ExprTranslator::text).toList();
    boolean onObject = value.is(Kind.CALL) || value.is(Kind.FIELD);
    String member = (onObject ? parts.get(0) : operator.owner()) + "." + operator.name();
    return switch (operator.kind()) {
      case HOST -> "this";
      case FIELD, STATIC_FIELD, ENUM_CONSTANT -> member;
      case CALL, STATIC_CALL ->
          parts.stream()
              .skip(onObject ? 1 : 0)
              .collect(Collectors.joining(", ", member + "(", ")"));
      default -> "...";
    };
  }
}
