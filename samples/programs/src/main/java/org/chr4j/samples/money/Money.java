package org.chr4j.samples.money;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.solvers.model.IntExpr;
import org.chr4j.solvers.model.IntModel;
import org.chr4j.solvers.model.IntVar;
import org.chr4j.solvers.model.Propagation;

/** SEND + MORE = MONEY, where different letters are different digits. */
public final class Money {
  private final IntModel model;
  private final Map<Character, IntVar> digits = new LinkedHashMap<>();

  private Money(IntModel model) {
    this.model = model;
  }

  /** Returns the three numbers; checked. */
  public static List<Long> solve(Propagation propagation, long seed) {
    IntModel model = new IntModel(propagation);
    model.setSeed(seed);
    Money puzzle = new Money(model);
    IntExpr send = puzzle.number("SEND");
    IntExpr more = puzzle.number("MORE");
    IntExpr money = puzzle.number("MONEY");
    model.add(send.plus(more).eq(money));
    model.add(model.allDifferent(puzzle.digits.values()));
    List<Long> numbers = model.solve().orElseThrow().get(List.of(send, more, money));
    String written = "" + numbers.get(0) + numbers.get(1) + numbers.get(2);
    if (numbers.get(0) + numbers.get(1) != numbers.get(2)
        || written.length() != "SENDMOREMONEY".length()
        || written.chars().distinct().count() != puzzle.digits.size()) {
      throw new IllegalStateException("not a solution: " + numbers);
    }
    return numbers;
  }

  private IntExpr number(String word) {
    model.add(digit(word.charAt(0)).ge(1));
    IntExpr number = model.constant(0);
    for (char letter : word.toCharArray()) {
      number = number.times(10).plus(digit(letter));
    }
    return number;
  }

  private IntVar digit(char letter) {
    return digits.computeIfAbsent(letter, key -> model.intVar(key.toString(), 0, 9));
  }

  /** Prints the sum. */
  public static void main(String[] args) {
    List<Long> numbers = solve(Propagation.BOUNDS, 0);
    System.out.println("SEND + MORE = MONEY");
    System.out.println(numbers.get(0) + " + " + numbers.get(1) + " = " + numbers.get(2));
  }
}
