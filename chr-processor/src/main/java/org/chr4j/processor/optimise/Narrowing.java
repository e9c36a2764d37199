package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.chr4j.runtime.builtin.Decimals;
import org.chr4j.runtime.builtin.Doubles;
import org.chr4j.runtime.builtin.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What the tests inside a loop demand of its constraint, in terms of values known before the loop:
 * keys that it must have, and bounds that it must keep. The tests still run on what is found.
 *
 * <p>A partner that is passed over raises no error, so nothing is taken from behind a test whose
 * error must not be lost. A comparison of terms or of computed floats is such a test, unless it is
 * itself taken as a bound: a range is used only while all its terms are integers and none of its
 * floats could give an undefined result.
 */
final class Narrowing {
  private static final int LARGEST = 64;

  /** The value that each key must have. */
  final Map<Expr, Expr> keys = new LinkedHashMap<>();

  final Bounds bounds;

  /** An age that the constraint must be below. */
  @Nullable Expr olderThan;

  private final Local node;
  private final Operands operands;
  private final Map<Local, Expr> definitions = new HashMap<>();
  private boolean takesKeys = true;

  /** Reads the steps after a scan, given the locals that have values before it. */
  Narrowing(MatchStep.Scan scan, List<Step> inside, Set<Local> known) {
    this.node = scan.node();
    this.operands = new Operands(known);
    this.bounds = new Bounds(operands);
    for (Step step : inside) {
      if (!take(step)) {
        break;
      }
      if (step != scan) {
        operands.pass(step);
      }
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
          if (Bounds.absolute(sides.get(side)) != null) {
            bounds.add(sides.get(side), sides.get(1 - side), false);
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
        return takeAsBounds(condition, false);
      } else if (onlyAddsFloats(test.condition())) {
        return takeAsBounds(condition, true);
      }
    }
    return step instanceof MatchStep.Scan || Steps.maySkip(List.of(step));
  }

  /**
   * Returns whether all of a test has become bounds that a range computes: those on its first
   * value, unless that is a key, and one on a second.
   */
  private boolean takeAsBounds(Expr condition, boolean mayBeSecond) {
    takesKeys = false;
    int start = bounds.all.size();
    if (!compare(condition)) {
      return false;
    }
    Expr first = bounds.all.get(0).rank();
    List<Bounds.Bound> others =
        bounds.all.stream().filter(bound -> !bound.rank().equals(first)).toList();
    return bounds.all.stream()
        .skip(start)
        .allMatch(
            bound ->
                bound.rank().equals(first)
                    ? !keys.containsKey(first)
                    : mayBeSecond && bound.equals(others.get(0)));
  }

  private static boolean onlyAddsFloats(Expr condition) {
    Expr total =
        condition.rewrite(
            part ->
                part instanceof Expr.Apply apply
                        && Stream.of("add", "subtract", "multiply", "abs")
                            .anyMatch(name -> apply.operator().is(Doubles.class, name))
                    ? new Expr.Apply(
                        Operator.total(Operator.Kind.INFIX, ""), apply.operands(), apply.type())
                    : part);
    return Steps.maySkip(List.of(new Step.Test(total, true)));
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
      bounds.addObjects(compared.get(0), compared.get(1));
      bounds.addObjects(compared.get(1), compared.get(0));
    } else if (left.type().isInteger()) {
      Sum sum = Sum.of(left, right);
      sum = sum.filter(Operands::readsNode).added().isEmpty() ? sum.negated() : sum;
      Sum own = sum.filter(Operands::readsNode);
      if (own.size() > 0) {
        require(
            Exprs.unwidened(own.wrapping()),
            Exprs.unwidened(sum.filter(part -> !Operands.readsNode(part)).negated().wrapping()));
      }
    } else {
      require(Exprs.unrequired(left), right);
      require(/* key= */ Exprs.unrequired(right), /* value= */ left);
    }
  }

  private void require(Expr key, Expr value) {
    Expr term = Operands.termBehind(key);
    if (operands.isKnown(value) && (term != null || operands.isOwn(key))) {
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
      return bounds.add(order.lesser(), order.greater(), order.strict());
    }
    List<Expr> times = Comparison.byTime(condition);
    if (times != null) {
      return bounds.addObjects(times.get(0), times.get(1));
    }
    List<Expr> sides = condition.operands();
    return condition instanceof Expr.Apply apply
        && (apply.operator().is(Numbers.class, "equal")
            || (apply.is(Operator.Kind.INFIX) && apply.operator().name().equals("==")))
        && bounds.add(sides.get(0), sides.get(1), false)
        && bounds.add(sides.get(1), sides.get(0), false);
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
}
