package org.chr4j.adaptive;

import java.util.List;
import java.util.Random;

/** One call on an adaptive handler, with the mishap that may cut it short. */
record Call(Action action, Mishap mishap, int after) {
  private static final int LABELS = 9;

  sealed interface Action {}

  /** Tells a goal under a label or, with null, for good; as a term or by its own method. */
  record Tell(Integer label, String goal, boolean asTerm) implements Action {}

  record Delete(List<Integer> labels) implements Action {}

  /** Deletes one of the labels that the explanation names, so that failures do not last. */
  record Repair(int pick) implements Action {}

  record Minimise() implements Action {}

  enum Mishap {
    NONE,
    STEP_LIMIT,
    EXCEPTION
  }

  static Call random(Workload workload, Random random) {
    Mishap mishap = random.nextInt(4) > 0 ? Mishap.NONE : Mishap.values()[1 + random.nextInt(2)];
    int after = random.nextInt(random.nextInt(8) == 0 ? 400 : 4);
    return new Call(randomAction(workload, random), mishap, after);
  }

  private static Action randomAction(Workload workload, Random random) {
    int kind = random.nextInt(40);
    if (kind < 10) {
      return new Delete(random.ints(kind < 8 ? 1 : 3, -1, LABELS).boxed().toList());
    } else if (kind < 16) {
      return new Repair(random.nextInt(LABELS));
    } else if (kind == 16) {
      return new Minimise();
    }
    Integer label = kind == 17 ? null : random.nextInt(-1, LABELS);
    String goal = workload.randomGoal(random);
    return kind < 37
        ? new Tell(label, goal, random.nextInt(4) == 0)
        : new Tell(label, goal + ", " + workload.randomGoal(random), true);
  }

  @Override
  public String toString() {
    return action + (mishap == Mishap.NONE ? "" : " with " + mishap + " after " + after);
  }
}
