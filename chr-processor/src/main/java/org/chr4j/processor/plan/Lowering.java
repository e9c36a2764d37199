package org.chr4j.processor.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Matching;
import org.chr4j.processor.ir.Needs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;

/**
 * Makes the plain plan, which is the semantics written out: every constraint is stored at once and
 * woken by all its variables, every loop scans a store, and every propagation is recorded.
 */
public final class Lowering {
  private Lowering() {}

  /** Plans every occurrence. */
  public static ProgramPlan lower(Analysis analysis) {
    List<StorePlan> stores = new ArrayList<>();
    analysis
        .occurrences()
        .forEach((symbol, all) -> stores.add(store(analysis.needs(), symbol, all)));
    List<Plan> routines =
        Routines.of(analysis).stream()
            .map(routine -> plan(analysis.needs(), routine, Join.Order.WRITTEN))
            .toList();
    return new ProgramPlan(analysis, Map.of(), routines).withStores(stores);
  }

  private static StorePlan store(Needs needs, Symbol symbol, List<Occurrence> occurrences) {
    List<Plan> plans = new ArrayList<>();
    List<StorePlan.Skipped> skipped = new ArrayList<>();
    for (Occurrence occurrence : occurrences) {
      if (occurrence.active().passive()) {
        skipped.add(new StorePlan.Skipped(occurrence, "its head is passive"));
      } else {
        plans.add(plan(needs, occurrence, Join.Order.WRITTEN));
      }
    }
    int arguments =
        symbol.variant() == Symbol.Variant.GONE || symbol.isPredicate() ? 0 : symbol.arity();
    List<Integer> terms =
        IntStream.range(0, arguments).filter(i -> symbol.type(i).isTerm()).boxed().toList();
    boolean asks = occurrences.stream().anyMatch(one -> one.position() >= 0 && one.rule().asks());
    return new StorePlan(
        symbol,
        plans,
        skipped,
        symbol.isPredicate() ? -1 : 0,
        terms,
        Layout.NODES,
        List.of(),
        asks ? Set.of(StorePlan.Trait.ASKS) : Set.of());
  }

  /** Plans one occurrence, with its loops in the given order. */
  public static Plan plan(Needs needs, Occurrence occurrence, Join.Order order) {
    Rule rule = occurrence.rule();
    Local self = Local.node("self", occurrence.active().symbol());
    List<Step> steps = new ArrayList<>();
    Set<Local> bound = new HashSet<>(Set.of(self));
    List<Local> arguments = matchActive(occurrence.active(), bound, steps);

    Join join = new Join(bound, occurrence.position() < 0 ? List.of() : List.of(self));
    Occurrence.Role role = occurrence.role();
    List<Local> heads =
        new ArrayList<>(
            role == Occurrence.Role.RETRY || role == Occurrence.Role.EVALUATE
                ? join.given(occurrence.partners())
                : join.loops(
                    occurrence.partners(), rule.guardSteps(), order, occurrence.unsettled()));
    if (occurrence.position() >= 0) {
      heads.add(occurrence.position(), self);
    }
    boolean memo = rule.reads() && rule.propagates() && needs.history() == Needs.History.IN_NODES;
    if (!rule.reads()) {
      join.guard(rule.guardSteps());
    } else {
      join.guard(
          switch (role) {
            case QUERY -> Readings.passingThrough(rule, heads);
            case EVALUATE -> rule.guardSteps();
            default -> Readings.visiting(rule, heads, memo);
          });
    }
    boolean remembered =
        rule.propagates() && role.fires() && !memo && needs.history() != Needs.History.NOWHERE;
    steps.addAll(
        rule.proves()
            ? aroundProof(join.steps(), self, heads, remembered && !rule.walks())
            : join.steps());
    List<Local> positions = new ArrayList<>(Steps.positions(rule.guardSteps()));
    if (occurrence.role() == Occurrence.Role.BLOCK) {
      positions.removeAll(Steps.positions(Objects.requireNonNull(occurrence.absence()).guard()));
      List<Local> instance =
          heads.subList(
              0, heads.size() - Objects.requireNonNull(occurrence.absence()).heads().size());
      steps.addAll(
          List.of(
              new MatchStep.Remember(MatchStep.Remember.Use.FORGET, instance, positions),
              Steps.FAIL));
    } else {
      // A binding of the positive heads' variables can block an instance too.
      List<Step> forget =
          remembered
              ? List.of(new MatchStep.Remember(MatchStep.Remember.Use.FORGET, heads, positions))
              : List.of();
      rule.absences()
          .forEach(absence -> steps.add(absent(absence, join.bound(), heads, order, forget)));
      if (remembered) {
        steps.add(new MatchStep.Remember(MatchStep.Remember.Use.RECORD, heads, positions));
      }
    }
    return new Plan(occurrence, self, arguments, heads, steps, List.of(), Set.of(), null)
        .withGoals(rule.body());
  }

  /** A guard that calls a predicate must not repeat its effects, and may have removed a head. */
  private static List<Step> aroundProof(
      List<Step> match, Local self, List<Local> heads, boolean remembered) {
    List<Step> steps = new ArrayList<>();
    for (Step step : match) {
      boolean proves = Steps.prove(List.of(step));
      if (proves && remembered) {
        steps.add(new MatchStep.Remember(MatchStep.Remember.Use.PEEK, heads));
      }
      steps.add(step);
      if (proves) {
        steps.add(
            new Step.Any(
                List.of(List.of(isAlive(self)), List.of(new MatchStep.Leave(self, false, null))),
                List.of()));
        heads.stream().filter(head -> head != self).forEach(head -> steps.add(isAlive(head)));
      }
    }
    return steps;
  }

  private static Step isAlive(Local node) {
    return new Step.Test(
        Exprs.total(Operator.Kind.FIELD, "alive", JavaType.Primitive.BOOLEAN, node.read()), false);
  }

  /** Lowers an {@code absent}, which no constraint that fills one of the given heads can block. */
  public static Step absent(
      Rule.Absence absence,
      Set<Local> bound,
      List<Local> heads,
      Join.Order order,
      List<Step> whenBlocked) {
    Join join = new Join(bound, heads);
    join.run(absence.heads(), absence.guard(), order, -1);
    return new Step.None(Steps.concat(join.steps(), whenBlocked));
  }

  /** Returns the locals for the active constraint's arguments: its own variables where it can. */
  private static List<Local> matchActive(Head active, Set<Local> bound, List<Step> steps) {
    List<Local> arguments = new ArrayList<>();
    for (Component parameter : active.symbol().parameters()) {
      Pattern pattern = active.arguments().get(arguments.size());
      if (pattern instanceof Pattern.Variable variable
          && variable.local().type().equals(parameter.type())
          && bound.add(variable.local())) {
        arguments.add(variable.local());
      } else {
        Local argument = new Local(parameter.name(), parameter.type());
        arguments.add(argument);
        Matching.match(argument.read(), pattern, bound, steps);
      }
    }
    return List.copyOf(arguments);
  }
}
