package org.chr4j.processor.random.values;

import com.google.common.base.Joiner;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.chr4j.processor.random.Dice;
import org.chr4j.runtime.term.Compound;

/** Makes patterns, and declares their new variables. */
record Patterns(Dice dice, Scope scope) {
  /** The text of a pattern, and a test that also gives its new variables their values. */
  record Pattern(String text, BiPredicate<Object, Frame> test) {
    static final Pattern ANY = new Pattern("_", (value, frame) -> true);

    static Pattern naming(Expression variable) {
      return new Pattern(
          variable.text(),
          (value, frame) -> {
            frame.variables.put(variable.text(), value);
            return true;
          });
    }

    static boolean allMatch(List<Pattern> patterns, List<?> values, Frame frame) {
      for (int i = 0; i < patterns.size(); i++) {
        if (!patterns.get(i).test.test(values.get(i), frame)) {
          return false;
        }
      }
      return true;
    }

    Condition on(Expression subject, String format) {
      return Condition.test(
          format.formatted(subject, text), frame -> test.test(subject.in(frame), frame));
    }

    @Override
    public String toString() {
      return text;
    }
  }

  Pattern any(Type type, int depth) {
    List<Expression> known = scope.variables(other -> mayShare(type, other));
    if (type != Type.ROW && !known.isEmpty() && dice.percent(type == Type.DECIMAL ? 8 : 22)) {
      Expression shared = dice.pick(known);
      return new Pattern(shared.text(), (value, frame) -> value.equals(shared.in(frame)));
    } else if (dice.percent(12)) {
      return Pattern.ANY;
    } else if (type == Type.MAYBE && dice.percent(20)) {
      return constant("null", Type.NULL);
    } else if (type.mayHoldShape() && dice.percent(22 * depth)) {
      return shape(type, depth);
    } else if (type.isList() && dice.percent(12 * depth)) {
      return list(type, depth);
    } else if ((type == Type.LONG || type == Type.TERM) && dice.percent(8)) {
      return constant("1", 1L);
    } else if (type == Type.TEXT && dice.percent(8)) {
      return constant("\"a\"", "a");
    }
    return Pattern.naming(scope.declare(type));
  }

  /** Returns a record pattern, which in a term may stand inside {@code f}. */
  Pattern shape(Type type, int depth) {
    if (type == Type.TERM && dice.percent(30)) {
      Pattern inside = shape(Type.SHAPE, depth);
      return new Pattern(
          "f(" + inside + ")",
          (value, frame) ->
              value instanceof Compound f
                  && inside.test.test(f.arg(0).asObject(Shape.class), frame));
    }
    Variant variant = Variant.choose(dice);
    List<Pattern> parts = variant.components.stream().map(one -> any(one, depth - 1)).toList();
    return new Pattern(
        variant.written(dice) + "(" + Joiner.on(", ").join(parts) + ")",
        (value, frame) ->
            variant.describes(value) && Pattern.allMatch(parts, Variant.parts(value), frame));
  }

  Pattern list(Type type, int depth) {
    int length = dice.pick(List.of(0, 1, 1, 1, 2, 2));
    List<Pattern> first =
        Stream.generate(() -> any(type.element(), depth - 1)).limit(length).toList();
    boolean hasTail = length > 0 && dice.percent(70);
    Pattern tail = hasTail ? any(type, 0) : constant("[]", List.of());
    return new Pattern(
        "[" + Joiner.on(", ").join(first) + (hasTail ? " | " + tail : "") + "]",
        (value, frame) ->
            value instanceof List<?> list
                && list.size() >= length
                && Pattern.allMatch(first, list, frame)
                && tail.test.test(list.subList(length, list.size()), frame));
  }

  /** A variable that also fills an {@code Object} argument may lose its type. */
  private static boolean mayShare(Type place, Type variable) {
    return place == Type.OBJECT
        ? variable == place
        : place.accepts(variable) || (place == Type.SHAPE && variable == Type.MAYBE);
  }

  private static Pattern constant(String text, Object constant) {
    return new Pattern(text, (value, frame) -> value.equals(constant));
  }
}
