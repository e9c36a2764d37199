package org.chr4j.processor.reasoning.explore;

import java.util.List;

/** One thing that a goal could do, given further constraints. Constraints carry their numbers. */
public final class OpenTrace {
  /**
   * One transition.
   *
   * @param action {@code solve}, or a rule with the numbers of its constraints
   * @param goal the unsolved built-ins and the constraints before it
   * @param tokens the propagation history before it
   * @param input the built-in store that it needs, which may say more than the last output
   * @param assumptions the constraints that the surroundings must supply
   * @param stable the constraints that are there and that no step from here on uses
   * @param output the built-in store after it
   */
  public record Step(
      String action,
      List<String> goal,
      List<String> tokens,
      String input,
      List<String> assumptions,
      List<String> stable,
      String output) {}

  /** Where a trace stops: the built-in store, the constraints and the propagation history. */
  public record End(String store, List<String> constraints, List<String> tokens) {}

  private final OpenDerivation derivation;

  OpenTrace(OpenDerivation derivation) {
    this.derivation = derivation;
  }

  /** Returns the firings, in the form that {@link Explorer#follow} takes. */
  public List<String> firings() {
    return derivation.prefixes().stream().skip(1).map(node -> node.move().label()).toList();
  }

  /** Returns whether it assumes nothing, so that the goal can do this on its own. */
  public boolean isClosed() {
    return derivation.isClosed();
  }

  /** Returns the transitions. */
  public List<Step> steps() {
    return new TraceWriter(derivation).steps();
  }

  /** Returns where it stops. */
  public End end() {
    return new TraceWriter(derivation).end();
  }

  /** Returns the trace with a line for each step, each line ended. */
  public String text() {
    TraceWriter writer = new TraceWriter(derivation);
    StringBuilder text = new StringBuilder();
    String known = "true";
    for (Step step : writer.steps()) {
      text.append("  ").append(step.action());
      part(text, "assumes", step.assumptions());
      part(text, "needs", step.input().equals(known) ? List.of() : List.of(step.input()));
      part(text, "gives", step.output().equals(step.input()) ? List.of() : List.of(step.output()));
      part(text, "stable", step.stable());
      text.append('\n');
      known = step.output();
    }
    End end = writer.end();
    text.append("  end");
    part(text, "with", List.of(end.store()));
    part(text, "constraints", end.constraints());
    part(text, "tokens", end.tokens());
    return text.append('\n').toString();
  }

  OpenDerivation derivation() {
    return derivation;
  }

  private static void part(StringBuilder text, String label, List<String> items) {
    if (!items.isEmpty()) {
      text.append("  ").append(label).append(" {").append(String.join(", ", items)).append('}');
    }
  }
}
