package org.chr4j.shell.query;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.shell.compile.CompiledRules;

/** Runs {@code assume(Label, Goal)}, {@code retract(Label)} and permanent goals, left to right. */
final class AdaptiveSession extends Session {
  private final AdaptiveHandler handler;

  AdaptiveSession(CompiledRules rules, AdaptiveHandler handler, SessionOptions options) {
    super(rules, handler, options);
    this.handler = handler;
  }

  /** There is always one answer: an inconsistent store is a state too. */
  @Override
  public Answers answers(Term goal) {
    Deque<Term> pending = new ArrayDeque<>(List.of(goal));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (next instanceof Compound both && both.is(",", 2)) {
        pending.push(both.arg(1));
        pending.push(both.arg(0));
      } else if (next instanceof Compound assume && assume.is("assume", 2)) {
        handler.assume(labelOf(assume)).tellTerm(assume.arg(1));
      } else if (next instanceof Compound retract && retract.is("retract", 1)) {
        handler.delete(labelOf(retract));
      } else {
        handler.tellTerm(next);
      }
    }
    return new Answers(Stream.of(goal), this::state);
  }

  @Override
  public List<String> state() {
    if (handler.isConsistent()) {
      return super.state();
    }
    return List.of(
        "false",
        handler.minimalExplanation().stream()
            .map(String::valueOf)
            .collect(Collectors.joining(",", "because [", "]")));
  }

  private static int labelOf(Compound goal) {
    if (goal.arg(0).deref() instanceof Int label && label.value() == (int) label.value()) {
      return (int) label.value();
    }
    throw new EvaluationException(
        "the label of " + goal.name() + " must be a 32-bit integer, not " + goal.arg(0));
  }
}
