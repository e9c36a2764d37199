package org.chr4j.processor.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.analyse.Profile;
import org.chr4j.processor.analyse.Repeats;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Matching;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.jspecify.annotations.Nullable;

/** Plans one occurrence. */
final class Planner {
  private final Analysis analysis;
  private final IndexChoice indexes;
  private final Rule rule;

  private Planner(Analysis analysis, IndexChoice indexes, Rule rule) {
    this.analysis = analysis;
    this.indexes = indexes;
    this.rule = rule;
  }

  /** Without updates it makes a draft, which has only the match. */
  static Plan plan(
      Analysis analysis, IndexChoice indexes, @Nullable Updates updates, Occurrence occurrence) {
    return new Planner(analysis, indexes, occurrence.rule()).plan(occurrence, updates);
  }

  static Probe probe(Analysis analysis, IndexChoice indexes, Rule rule) {
    Join join = new Join(analysis, indexes, Set.of(), List.of(), List.of(), false);
    List<Local> heads = new ArrayList<>();
    for (Head head : rule.heads()) {
      Local node = Local.node("head" + (heads.size() + 1), head.symbol());
      heads.add(node);
      join.match(head, node);
    }
    List<List<Step>> conditions =
        new ArrayList<>(rule.guard().stream().map(Rule.Condition::steps).toList());
    rule.guardSteps().forEach(step -> join.bound.addAll(step.outputs()));
    Planner planner = new Planner(analysis, indexes, rule);
    rule.absences()
        .forEach(
            absence ->
                conditions.add(List.of(planner.absent(absence, join.bound, heads, List.of()))));
    return new Probe(rule, List.copyOf(heads), List.copyOf(join.steps), List.copyOf(conditions));
  }

  private Plan plan(Occurrence occurrence, @Nullable Updates updates) {
    Head active = occurrence.active();
    Local self = Local.node("self", active.symbol());
    List<Step> steps = new ArrayList<>();
    Set<Local> bound = new HashSet<>(Set.of(self));
    List<Local> arguments = matchActive(active, bound, steps);

    boolean needsHistory =
        rule.propagates()
            && occurrence.role() != Occurrence.Role.ECHO
            && analysis.mode() != Mode.SAT;
    boolean byAge =
        needsHistory
            && agesDecide()
            && rule.heads().stream().noneMatch(head -> analysis.profile(head.symbol()).wakes());
    boolean outlivesBindings =
        !occurrence.removesActive() && Steps.reachRules(rule.body()) && analysis.mode() != Mode.SAT;
    List<Local> matched = occurrence.position() < 0 ? List.of() : List.of(self);
    Join join = new Join(analysis, indexes, bound, matched, rule.guardSteps(), outlivesBindings);
    List<Local> heads =
        new ArrayList<>(
            join.run(occurrence.partners(), byAge ? self : null, occurrence.unsettled()));
    if (occurrence.position() >= 0) {
      heads.add(occurrence.position(), self);
    }
    steps.addAll(join.steps);
    if (isNeverStoredAt(occurrence)) {
      steps.removeIf(
          step -> step.inputs().stream().anyMatch(input -> input.locals().contains(self)));
    }
    if (occurrence.is(Occurrence.Trait.EVICTS)) {
      // The guard is one test on both heads, and so comes last.
      List<Step> guard = List.of(steps.remove(steps.size() - 1));
      List<Step> otherwise = List.of(new Evict(heads.get(0)), Steps.FAIL);
      steps.add(new Step.Any(List.of(guard, otherwise), List.of()));
    }
    List<Step> forget =
        needsHistory ? List.of(new Remember(Remember.Kind.FORGET, List.copyOf(heads))) : List.of();
    rule.absences().forEach(absence -> steps.add(absent(absence, join.bound, heads, forget)));
    if (occurrence.role() == Occurrence.Role.BLOCK) {
      steps.add(Steps.FAIL);
    } else if (needsHistory && !byAge) {
      steps.add(new Remember(historyKind(), List.copyOf(heads)));
    }
    Occurrence absorber = analysis.prunesDerivation() ? Screening.absorberOf(rule, analysis) : null;
    if (absorber != null) {
      steps.add(screen(absorber));
    }
    if (updates == null) {
      return new Plan(occurrence, self, arguments, heads, steps, List.of(), false, false);
    }
    List<Segment> body = Segmenter.cut(analysis, occurrence, updates.introduce(occurrence, heads));
    List<Step> match = withoutUnusedValues(steps, body);
    if (analysis.rules().options().optimize()) {
      match = Reciprocals.hoist(match);
    }
    boolean replaces =
        analysis.prunesDerivation()
            && !occurrence.removesActive()
            && analysis.profile(active.symbol()).isOrderedBy(rule);
    return new Plan(
        occurrence,
        self,
        arguments,
        List.copyOf(heads),
        match,
        body,
        replaces,
        occurrence.removesActive() && onlyTests(body));
  }

  /**
   * Holds if a body can fail but cannot see or change the store. Running it before the removals
   * saves trailing and undoing those when it fails, as it mostly does in a search.
   */
  private boolean onlyTests(List<Segment> body) {
    return analysis.reshapesStores()
        && body.size() == 1
        && Steps.arePure(rule.body())
        && Steps.all(rule.body()).anyMatch(Step.Test.class::isInstance)
        && Steps.expressions(rule.body()).noneMatch(part -> part.is(Operator.Kind.ASK));
  }

  /** Returns the locals for the active constraint's arguments: its own variables where it can. */
  private static List<Local> matchActive(Head active, Set<Local> bound, List<Step> steps) {
    List<Local> arguments = new ArrayList<>();
    for (Symbol.Parameter parameter : active.symbol().parameters()) {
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

  /**
   * Holds if the youngest head of an instance always finds it, in its first activation. A passive
   * head does not look, {@code absent} can block it then, and a revived constraint looks twice.
   */
  private boolean agesDecide() {
    return analysis.rules().options().optimize()
        && analysis.mode() == Mode.PLAIN
        && rule.absences().isEmpty()
        && rule.heads().stream().noneMatch(Head::passive);
  }

  private Remember.Kind historyKind() {
    if (!agesDecide()) {
      return Remember.Kind.RECORD;
    }
    return rule.heads().size() > 1 && Repeats.areAbsorbed(rule, analysis)
        ? Remember.Kind.ABSORBED
        : Remember.Kind.ADMIT;
  }

  /** If so, the active constraint has no node yet, and no partner needs to be told from it. */
  private boolean isNeverStoredAt(Occurrence occurrence) {
    Profile profile = analysis.profile(occurrence.active().symbol());
    return analysis.reshapesStores()
        && !profile.wakes()
        && profile.early().stream().anyMatch(early -> early == occurrence);
  }

  /** Returns a step that fails if the rule's result would be removed at the given occurrence. */
  private Step screen(Occurrence absorber) {
    List<Step> steps = new ArrayList<>(rule.body().subList(0, rule.body().size() - 1));
    List<Expr> result = rule.body().get(steps.size()).inputs();
    Set<Local> bound = new HashSet<>();
    for (int i = 0; i < result.size(); i++) {
      Local argument = new Local("result", absorber.active().symbol().type(i));
      steps.add(new Step.Let(argument, result.get(i)));
      Matching.match(argument.read(), absorber.active().arguments().get(i), bound, steps);
    }
    Join join = new Join(analysis, indexes, bound, List.of(), absorber.rule().guardSteps(), false);
    Local partner = join.run(absorber.partners(), null, -1).get(0);
    steps.addAll(join.steps);
    steps.add(
        new Absorb(
            partner,
            analysis.profile(absorber.active().symbol()).isOrderedBy(absorber.rule()),
            Relaxations.sourceOf(rule, absorber.rule(), analysis.rules())));
    return new Step.None(List.copyOf(steps));
  }

  private Step absent(
      Rule.Absence absence, Set<Local> bound, List<Local> heads, List<Step> whenBlocked) {
    Join join = new Join(analysis, indexes, bound, heads, absence.guard(), false);
    join.run(absence.heads(), null, -1);
    return new Step.None(Steps.concat(join.steps, whenBlocked));
  }

  private static List<Step> withoutUnusedValues(List<Step> steps, List<Segment> body) {
    Set<Local> used = new HashSet<>(body.isEmpty() ? List.of() : body.get(0).parameters());
    Deque<Step> kept = new ArrayDeque<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      if (!(step instanceof Step.Let let)
          || used.contains(let.local())
          || let.value().risk() != Operator.Risk.NONE) {
        kept.push(step);
        used.addAll(Steps.freeLocals(List.of(step)));
      }
    }
    return List.copyOf(kept);
  }
}
