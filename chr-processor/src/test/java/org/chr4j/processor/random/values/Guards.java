package org.chr4j.processor.random.values;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.processor.random.Dice;

/** Makes tests on the values in a scope, and adds to it what they name. */
record Guards(Dice dice, Scope scope) {
  Condition guard() {
    return Condition.all(Stream.generate(() -> test(1)).limit(dice.percent(35) ? 2 : 1).toList());
  }

  Condition test(int depth) {
    if (depth > 0 && dice.percent(12)) {
      return inner().test(0).negated("\\+ (%s)");
    } else if (depth > 0 && dice.percent(8)) {
      Guards first = inner();
      Condition a = first.test(0);
      Condition b = inner().test(0);
      scope.narrowAs(first.scope);
      return Condition.test("(" + a + " ; " + b + ")", frame -> a.holds(frame) || b.holds(frame));
    }
    List<Expression> subjects = scope.subjects();
    if (subjects.isEmpty()) {
      return Condition.test("true", frame -> true);
    }
    // The later ones are of the last head, and of what the guard has just taken apart.
    Expression subject =
        subjects.get(Math.max(dice.below(subjects.size()), dice.below(subjects.size())));
    if (subject.type().isOrdered()) {
      if (scope.values(subject.type()::equals).size() > 2 && dice.percent(30)) {
        return interval(subject.type());
      }
      return dice.percent(10) ? naming(subject) : comparison(subject);
    }
    return subject.type().isList() ? onList(subject) : onShape(subject);
  }

  private Guards inner() {
    return new Guards(dice, scope.inner());
  }

  private Condition naming(Expression subject) {
    Expression value = new Expressions(dice, scope).operation(subject, 1);
    return Patterns.Pattern.naming(scope.declare(value.type())).on(value, "%2$s is %1$s");
  }

  private Condition comparison(Expression subject) {
    Expressions expressions = new Expressions(dice, scope);
    Type type = subject.type();
    Expression own = dice.percent(25) ? expressions.operation(subject, 1) : subject;
    Expression other = expressions.ordered(type, 1);
    for (int tries = 0; tries < 3 && other.equals(subject); tries++) {
      other = expressions.ordered(type, 1);
    }
    if (type == Type.DECIMAL && dice.percent(25)) {
      other = expressions.number(1);
    }
    boolean swaps = dice.percent(50);
    Expression left = swaps ? other : own;
    Expression right = swaps ? own : other;
    return order(left, dice.pick("<", ">", "=<", ">=", "=:=", "=:=", "=\\="), right);
  }

  /** Puts a value between two neighbours in the scope, which are mostly of one head. */
  private Condition interval(Type type) {
    List<Expression> values = new ArrayList<>(scope.values(type::equals));
    Expression inside = values.remove(dice.percent(50) ? 0 : values.size() - 1);
    int low = dice.below(values.size() - 1);
    return order(values.get(low), dice.pick("<", "=<"), inside)
        .then(", ", order(inside, dice.pick("<", "=<"), values.get(low + 1)));
  }

  private static Condition order(Expression left, String relation, Expression right) {
    return Condition.test(
        left + " " + relation + " " + right,
        frame -> stands(relation, Expressions.compare(left.in(frame), right.in(frame))));
  }

  private static boolean stands(String relation, int order) {
    return switch (relation) {
      case "<" -> order < 0;
      case ">" -> order > 0;
      case "=<" -> order <= 0;
      case ">=" -> order >= 0;
      case "=:=" -> order == 0;
      default -> order != 0;
    };
  }

  private Condition onList(Expression list) {
    Patterns patterns = new Patterns(dice, scope);
    int roll = dice.below(4);
    if (roll == 0) {
      Expression length = list.map("%s", Type.LONG, value -> (long) ((List<?>) value).size());
      return patterns.any(Type.LONG, 0).on(length, "length(%s, %s)");
    }
    List<Expression> elements = scope.values(list.type().element()::equals);
    if (roll < 3 && !elements.isEmpty()) {
      Expression element = dice.pick(elements);
      return Condition.test(
          "memberchk(" + element + ", " + list + ")",
          frame -> ((List<?>) list.in(frame)).contains(element.in(frame)));
    }
    return patterns.list(list.type(), 2).on(list, "%s = %s");
  }

  private Condition onShape(Expression subject) {
    Type type = subject.type();
    int roll = dice.below(10);
    if (type == Type.MAYBE && dice.percent(30)) {
      return equality(subject, Expression.constant("null", type, Type.NULL));
    } else if (roll < 2 && type == Type.SHAPE) {
      return equality(subject, new Expressions(dice, scope).argument(type, 1));
    }
    scope.narrow(subject);
    if (roll < 6) {
      return instanceOf(subject);
    }
    return new Patterns(dice, scope)
        .shape(type, 2)
        .on(subject, dice.pick("%s = %s", "%2$s = %1$s"));
  }

  private Condition equality(Expression left, Expression right) {
    String relation = dice.pick("=", "==", "\\==", "\\=", "!=");
    boolean same = relation.startsWith("=");
    return Condition.test(
        left + " " + relation + " " + right,
        frame -> left.in(frame).equals(right.in(frame)) == same);
  }

  private Condition instanceOf(Expression subject) {
    Variant variant = Variant.choose(dice);
    if (subject.isVariable()) {
      for (int i = 0; i < variant.components.size(); i++) {
        int index = i;
        Type type = variant.components.get(i);
        if (type != Type.MAYBE) {
          String call = "%s." + variant.accessor(i) + "()";
          scope.add(subject.map(call, type, shape -> Variant.parts(shape).get(index)));
        }
      }
    }
    return Condition.test(
        subject + " instanceof " + variant.written(dice),
        frame -> variant.describes(subject.in(frame)));
  }
}
