package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What the rules of one program may do. Several analyses need a feature to be absent, and
 * constraints meet more often if their types are few.
 *
 * @param types the types of arguments, each as often as it is likely
 * @param absencePercent how many of the rules have negated heads
 */
record Style(
    List<ArgumentType> types,
    int absencePercent,
    boolean binds,
    boolean passive,
    boolean chooses,
    boolean dives,
    boolean extreme) {

  static Style choose(Dice dice) {
    List<ArgumentType> types = new ArrayList<>();
    int terms = dice.pick(List.of(0, 0, 2, 3, 4, 5, 6));
    types.addAll(Collections.nCopies(terms, ArgumentType.TERM));
    boolean integersOnly = dice.percent(35);
    while (types.size() < 6) {
      ArgumentType type =
          integersOnly || dice.percent(20)
              ? dice.pick(List.of(ArgumentType.LONG, ArgumentType.LONG, ArgumentType.INT))
              : dice.pick(List.of(ArgumentType.values()).subList(3, ArgumentType.values().length));
      types.addAll(Collections.nCopies(2, type));
    }
    return new Style(
        types,
        dice.pick(List.of(0, 0, 20, 45)),
        dice.percent(70),
        dice.percent(30),
        dice.percent(50),
        dice.percent(45),
        dice.percent(30));
  }
}
