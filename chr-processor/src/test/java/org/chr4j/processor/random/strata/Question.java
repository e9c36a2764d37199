package org.chr4j.processor.random.strata;

import com.google.common.base.Joiner;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.chr4j.processor.random.Dice;

/** A query. */
record Question(String name, List<Expression> parameters, Conjunction match) {
  static Question choose(Dice dice, String name, List<Relation> relations) {
    Conjunction match = new Conjunction(dice, relations);
    if (dice.percent(15)) {
      match.aggregate(dice.pick(relations));
      return new Question(name, List.of(), match);
    }
    match.head(dice.pick(relations));
    if (dice.percent(30)) {
      match.head(dice.pick(relations));
    }
    List<Expression> parameters =
        match.variables.stream()
            .filter(one -> !one.sort().isCollection() && dice.percent(30))
            .toList();
    match.conditions(55);
    return new Question(name, parameters, match);
  }

  /** Returns each answer by the names of its record's components. */
  List<Map<String, Object>> answers(List<Object> arguments, Store store) {
    Map<String, Object> given = new HashMap<>();
    parameters.forEach(one -> given.put(one.text(), store.resolve(arguments.get(given.size()))));
    List<Map<String, Object>> answers = new ArrayList<>();
    for (Frame frame : match.matches(new Frame(given, List.of(), List.of()), store).toList()) {
      Map<String, Object> answer = new TreeMap<>();
      Maps.filterKeys(frame.values(), variable -> !given.containsKey(variable))
          .forEach((variable, value) -> answer.put(variable.toLowerCase(Locale.ROOT), value));
      answers.add(answer);
    }
    return answers;
  }

  @Override
  public String toString() {
    return name
        + (parameters.isEmpty() ? "" : "(" + Joiner.on(", ").join(parameters) + ")")
        + " :- "
        + match;
  }
}
