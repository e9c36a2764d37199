package org.chr4j.processor.reasoning.explore;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.processor.reasoning.theory.State;
import org.chr4j.processor.reasoning.theory.StateKey;
import org.jspecify.annotations.Nullable;

/**
 * A set of traces.
 *
 * @param traces the shorter first
 * @param answers the final states of those that assume nothing and leave no rule to fire
 * @param cut why traces within the depth may be missing, or null if none is
 */
public record OpenTraces(List<OpenTrace> traces, List<String> answers, @Nullable String cut) {
  static OpenTraces of(List<OpenDerivation> derivations, @Nullable String cut) {
    Map<StateKey, String> answers = new LinkedHashMap<>();
    for (OpenDerivation derivation : derivations) {
      State answer = derivation.answer();
      if (answer != null) {
        answers.computeIfAbsent(StateKey.answer(answer), key -> derivation.printer().print(answer));
      }
    }
    return new OpenTraces(
        derivations.stream().map(OpenTrace::new).toList(), List.copyOf(answers.values()), cut);
  }

  /** Returns the report with at most {@code limit} traces in full, each line ended. */
  public String text(int limit) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(limit, traces.size()); i++) {
      text.append("trace ")
          .append(i + 1)
          .append(traces.get(i).isClosed() ? ", closed\n" : "\n")
          .append(traces.get(i).text());
    }
    text.append(traces.size()).append(traces.size() == 1 ? " trace" : " traces");
    text.append(
        traces.size() > limit ? ", of which the first " + Math.max(0, limit) + " are shown" : "");
    text.append(cut == null ? "\n" : "; there may be more, as " + cut + "\n");
    answers.forEach(answer -> text.append("answer: ").append(answer).append('\n'));
    return text.toString();
  }
}
