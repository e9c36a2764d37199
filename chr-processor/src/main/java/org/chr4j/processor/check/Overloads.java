package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.host.JavaMember;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.host.JavaType.Primitive;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Conversions;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Text;
import org.jspecify.annotations.Nullable;

/** Picks the method whose parameters fit the arguments with the least conversion. */
final class Overloads {
  /** An argument as a Java value, with the steps that compute it; none if it is only a term. */
  private record Argument(Syntax syntax, @Nullable Expr value, Block steps) {}

  private record Candidate(JavaMember method, List<JavaType> types, boolean spreads, int cost) {}

  private static final int BOXING = 10;
  private static final int TO_TERM = 15;
  private static final int NARROWING = 20;
  private static final int FROM_TERM = 30;
  private static final int SPREADING = 1000;
  private static final int BUILDING = 100_000;

  private final Block block;
  private final Syntax call;
  private final List<Syntax> syntax;

  Overloads(Block block, Syntax call, List<Syntax> arguments) {
    this.block = block;
    this.call = call;
    this.syntax = arguments;
  }

  static boolean takes(JavaMember method, int arity) {
    int declared = method.parameters().size();
    return declared == arity || (method.isVarArgs() && arity >= declared - 1);
  }

  Expr resolve(List<JavaMember> named, BiFunction<JavaMember, List<Expr>, Expr> invoke) {
    List<JavaMember> methods =
        named.stream().filter(method -> takes(method, syntax.size())).toList();
    if (methods.isEmpty()) {
      List<Integer> arities = named.stream().map(method -> method.parameters().size()).toList();
      throw block.context.wrongArity(call, named.get(0).name(), arities, syntax.size());
    }
    if (methods.stream().anyMatch(JavaMember::isPublic)) {
      methods = methods.stream().filter(JavaMember::isPublic).toList();
    }
    if (methods.size() == 1 && !methods.get(0).isVarArgs() && !methods.get(0).isGeneric()) {
      JavaMember only = methods.get(0);
      List<Expr> values = new ArrayList<>();
      for (Syntax argument : syntax) {
        values.add(
            Nulls.ofCall(new Values(block).passed(argument, only.parameters().get(values.size()))));
      }
      return invoke.apply(only, values);
    }
    List<Argument> arguments = syntax.stream().map(this::argument).toList();
    List<Candidate> candidates = candidates(methods, arguments);
    Candidate best = best(candidates, methods);
    for (int i = 0; i < arguments.size(); i++) {
      if (!isBuiltAsTerm(arguments.get(i), best.types().get(i))) {
        block.adopt(arguments.get(i).steps());
      }
    }
    Expr result = invoke.apply(best.method(), values(best, arguments));
    return dispatched(result, best, candidates, arguments, invoke);
  }

  /**
   * For a term argument, only the value can choose between {@code abs(long)} and {@code
   * abs(double)}.
   */
  private Expr dispatched(
      Expr onIntegers,
      Candidate best,
      List<Candidate> candidates,
      List<Argument> arguments,
      BiFunction<JavaMember, List<Expr>, Expr> invoke) {
    Expr integers = null;
    for (int i = 0; i < arguments.size(); i++) {
      Expr value = arguments.get(i).value();
      if (best.types().get(i) == Primitive.LONG
          && value != null
          && value.type().isTerm()
          && !(value instanceof Expr.Constant)) {
        Expr test = Exprs.test(Builtins.class, "isInteger", Operator.Reads.OUTERMOST, value);
        integers = integers == null ? test : Exprs.infix(integers, "&&", test, Primitive.BOOLEAN);
      }
    }
    List<JavaType> floating =
        best.types().stream()
            .map(type -> type == Primitive.LONG ? Primitive.DOUBLE : type)
            .toList();
    for (Candidate twin : candidates) {
      if (integers != null
          && twin.types().equals(floating)
          && onIntegers.type() != Primitive.VOID) {
        Expr onFloats = invoke.apply(twin.method(), values(twin, arguments));
        if (onFloats.type().equals(onIntegers.type())) {
          return Exprs.total(
              Operator.Kind.CONDITIONAL, "?", onFloats.type(), integers, onIntegers, onFloats);
        } else if (onFloats.type() != Primitive.VOID) {
          return Exprs.total(
              Operator.Kind.CONDITIONAL,
              "?",
              JavaType.TERM,
              integers,
              Exprs.toTerm(onIntegers),
              Exprs.toTerm(onFloats));
        }
      }
    }
    return onIntegers;
  }

  private Argument argument(Syntax tree) {
    Block steps = block.branch();
    if (isUnknownCall(tree)) {
      return new Argument(tree, null, steps);
    }
    Expr value = new Values(steps).evaluated(tree);
    return new Argument(tree, value.type().isTerm() ? steps.name("term", value) : value, steps);
  }

  private static boolean isBuiltAsTerm(Argument argument, JavaType type) {
    return type.isTerm() && argument.syntax() instanceof Syntax.Application;
  }

  /** Holds of a number for a decimal and of a list for a {@code List}, which are a last resort. */
  private boolean needsBuilding(Argument argument, JavaType type) {
    Expr value = argument.value();
    return type.equals(JavaType.BIG_DECIMAL)
        ? value != null && JavaArithmetic.isExact(value)
        : Trees.isList(argument.syntax()) && new JavaTypes(block.context.host()).isList(type);
  }

  private List<Candidate> candidates(List<JavaMember> methods, List<Argument> arguments) {
    List<Candidate> candidates = new ArrayList<>();
    List<JavaType> given =
        arguments.stream()
            .map(Argument::value)
            .map(value -> value == null ? JavaType.TERM : value.type())
            .toList();
    for (JavaMember erased : methods) {
      JavaMember method =
          erased.isGeneric() ? block.context.host().instantiate(erased, given) : erased;
      if (method == null) {
        continue;
      }
      List<JavaType> declared = method.parameters();
      if (declared.size() == arguments.size()) {
        consider(method, declared, false, arguments, candidates);
      }
      if (method.isVarArgs() && declared.get(declared.size() - 1) instanceof JavaType.Array last) {
        List<JavaType> types = new ArrayList<>(declared.subList(0, declared.size() - 1));
        types.addAll(Collections.nCopies(arguments.size() - types.size(), last.component()));
        consider(method, types, true, arguments, candidates);
      }
    }
    return candidates;
  }

  private void consider(
      JavaMember method,
      List<JavaType> types,
      boolean spreads,
      List<Argument> arguments,
      List<Candidate> found) {
    int cost = spreads ? SPREADING : 0;
    Expr last = types.isEmpty() ? null : arguments.get(types.size() - 1).value();
    // A term could hold an array, but as in Java it is an element first.
    if (method.isVarArgs() && !spreads && last != null && last.type().isTerm()) {
      cost += 2 * SPREADING;
    }
    for (int i = 0; i < types.size(); i++) {
      Expr value = arguments.get(i).value();
      if (isBuiltAsTerm(arguments.get(i), types.get(i))) {
        cost += TO_TERM;
      } else if (needsBuilding(arguments.get(i), types.get(i))) {
        cost += BUILDING;
      } else if (value == null
          || new Coercion(block.branch()).tryConvert(value, types.get(i)) == null) {
        return;
      } else {
        cost += cost(value, types.get(i));
      }
    }
    found.add(new Candidate(method, types, spreads, cost));
  }

  private static int cost(Expr value, JavaType to) {
    JavaType from = value.type();
    if (value instanceof Expr.Constant constant && !to.isTerm()) {
      Term term = constant.term();
      from = term instanceof Int ? Primitive.INT : term instanceof Real ? Primitive.DOUBLE : to;
      from =
          term instanceof Text
              ? JavaType.STRING
              : Conversions.isBoolean(term) ? Primitive.BOOLEAN : from;
    } else if (value instanceof Expr.Constant) {
      return TO_TERM;
    }
    if (from.equals(to)) {
      return 0;
    }
    if (from.isTerm()) {
      int rank =
          List.of(Primitive.LONG, Primitive.DOUBLE, Primitive.INT)
              .indexOf(to.unboxed() == null ? Primitive.VOID : to.unboxed());
      return FROM_TERM + (rank >= 0 ? rank + 1 : to.equals(JavaType.OBJECT) ? 0 : BOXING);
    }
    Primitive a = from.unboxed();
    if (a != null && to instanceof Primitive b) {
      int distance = b.ordinal() - a.ordinal();
      return (from == a ? 0 : BOXING) + (distance >= 0 ? distance : NARROWING - distance);
    }
    return to.isTerm() ? TO_TERM : from instanceof Primitive ? BOXING : 1;
  }

  private Candidate best(List<Candidate> candidates, List<JavaMember> methods) {
    if (candidates.isEmpty()) {
      // A call that names no method is the likelier mistake, and has its own message.
      syntax.stream().filter(this::isUnknownCall).forEach(new JavaCalls(block)::value);
      String offered =
          methods.stream().map(Object::toString).sorted().collect(Collectors.joining(", "));
      throw block.context.error(Message.NO_APPLICABLE_METHOD, call, methods.get(0).name(), offered);
    }
    int least = candidates.stream().mapToInt(Candidate::cost).min().orElseThrow();
    List<Candidate> cheapest =
        candidates.stream().filter(candidate -> candidate.cost() == least).toList();
    for (Candidate candidate : cheapest) {
      if (cheapest.stream().allMatch(other -> isAsSpecific(candidate, other))) {
        return candidate;
      }
    }
    throw block.context.error(
        Message.AMBIGUOUS_METHOD, call, cheapest.get(0).method(), cheapest.get(1).method());
  }

  private boolean isAsSpecific(Candidate a, Candidate b) {
    return IntStream.range(0, a.types().size())
        .allMatch(
            i ->
                a.types().get(i).equals(b.types().get(i))
                    || block.context.host().isAssignable(a.types().get(i), b.types().get(i)));
  }

  private List<Expr> values(Candidate candidate, List<Argument> arguments) {
    List<Expr> values = new ArrayList<>();
    for (Argument argument : arguments) {
      JavaType type = candidate.types().get(values.size());
      values.add(
          isBuiltAsTerm(argument, type)
              ? new Values(block).term(argument.syntax())
              : needsBuilding(argument, type)
                  ? new Values(block).passed(argument.syntax(), type)
                  : Nulls.ofCall(
                      new Coercion(block)
                          .convert(
                              Objects.requireNonNull(argument.value()), type, argument.syntax())));
    }
    if (candidate.spreads()) {
      List<JavaType> declared = candidate.method().parameters();
      List<Expr> rest = values.subList(declared.size() - 1, values.size());
      Expr array =
          Exprs.total(
              Operator.Kind.ARRAY,
              "",
              declared.get(declared.size() - 1).erased(),
              rest.toArray(new Expr[0]));
      rest.clear();
      values.add(array);
    }
    return values;
  }

  private boolean isUnknownCall(Syntax tree) {
    return tree instanceof Syntax.Application
        && !Arithmetic.isFunction(tree)
        && !new JavaCalls(block).isHostMethod(tree);
  }
}
