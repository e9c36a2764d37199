package org.chr4j.samples.zebra;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.solvers.model.IntModel;
import org.chr4j.solvers.model.IntSolution;
import org.chr4j.solvers.model.IntVar;
import org.chr4j.solvers.model.Propagation;

/** Five houses in a row, fourteen clues: who drinks water, and who owns the zebra? */
public final class Zebra {
  /** What a house can have, in groups of five of which each house has one. */
  public enum Trait {
    ENGLISH,
    SPANISH,
    UKRAINIAN,
    NORWEGIAN,
    JAPANESE,
    RED,
    GREEN,
    IVORY,
    YELLOW,
    BLUE,
    DOG,
    SNAILS,
    FOX,
    HORSE,
    ZEBRA,
    COFFEE,
    TEA,
    MILK,
    JUICE,
    WATER,
    OLD_GOLD,
    KOOLS,
    CHESTERFIELD,
    LUCKY_STRIKE,
    PARLIAMENT
  }

  private static final int HOUSES = 5;

  private final Map<Trait, IntVar> houses = new EnumMap<>(Trait.class);

  private Zebra(IntModel model) {
    List<IntVar> group = new ArrayList<>();
    for (Trait trait : Trait.values()) {
      houses.put(trait, model.intVar(trait.name(), 1, HOUSES));
      group.add(house(trait));
      if (group.size() == HOUSES) {
        model.add(model.allDifferent(group));
        group.clear();
      }
    }
  }

  /** Returns the house, from 1 on the left, of each trait; checked against the known answer. */
  public static Map<Trait, Long> solve(Propagation propagation, long seed) {
    IntModel model = new IntModel(propagation);
    model.setSeed(seed);
    Zebra puzzle = new Zebra(model);
    model.add(puzzle.clues());
    IntSolution solution = model.solve().orElseThrow();
    if (solution.get(puzzle.house(Trait.ZEBRA).minus(puzzle.house(Trait.JAPANESE))) != 0
        || solution.get(puzzle.house(Trait.WATER).minus(puzzle.house(Trait.NORWEGIAN))) != 0) {
      throw new IllegalStateException("not the solution: " + solution);
    }
    Map<Trait, Long> answer = new EnumMap<>(Trait.class);
    puzzle.houses.forEach((trait, house) -> answer.put(trait, solution.get(house)));
    return answer;
  }

  private Formula clues() {
    return Formula.allOf(
        together(Trait.ENGLISH, Trait.RED),
        together(Trait.SPANISH, Trait.DOG),
        together(Trait.COFFEE, Trait.GREEN),
        together(Trait.UKRAINIAN, Trait.TEA),
        rightOf(Trait.GREEN, Trait.IVORY),
        together(Trait.OLD_GOLD, Trait.SNAILS),
        together(Trait.KOOLS, Trait.YELLOW),
        house(Trait.MILK).eq(3),
        house(Trait.NORWEGIAN).eq(1),
        nextTo(Trait.CHESTERFIELD, Trait.FOX),
        nextTo(Trait.KOOLS, Trait.HORSE),
        together(Trait.LUCKY_STRIKE, Trait.JUICE),
        together(Trait.JAPANESE, Trait.PARLIAMENT),
        nextTo(Trait.NORWEGIAN, Trait.BLUE));
  }

  private Formula together(Trait a, Trait b) {
    return house(a).eq(house(b));
  }

  private Formula rightOf(Trait a, Trait b) {
    return house(a).eq(house(b).plus(1));
  }

  private Formula nextTo(Trait a, Trait b) {
    return rightOf(a, b).or(rightOf(b, a));
  }

  private IntVar house(Trait trait) {
    return Objects.requireNonNull(houses.get(trait));
  }

  /** Prints the houses. */
  public static void main(String[] args) {
    Map<Trait, Long> answer = solve(Propagation.BOUNDS, 0);
    for (long house : new long[] {1, 2, 3, 4, 5}) {
      List<Trait> traits =
          answer.entrySet().stream()
              .filter(e -> e.getValue() == house)
              .map(Map.Entry::getKey)
              .toList();
      System.out.println("house " + house + ": " + traits);
    }
  }
}
