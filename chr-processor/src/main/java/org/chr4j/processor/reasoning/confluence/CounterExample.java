package org.chr4j.processor.reasoning.confluence;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chr4j.processor.reasoning.theory.Firing;
import org.chr4j.processor.reasoning.theory.State;
import org.chr4j.processor.reasoning.theory.StateKey;
import org.chr4j.processor.reasoning.theory.StatePrinter;
import org.chr4j.runtime.syntax.Operators;

/**
 * A concrete state with two complete derivations that end differently.
 *
 * @param history the firings that the state counts as done; none if it is a goal
 */
record CounterExample(CriticalPair pair, State start, List<Firing> history, Run one, Run other) {
  private static final int MAX_SHOWN = 12;

  /**
   * A complete derivation.
   *
   * @param answers the final states, one for each choice that does not fail
   */
  record Run(List<Firing> firings, Map<StateKey, State> answers) {}

  String text(Operators operators) {
    StatePrinter printer = new StatePrinter(operators, start.globals());
    StringBuilder text =
        new StringBuilder("not confluent: the order of " + pair.rules() + " matters");
    text.append(history.isEmpty() ? "\n  goal: " : "\n  state: ")
        .append(printer.print(start.constraints()));
    if (!history.isEmpty()) {
      text.append("\n  counted as fired already: ").append(names(history, true, ", "));
    }
    for (Run run : List.of(one, other)) {
      text.append("\n  ")
          .append(names(run.firings(), pair.one().index() == pair.other().index(), " then "))
          .append(" gives: ");
      text.append(
          run.answers().isEmpty()
              ? "false"
              : run.answers().values().stream()
                  .map(state -> new StatePrinter(operators, start.globals()).print(state))
                  .collect(Collectors.joining(" ; ")));
    }
    return text.toString();
  }

  private static String names(List<Firing> firings, boolean withIds, String separator) {
    return firings.stream()
        .limit(MAX_SHOWN)
        .map(
            firing ->
                firing.rule().name()
                    + (withIds
                        ? firing.ids().stream()
                            .map(String::valueOf)
                            .collect(Collectors.joining(",", "@", ""))
                        : ""))
        .collect(
            Collectors.joining(separator, "", firings.size() > MAX_SHOWN ? separator + "..." : ""));
  }
}
