package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.List;

/** One thing that a user does with a handler. */
record Call(Kind kind, String goal, long steps) {
  /** The variables that goals share, oldest first. */
  static final List<String> VARIABLES = List.of("A", "B", "C", "D", "E", "F");

  /** The note after so many throws, which ends runaway calls with an exception from Java. */
  static final int MOST_NOTES = 30;

  enum Kind {
    TELL,
    /** Notes the state at each solution, and keeps none. */
    ENUMERATE,
    CHECKPOINT,
    COMMIT,
    ROLLBACK
  }

  /** Returns a sequence of calls for one handler. */
  static List<Call> session(Dice dice, RandomProgram program) {
    List<RandomProgram.Symbol> symbols = new ArrayList<>(program.symbols());
    symbols.remove(ProgramGenerator.DIVE);
    GoalGenerator goals =
        new GoalGenerator(
            dice,
            new ProgramGenerator.Style(0, true, false, true),
            symbols,
            List.of(),
            VARIABLES.subList(0, 2 + dice.below(VARIABLES.size() - 1)));
    List<Call> calls = new ArrayList<>();
    int open = 0;
    for (int n = 6 + dice.below(12); n > 0; n--) {
      if (dice.percent(4)) {
        open++;
        calls.add(new Call(Kind.CHECKPOINT, "true", 0));
      } else if (open > 0 && dice.percent(25)) {
        open--;
        calls.add(new Call(dice.percent(60) ? Kind.ROLLBACK : Kind.COMMIT, "true", 0));
      } else {
        calls.add(
            new Call(
                dice.percent(6) ? Kind.ENUMERATE : Kind.TELL,
                goals.query(2),
                !program.countsExactly() ? 1_000_000 : dice.percent(8) ? dice.below(6) : 1500));
      }
    }
    return calls;
  }

  @Override
  public String toString() {
    return kind + " " + goal + " within " + steps + " steps";
  }
}
