package org.chr4j.runtime.sat;

import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Picks decisions: the variable most active in recent conflicts, with the sign that it last had.
 * Only variables marked as decidable take part.
 */
final class VariableOrder {
  private static final double DECAY = 0.95;
  private static final double RESCALE_AT = 1e100;
  private static final int ABSENT = -1;

  private double[] activity = new double[0];
  private int[] heap = new int[0];
  private int[] position = new int[0];
  private byte[] savedSign = new byte[0];
  private boolean[] decidable = new boolean[0];
  private int size;
  private double increment = 1;
  private @Nullable Random random;

  void grow(int capacity) {
    int old = position.length;
    activity = Arrays.copyOf(activity, capacity);
    heap = Arrays.copyOf(heap, capacity);
    position = Arrays.copyOf(position, capacity);
    savedSign = Arrays.copyOf(savedSign, capacity);
    decidable = Arrays.copyOf(decidable, capacity);
    Arrays.fill(position, old, capacity, ABSENT);
    Arrays.fill(savedSign, old, capacity, (byte) 1);
  }

  /** Breaks the ties between variables at random, from now on. */
  void shuffle(long seed) {
    random = new Random(seed);
    for (int variable = 0; variable < decidable.length; variable++) {
      if (decidable[variable]) {
        perturb(variable);
      }
    }
  }

  void makeDecidable(int variable) {
    if (!decidable[variable]) {
      decidable[variable] = true;
      perturb(variable);
      insert(variable);
    }
  }

  void prefer(int literal) {
    savedSign[literal >> 1] = (byte) (literal & 1);
  }

  /** Takes back a literal that is being unassigned. */
  void release(int literal) {
    int variable = literal >> 1;
    if (decidable[variable]) {
      prefer(literal);
      insert(variable);
    }
  }

  /** Returns the next decision, or {@link Literals#NONE} if all that can be decided is assigned. */
  int pick(byte[] values) {
    while (size > 0) {
      int variable = heap[0];
      position[variable] = ABSENT;
      if (--size > 0) {
        siftDown(heap[size]);
      }
      if (values[2 * variable] == 0) {
        return 2 * variable + savedSign[variable];
      }
    }
    return Literals.NONE;
  }

  void bump(int variable) {
    raise(variable, increment);
    if (activity[variable] > RESCALE_AT) {
      for (int i = 0; i < activity.length; i++) {
        activity[i] /= RESCALE_AT;
      }
      increment /= RESCALE_AT;
    }
  }

  void decay() {
    increment /= DECAY;
  }

  private void perturb(int variable) {
    if (random != null) {
      raise(variable, random.nextDouble() * 1e-5 * increment);
    }
  }

  private void raise(int variable, double amount) {
    activity[variable] += amount;
    if (position[variable] != ABSENT) {
      siftUp(variable, position[variable]);
    }
  }

  private void insert(int variable) {
    if (position[variable] == ABSENT) {
      siftUp(variable, size++);
    }
  }

  private void siftUp(int variable, int from) {
    int hole = from;
    while (hole > 0 && activity[heap[(hole - 1) >> 1]] < activity[variable]) {
      place(heap[(hole - 1) >> 1], hole);
      hole = (hole - 1) >> 1;
    }
    place(variable, hole);
  }

  private void siftDown(int variable) {
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      boolean right = child + 1 < size && activity[heap[child + 1]] > activity[heap[child]];
      int best = right ? child + 1 : child;
      if (activity[heap[best]] <= activity[variable]) {
        break;
      }
      place(heap[best], hole);
      hole = best;
    }
    place(variable, hole);
  }

  private void place(int variable, int index) {
    heap[index] = variable;
    position[variable] = index;
  }
}
