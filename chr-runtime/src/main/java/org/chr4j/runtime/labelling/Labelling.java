package org.chr4j.runtime.labelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/**
 * Looks for values that keep an adaptive handler consistent.
 *
 * <pre>{@code
 * Outcome outcome =
 *     new Labelling(handler).variables(bits, List.of(0, 1)).solve(Backtracking.BACKJUMPING);
 * }</pre>
 *
 * <p>Choices are decided in the order in which they were added, and values tried in the order of
 * their lists. Each decision is told under a label that is not in use. The answer "no solution" is
 * right if the rules fail only on what really is inconsistent.
 */
public final class Labelling {
  private final AdaptiveHandler handler;
  private final List<Choice> choices = new ArrayList<>();
  private long maxSteps = Long.MAX_VALUE;

  /** Starts with nothing to decide. */
  public Labelling(AdaptiveHandler handler) {
    this.handler = Objects.requireNonNull(handler, "handler");
  }

  /**
   * Has a variable take one of the values: terms, or Java values as {@link Terms#of(Object)} reads
   * them. While the rules have bound it to one of those, it needs no decision.
   */
  public Labelling variable(Var variable, List<?> values) {
    Objects.requireNonNull(variable, "variable");
    List<Term> terms = values.stream().map(value -> Terms.of((Object) value)).toList();
    return add(
        terms,
        (value, label) -> handler.assume(label).equal(variable, value),
        () -> variable.isBound() && terms.stream().anyMatch(variable::sameAs));
  }

  /** Does as {@link #variable} for each of the variables. */
  public Labelling variables(Iterable<? extends Var> variables, List<?> values) {
    for (Var variable : variables) {
      variable(variable, values);
    }
    return this;
  }

  /**
   * Has one of the values told by the given code, which must tell all under the label that it gets:
   * {@code (column, label) -> handler.assume(label).queen(row, column)}.
   */
  public <T> Labelling choice(List<? extends T> values, ObjIntConsumer<? super T> tell) {
    return add(values, Objects.requireNonNull(tell, "tell"), () -> false);
  }

  /** Lets each search try at most so many values. The handler's own limits bound each try. */
  public Labelling maxSteps(long steps) {
    if (steps < 0) {
      throw new IllegalArgumentException("the step limit is negative: " + steps);
    }
    maxSteps = steps;
    return this;
  }

  /**
   * Searches, and leaves the first solution in the handler. If there is none, or the search throws,
   * its decisions are deleted. It can be called again, whatever has been told or deleted meanwhile.
   *
   * @throws LimitExceededException if it needs too many steps or the thread is interrupted
   */
  public Outcome solve(Backtracking backtracking) {
    Objects.requireNonNull(backtracking, "backtracking");
    return new Backtracker(handler, List.copyOf(choices), backtracking, maxSteps).solve();
  }

  private <T> Labelling add(
      List<? extends T> values, ObjIntConsumer<? super T> tell, BooleanSupplier settled) {
    List<IntConsumer> alternatives = new ArrayList<>();
    for (T value : values) {
      alternatives.add(label -> tell.accept(value, label));
    }
    choices.add(new Choice(alternatives, settled));
    return this;
  }
}
