package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Comparison;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Conversions;
import org.chr4j.runtime.builtin.Decimals;
import org.chr4j.runtime.builtin.Longs;
import org.chr4j.runtime.builtin.Numbers;
import org.chr4j.runtime.store.Ranks;
import org.jspecify.annotations.Nullable;

/**
 * What the tests inside a loop demand of its constraint, in terms of values known before the loop:
 * keys that it must have, and bounds that it must keep. The tests still run on what is found.
 *
 * <p>A partner that is passed over raises no error, so nothing is taken from behind a test whose
 * error must not be lost. A comparison of terms is such a test, unless it is itself taken as a
 * bound: a range is used only while all the terms that it involves are integers.
 */
final class Narrowing {
  private static final int LARGEST = 64;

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

  /** {@code rank >= value} if it is a lower one, and otherwise {@code rank <= value}. */
  record Bound(Expr rank, Expr value, boolean lower) {}

  /** The value that each key must have. */
  final Map<Expr, Expr> keys = new LinkedHashMap<>();

  final List<Bound> bounds = new ArrayList<>();

  /** An age that the constraint must be below. */
  @Nullable Expr olderThan;

  private final Local node;
  private final Set<Local> known;
  private final Map<Local, Expr> definitions = new HashMap<>();
  private boolean takesKeys = true;

  /** Whether the steps so far may be there to keep some values from the tests to come. */
  private boolean isProtected;

  /** Reads the steps after a scan, given the locals that have values before it. */
  Narrowing(MatchStep.Scan scan, List<Step> inside, Set<Local> known) {
    this.node = scan.node();
    this.known = known;
    for (Step step : inside) {
      if (!take(step)) {
        break;
      }
      isProtected |= step != scan && !(step instanceof Step.Let) && !onlyComparesNodes(step);
    }
    for (int at = 0; at < scan.head().arguments().size(); at++) {
      join(scan.head().arguments().get(at), Index.parameter(node.symbol(), at));
    }
  }

  boolean hasOnlyConstants() {
    return keys.values().stream().allMatch(value -> value.locals().isEmpty());
  }

  /** Returns whether the steps after this one may be read too. */
  private boolean take(Step step) {
    if (step instanceof Step.Let let) {
      Expr value = expand(let.value());
      if (value.parts().size() <= LARGEST) {
        definitions.put(let.local(), value);
      }
    } else if (step instanceof Step.Test test && test.condition().is(Operator.Kind.EQUAL)) {
      List<Expr> sides = expand(test.condition()).operands();
      if (takesKeys && Steps.maySkip(List.of(step))) {
        equate(sides.get(0), sides.get(1));
        for (int side = 0; side < 2; side++) {
          if (absolute(sides.get(side)) != null) {
            bound(sides.get(side), sides.get(1 - side), false);
          }
        }
      }
    } else if (step instanceof Step.Test test && callsEquals(test.condition())) {
      List<Expr> sides = expand(test.condition()).operands();
      if (takesKeys
          && Steps.maySkip(List.of(step))
          && sides.get(1).is(Operator.Kind.CAST)
          && sides.get(1).operands().get(0).type().equals(sides.get(0).type())) {
        equate(sides.get(0), sides.get(1).operands().get(0));
      }
    } else if (step instanceof Step.Test test) {
      Expr condition = expand(test.condition());
      if (Steps.maySkip(List.of(step))) {
        compare(condition);
      } else if (condition instanceof Expr.Apply apply
          && JavaType.of(Numbers.class).equals(apply.operator().owner())) {
        takesKeys = false;
        return compare(condition) && bounds.stream().map(Bound::rank).distinct().count() == 1;
      }
    }
    return step instanceof MatchStep.Scan || Steps.maySkip(List.of(step));
  }

  private Expr expand(Expr expression) {
    return expression.rewrite(
        part -> {
          if (part instanceof Expr.Read read) {
            return definitions.getOrDefault(read.local(), part);
          } else if (part instanceof Expr.Apply apply
              && apply.is(Operator.Kind.ARGUMENT)
              && apply.locals().contains(node)) {
            return Index.parameter(node.symbol(), Integer.parseInt(apply.operator().name()));
          } else if (part instanceof Expr.Apply apply
              && apply.operator().is(Builtins.class, "argument")) {
            return part(apply.operands().get(0), apply.operands().get(1));
          }
          return part;
        });
  }

  private void equate(Expr left, Expr right) {
    List<Expr> compared = Comparison.byCompareTo(left, right);
    if (compared != null && compared.get(0).type().equals(JavaType.BIG_DECIMAL)) {
      equate(decimalHash(compared.get(0)), decimalHash(compared.get(1)));
    } else if (compared != null) {
      boundComparable(compared.get(0), compared.get(1));
      boundComparable(compared.get(1), compared.get(0));
    } else if (left.type().isInteger()) {
      Sum sum = Sum.of(left, right);
      sum = sum.filter(Narrowing::readsNode).added().isEmpty() ? sum.negated() : sum;
      Sum own = sum.filter(Narrowing::readsNode);
      if (own.size() > 0) {
        require(
            Exprs.unwidened(own.wrapping()),
            Exprs.unwidened(sum.filter(part -> !readsNode(part)).negated().wrapping()));
      }
    } else {
      require(Exprs.unrequired(left), right);
      require(/* key= */ Exprs.unrequired(right), /* value= */ left);
    }
  }

  private void require(Expr key, Expr value) {
    Expr term = termBehind(key);
    if (isKnown(value) && (term != null || isOwn(key))) {
      keys.putIfAbsent(term == null ? key : term, term == null ? value : Exprs.toTerm(value));
    }
  }

  /** Returns whether the condition is a comparison, all of which has become bounds. */
  private boolean compare(Expr condition) {
    Comparison order = Comparison.of(condition);
    if (order != null && order.lesser().is(Operator.Kind.AGE)) {
      olderThan = order.greater();
      return false;
    } else if (order != null) {
      return bound(order.lesser(), order.greater(), order.strict());
    }
    List<Expr> times = Comparison.byTime(condition);
    if (times != null) {
      return boundComparable(times.get(0), times.get(1));
    }
    List<Expr> sides = condition.operands();
    return condition instanceof Expr.Apply apply
        && (apply.operator().is(Numbers.class, "equal")
            || (apply.is(Operator.Kind.INFIX) && apply.operator().name().equals("==")))
        && bound(sides.get(0), sides.get(1), false)
        && bound(sides.get(1), sides.get(0), false);
  }

  private boolean bound(Expr lesser, Expr greater, boolean strict) {
    List<Expr> objects = Comparison.byCompareTo(lesser, greater);
    if (objects != null) {
      return boundComparable(objects.get(0), objects.get(1));
    }
    List<FloatDifferences.AtMost> solved =
        FloatDifferences.solve(lesser, greater, Narrowing::readsNode);
    if (!solved.isEmpty()) {
      return solved.stream().allMatch(one -> bound(one.lesser(), one.greater(), false));
    }
    Expr signed = absolute(lesser);
    if (signed != null) {
      Sum inner = Sum.of(signed, Exprs.integer(0, JavaType.Primitive.LONG));
      return bound(inner.exact(), greater, strict)
          && bound(inner.negated().exact(), greater, strict);
    }
    // It must be at most zero.
    Sum sum = Sum.of(ranked(lesser), ranked(greater));
    boolean lower = sum.filter(Narrowing::readsNode).added().isEmpty();
    Sum own = (lower ? sum.negated() : sum).filter(Narrowing::readsNode);
    Sum rest = (lower ? sum : sum.negated()).filter(part -> !readsNode(part));
    Expr value = (strict ? rest.plus(lower ? 1 : -1) : rest).exact();
    Expr rank =
        own.exact()
            .rewrite(
                part ->
                    part.type().isInteger() && termBehind(part) instanceof Expr.Apply term
                        ? Sum.of(term, Exprs.integer(0, JavaType.Primitive.LONG)).added().get(0)
                        : part);
    return own.size() > 0
        && isOwn(rank)
        && isKnown(value)
        && bounds.add(new Bound(rank, value, lower));
  }

  private boolean boundComparable(Expr lesser, Expr greater) {
    boolean lower = readsNode(greater);
    Expr rank = Exprs.unrequired(lower ? greater : lesser);
    Expr value = lower ? lesser : greater;
    return isOwn(rank) && isKnown(value) && bounds.add(new Bound(rank, value, lower));
  }

  private static Expr decimalHash(Expr decimal) {
    return Exprs.library(
        Decimals.class,
        "hash",
        JavaType.Primitive.INT,
        Operator.Reads.NOTHING,
        Operator.Risk.NONE,
        Exprs.unrequired(decimal));
  }

  /** Returns the integer of which an expression is the absolute value, or null. */
  private static @Nullable Expr absolute(Expr value) {
    return value instanceof Expr.Apply apply
            && (apply.operator().is(Longs.class, "abs")
                || apply.operator().is(Numbers.class, "abs"))
        ? apply.operands().get(0)
        : null;
  }

  /** Only the JDK's value classes are certain to have a hash code that goes with their equals. */
  private static boolean callsEquals(Expr test) {
    return test instanceof Expr.Apply call
        && call.is(Operator.Kind.CALL)
        && call.operator().name().equals("equals")
        && call.operands().size() == 2
        && call.operands().get(0).type() instanceof JavaType.Declared type
        && (type.equals(JavaType.STRING)
            || type.unboxed() != null
            || Set.of("java.time", "java.math").contains(type.packageName()));
  }

  private static Expr ranked(Expr number) {
    return number.type() == JavaType.Primitive.DOUBLE
        ? Exprs.library(
            Ranks.class,
            "of",
            JavaType.Primitive.LONG,
            Operator.Reads.NOTHING,
            Operator.Risk.THROWS,
            number)
        : number;
  }

  /**
   * Makes one key of a structure whose parts are all known, and drops the parts that are constant.
   */
  private @Nullable Expr join(Pattern pattern, Expr place) {
    if (!(pattern.bare() instanceof Pattern.Structure structure)) {
      return keys.get(place);
    }
    List<Expr> places =
        IntStream.range(0, structure.arguments().size())
            .mapToObj(i -> part(place, Exprs.integer(i, JavaType.Primitive.INT)))
            .toList();
    List<@Nullable Expr> values = new ArrayList<>();
    places.forEach(inner -> values.add(join(structure.arguments().get(values.size()), inner)));
    if (!values.contains(null)) {
      places.forEach(keys::remove);
      keys.putIfAbsent(place, Exprs.functor(structure.name(), List.copyOf(values)));
    } else {
      keys.entrySet()
          .removeIf(key -> places.contains(key.getKey()) && key.getValue().locals().isEmpty());
    }
    return keys.get(place);
  }

  private static Expr part(Expr term, Expr index) {
    return Exprs.library(
        Builtins.class,
        "part",
        JavaType.TERM,
        Operator.Reads.OUTERMOST,
        Operator.Risk.NONE,
        term,
        index);
  }

  /** Returns the argument, or the part of one, that is a key or whose typed value it is. */
  private static @Nullable Expr termBehind(Expr key) {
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

  private static boolean readsNode(Expr value) {
    return value.parts().stream().anyMatch(part -> part.is(Operator.Kind.PARAMETER));
  }

  /** Holds of an expression of the constraint alone, whose value stays while it is stored. */
  private boolean isOwn(Expr value) {
    return readsNode(value) && isFixed(value) && mayRunEarly(value);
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
        && apply.operands().stream().allMatch(Narrowing::isFixed);
  }

  private boolean isKnown(Expr value) {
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
}
