package org.chr4j.processor.random.values;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.chr4j.processor.random.Dice;
import org.chr4j.processor.random.values.Patterns.Pattern;

/** Makes heads, and adds to a scope what they name. */
record Heads(Dice dice, Scope scope) {
  /** Returns a head, in one of the ways to write it. Its id is a variable or {@code _}. */
  Condition constraint(Relation relation, String id) {
    Patterns patterns = new Patterns(dice, scope);
    List<Pattern> arguments = relation.types().stream().map(type -> patterns.any(type, 2)).toList();
    String text =
        dice.percent(35) ? byName(relation, id, arguments) : inOrder(relation, id, arguments);
    String whole = scope.newName("X");
    if (dice.percent(20)) {
      text = whole + " = " + text;
      addAccessors(relation, whole);
    }
    return new Condition(
        text,
        (frame, rest) -> {
          for (Fact fact : frame.candidates(relation)) {
            if (Pattern.allMatch(arguments, fact.arguments(), frame)
                && !frame.facts.contains(fact)) {
              frame.variables.put(whole, fact);
              if (goOnWith(frame.facts, fact, rest)) {
                return true;
              }
            }
          }
          return false;
        });
  }

  /** Returns some heads that walk the lists in scope, or none. */
  List<Condition> walks(int percent) {
    List<Condition> walks = new ArrayList<>();
    for (int chance = percent; dice.percent(chance); chance /= 3) {
      List<Expression> lists = scope.values(type -> type.isList() || type == Type.ROW);
      if (!lists.isEmpty()) {
        walks.add(each(dice.percent(60) ? Iterables.getLast(lists) : dice.pick(lists)));
      }
    }
    return walks;
  }

  Condition absence(List<Relation> relations) {
    Heads inner = new Heads(dice, scope.inner());
    List<Condition> parts = new ArrayList<>();
    for (int n = dice.percent(15) ? 2 : 1; n > 0; n--) {
      parts.add(inner.constraint(dice.pick(relations), "_"));
      parts.addAll(inner.walks(35));
    }
    Condition heads = Condition.all(parts);
    Condition blocker =
        dice.percent(70) ? heads.then(" | ", new Guards(dice, inner.scope).guard()) : heads;
    // A negated head is checked after the rule's guard, and knows what that has found.
    scope.narrowAs(inner.scope);
    return blocker.negated("absent(%s)");
  }

  private Condition each(Expression list) {
    Pattern element = new Patterns(dice, scope).any(list.type().element(), 2);
    return new Condition(
        "each(" + element + ", " + list + ")",
        (frame, rest) -> {
          List<?> elements =
              list.in(frame) instanceof Row row ? row.elements() : (List<?>) list.in(frame);
          for (int i = 0; i < elements.size(); i++) {
            if (element.test().test(elements.get(i), frame) && goOnWith(frame.positions, i, rest)) {
              return true;
            }
          }
          return false;
        });
  }

  private static <T> boolean goOnWith(List<T> chosen, T choice, BooleanSupplier rest) {
    chosen.add(choice);
    boolean done = rest.getAsBoolean();
    chosen.remove(chosen.size() - 1);
    return done;
  }

  private void addAccessors(Relation relation, String whole) {
    for (int i = 0; i < relation.types().size(); i++) {
      int index = i;
      Type type = relation.types().get(i);
      // A method's result must not be null.
      if (type != Type.MAYBE) {
        scope.add(
            new Expression(
                whole + ".p" + i + "()",
                type,
                frame -> ((Fact) frame.variables.get(whole)).arguments().get(index)));
      }
    }
  }

  private static String inOrder(Relation relation, String id, List<Pattern> arguments) {
    return relation.name() + "(" + id + ", " + Joiner.on(", ").join(arguments) + ")";
  }

  private String byName(Relation relation, String id, List<Pattern> arguments) {
    List<String> named = new ArrayList<>(List.of("id: " + id));
    for (int i = 0; i < arguments.size(); i++) {
      if (!arguments.get(i).equals(Pattern.ANY)) {
        named.add(dice.below(named.size() + 1), "p" + i + ": " + arguments.get(i));
      }
    }
    return relation.name() + "{" + String.join(", ", named) + "}";
  }
}
