package org.chr4j.processor.reasoning.explore;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a goal can end.
 *
 * @param visited how many different states were seen
 * @param cut why there may be further final states, or null if the list is complete
 */
public record FinalStates(List<Outcome> outcomes, int visited, @Nullable String cut) {
  private static final int MAX_SHOWN = 20;

  /**
   * One final state.
   *
   * @param state its store and bindings, or {@code false}, or {@code error: } and a message
   * @param rules the names of the rules that one derivation of it fires, in order
   */
  public record Outcome(String state, List<String> rules) {}

  /** Returns the final states alone. */
  public List<String> states() {
    return outcomes.stream().map(Outcome::state).toList();
  }

  /** Returns the report, each line ended. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Outcome outcome : outcomes) {
      List<String> rules = outcome.rules();
      text.append(outcome.state()).append('\n');
      if (!rules.isEmpty()) {
        text.append("    by ")
            .append(String.join(", ", rules.subList(0, Math.min(MAX_SHOWN, rules.size()))));
        text.append(
            rules.size() > MAX_SHOWN ? " and " + (rules.size() - MAX_SHOWN) + " more\n" : "\n");
      }
    }
    text.append(outcomes.size()).append(outcomes.size() == 1 ? " final state" : " final states");
    text.append(" among ").append(visited).append(" visited");
    return text.append(cut == null ? "\n" : "; there may be more, as " + cut + "\n").toString();
  }
}
