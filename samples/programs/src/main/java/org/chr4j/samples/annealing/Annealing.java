package org.chr4j.samples.annealing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.chr4j.samples.annealing.attacks.AttackedConstraint;
import org.chr4j.samples.annealing.attacks.AttacksAdaptiveHandler;

/**
 * Places n queens by simulated annealing, after Wolf, "Adaptive Constraint Handling with CHR in
 * Java". Each queen is told under her row, so a move recounts only the attacks that involve her.
 */
public final class Annealing {
  private static final double HOTTEST = 1.0;
  private static final double COLDEST = 0.12;
  private static final double COOLING = 0.995;
  private static final int MOVES_PER_QUEEN = 5_000;

  private final AttacksAdaptiveHandler board = new AttacksAdaptiveHandler();
  private final int[] columns;
  private final Random random;
  private int moves;

  Annealing(int queens, long seed) {
    columns = new int[queens];
    random = new Random(seed);
    for (int row = 0; row < queens; row++) {
      place(row, random.nextInt(queens));
    }
  }

  /** Solves the boards of 10, 20 and so on up to 100 queens, or those of the sizes given. */
  public static void main(String[] args) {
    String[] sizes = args.length > 0 ? args : "10 20 30 40 50 60 70 80 90 100".split(" ");
    for (String size : sizes) {
      if (!size.matches("[1-9][0-9]{0,3}")) {
        throw new IllegalArgumentException(size + " is not a number of queens from 1 to 9999");
      }
      Annealing search = new Annealing(Integer.parseInt(size), 1);
      String result = search.solve() ? Arrays.toString(search.columns()) : "gave up";
      System.out.printf("%3s queens, %6d moves: %s%n", size, search.moves, result);
    }
  }

  /** Moves queens until none is attacked; returns false if that takes too long. */
  boolean solve() {
    double temperature = HOTTEST;
    List<AttackedConstraint> attacked = board.attackedConstraints();
    for (; !attacked.isEmpty() && moves < MOVES_PER_QUEEN * columns.length; moves++) {
      int row = attacked.get(random.nextInt(attacked.size())).row();
      int home = columns[row];
      place(row, random.nextInt(columns.length));
      List<AttackedConstraint> after = board.attackedConstraints();
      int worsening = attacks(after) - attacks(attacked);
      if (random.nextDouble() < Math.exp(-worsening / temperature)) {
        attacked = after;
      } else {
        place(row, home);
      }
      temperature = Math.max(COLDEST, temperature * COOLING);
    }
    return attacked.isEmpty();
  }

  int[] columns() {
    return columns.clone();
  }

  private void place(int row, int column) {
    board.delete(row);
    board.assume(row).queen(row, column);
    columns[row] = column;
  }

  private static int attacks(List<AttackedConstraint> attacked) {
    return attacked.stream().mapToInt(AttackedConstraint::times).sum() / 2;
  }
}
