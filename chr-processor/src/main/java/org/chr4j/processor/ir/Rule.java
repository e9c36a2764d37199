package org.chr4j.processor.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.processor.diagnostic.Place;
import org.jspecify.annotations.Nullable;

/**
 * A checked rule.
 *
 * @param index its place among the rules of its handler, from 0
 * @param heads kept heads, then removed ones
 */
public record Rule(
    int index,
    String name,
    Place place,
    List<Head> heads,
    List<Condition> guard,
    List<Absence> absences,
    List<Step> body) {
  /** A conjunct of the guard, with its text. */
  public record Condition(String text, List<Step> steps) {}

  /** Constraints, other than the rule's heads, that must not be there with their guard holding. */
  public record Absence(String text, List<Head> heads, List<Step> guard) {
    /** Returns a copy that shares no local with this one, apart from the given ones. */
    public Absence apart(Set<Local> shared) {
      Map<Local, Local> names = new HashMap<>();
      Stream.concat(
              heads.stream().flatMap(head -> head.variables().stream()),
              Steps.all(guard).flatMap(step -> step.outputs().stream()))
          .filter(local -> !shared.contains(local))
          .forEach(local -> names.putIfAbsent(local, new Local(local.name(), local.type())));
      return new Absence(
          text,
          heads.stream().map(head -> head.renaming(names)).toList(),
          Rewriting.renaming(guard, names));
    }
  }

  /** Returns the rule as it is written. */
  public String text() {
    return place.source().text().substring(place.start(), place.end());
  }

  /** Returns the steps of the whole guard. */
  public List<Step> guardSteps() {
    return guard.stream().flatMap(condition -> condition.steps().stream()).toList();
  }

  /** Returns the steps of the guard, the negated guards and the body. */
  public List<Step> allSteps() {
    List<Step> steps = new ArrayList<>(guardSteps());
    absences.forEach(absence -> steps.addAll(absence.guard()));
    steps.addAll(body);
    return steps;
  }

  /** Returns whether it removes no head. */
  public boolean propagates() {
    return heads.stream().noneMatch(Head::removed);
  }

  /** Returns the locals that its heads and its guard give values to. */
  public Set<Local> matched() {
    Set<Local> locals = new HashSet<>();
    heads.forEach(head -> locals.addAll(head.variables()));
    guardSteps().forEach(step -> locals.addAll(step.outputs()));
    return locals;
  }

  /** Returns whether some head never starts a match. */
  public boolean hasPassiveHead() {
    return heads.stream().anyMatch(Head::passive);
  }

  /** Returns whether it walks a list, and so can match the same heads more than once. */
  public boolean walks() {
    return !Steps.positions(guardSteps()).isEmpty();
  }

  /**
   * Returns whether its guard reads an aggregate or a tracked absence. It then has no other
   * absence.
   */
  public boolean reads() {
    return !View.readBy(guardSteps()).isEmpty();
  }

  /** Returns the terms on which it depends what its guard reads. */
  public List<Local> termsRead() {
    List<Step> guard = guardSteps();
    Set<Local> needed = new LinkedHashSet<>();
    for (int i = guard.size() - 1; i >= 0; i--) {
      List<Step> step = guard.subList(i, i + 1);
      if (!View.readBy(step).isEmpty() || !Collections.disjoint(needed, guard.get(i).outputs())) {
        needed.addAll(Steps.freeLocals(step));
      }
    }
    return needed.stream().filter(local -> local.type().isTerm()).toList();
  }

  /** Returns whether its guard calls a predicate, and so can change the stores and the bindings. */
  public boolean proves() {
    return Steps.prove(guardSteps());
  }

  /** Returns whether it asks another handler. */
  public boolean asks() {
    return Steps.expressions(allSteps()).anyMatch(part -> part.is(Operator.Kind.ASK));
  }

  /** Returns whether it fires whenever its heads match. */
  public boolean isUnconditional() {
    return absences.isEmpty() && guardSteps().isEmpty();
  }

  /** Returns the constraint that ends the body, if all before it only computes values. */
  public Step.@Nullable Tell soleResult() {
    return !body.isEmpty()
            && body.get(body.size() - 1) instanceof Step.Tell result
            && body.subList(0, body.size() - 1).stream().allMatch(Step.Let.class::isInstance)
        ? result
        : null;
  }

  /** Returns this rule with other heads and another body. */
  public Rule with(List<Head> otherHeads, List<Step> otherBody) {
    return new Rule(index, name, place, List.copyOf(otherHeads), guard, absences, otherBody);
  }

  /** Returns this rule with another guard. */
  public Rule withGuard(List<Step> steps) {
    String text = guard.stream().map(Condition::text).collect(Collectors.joining(", "));
    return new Rule(
        index,
        name,
        place,
        heads,
        List.of(new Condition(text, List.copyOf(steps))),
        absences,
        body);
  }
}
