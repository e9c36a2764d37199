package org.chr4j.processor.optimise;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.stream.Collectors;
import org.chr4j.processor.random.Batch;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.search.PlainHandler;

/**
 * A small program, a goal with its answer, and what the program's plan must and must not say.
 *
 * @param answer the notes of the rules and then the store, or the rule blamed for an error
 */
record Case(
    String title,
    String constraints,
    String rules,
    String goal,
    String answer,
    List<String> present,
    List<String> absent) {
  /** Declarations are separated by semicolons. */
  static Case of(String title, String constraints, String rules) {
    return new Case(title, constraints, rules, "true", "{}", List.of(), List.of());
  }

  Case answers(String newGoal, String newAnswer) {
    return new Case(title, constraints, rules, newGoal, newAnswer, present, absent);
  }

  /** Takes regular expressions, matched against the plan with its lines joined by {@code "; "}. */
  Case plans(String... patterns) {
    return new Case(title, constraints, rules, goal, answer, List.of(patterns), absent);
  }

  Case neverPlans(String... patterns) {
    return new Case(title, constraints, rules, goal, answer, present, List.of(patterns));
  }

  String annotations() {
    return Batch.annotations(List.of(constraints.split("; ")), rules);
  }

  void check(Batch batch, String name) {
    String plan = batch.plan(name).lines().map(String::strip).collect(Collectors.joining("; "));
    checkAnswer(batch, name);
    present.forEach(pattern -> assertWithMessage(title).that(plan).containsMatch(pattern));
    absent.forEach(pattern -> assertWithMessage(title).that(plan).doesNotContainMatch(pattern));
  }

  void checkAnswer(Batch batch, String name) {
    assertWithMessage(title).that(run(batch, name)).isEqualTo(answer);
  }

  private String run(Batch batch, String name) {
    StringBuilder notes = new StringBuilder();
    batch.listen(name, term -> notes.append(term).append(' '));
    PlainHandler handler = batch.newHandler(name);
    handler.setLimits(Limits.none().withSteps(1_000_000));
    try {
      handler.tellGoal(handler.parseGoal(goal));
    } catch (EvaluationException e) {
      return "error in " + e.rule();
    }
    return notes.toString() + handler;
  }
}
