package org.chr4j.processor.analyse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Needs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.ir.View;

/**
 * Lists each constraint's occurrences: rule by rule, removed heads before kept ones.
 *
 * <p>Negation as absence becomes occurrences too, following Van Weert, Sneyers, Schrijvers and
 * Demoen, "Extending CHR with Negation as Absence". A rule that removes {@code c} first tells
 * {@code gone c}, which tries the rules that {@code c} was blocking.
 */
final class Occurrences {
  private final Map<Symbol, List<Occurrence>> lists = new LinkedHashMap<>();
  private final Map<Symbol, List<Occurrence>> blocking = new HashMap<>();
  private final Map<Symbol, Rule> rebinding = new LinkedHashMap<>();
  private final Set<Symbol> missed = new LinkedHashSet<>();

  private Occurrences() {}

  static Map<Symbol, List<Occurrence>> of(RuleSet rules, Needs needs, Strata strata) {
    Occurrences all = new Occurrences();
    for (Symbol symbol : rules.symbols()) {
      all.list(symbol);
      if (needs.negations()) {
        all.list(symbol.as(Symbol.Variant.NEGATIVE));
      }
    }
    for (Rule rule : rules.rules()) {
      Stream.concat(
              rule.absences().stream().flatMap(absence -> absence.heads().stream()),
              needs.strata() ? Stream.empty() : rules.viewedBy(rule))
          .filter(head -> !head.passive())
          .forEach(head -> all.missed.add(head.symbol()));
    }
    for (Rule rule : rules.rules().stream().sorted(Comparator.comparingInt(strata::of)).toList()) {
      all.add(all.announcingRemovals(rule));
      if (!needs.strata()) {
        all.addChanges(rule, rules.viewedBy(rule).toList());
      }
    }
    for (Rule predicate : rules.prolog().predicates()) {
      Head head = predicate.heads().get(0);
      all.list(head.symbol()).add(new Occurrence(predicate, head, 0, 1, Occurrence.Role.CALL));
    }
    // The history must forget an instance as soon as it is blocked, before any other rule runs.
    all.blocking.forEach((symbol, first) -> all.list(symbol).addAll(0, first));
    all.rebinding.forEach(all::addRebound);
    return all.lists;
  }

  private List<Occurrence> list(Symbol symbol) {
    return lists.computeIfAbsent(symbol, key -> new ArrayList<>());
  }

  private void add(Rule rule) {
    for (boolean removed : new boolean[] {true, false}) {
      for (int i = 0; i < rule.heads().size(); i++) {
        Head head = rule.heads().get(i);
        if (head.removed() == removed) {
          list(head.symbol()).add(new Occurrence(rule, head, i, i + 1, Occurrence.Role.HEAD));
        }
      }
    }
    int number = 0;
    for (Rule.Absence absence : rule.absences()) {
      for (int i = 0; i < absence.heads().size(); i++) {
        addNegated(rule, absence.apart(rule.matched()), i, ++number);
      }
    }
  }

  /** Where no strata see to it, what a rule reads has the rule's instances tried again. */
  private void addChanges(Rule rule, List<Head> viewed) {
    Set<Symbol> causes = new LinkedHashSet<>();
    for (Head head : viewed) {
      causes.add(head.symbol());
      if (!head.passive()) {
        causes.add(gone(head.symbol()));
      }
    }
    Step retry =
        new Step.Run(
            View.call(
                Operator.Kind.INSTANCES, rule.index(), "retryChanged", JavaType.Primitive.BOOLEAN));
    int number = 0;
    for (Symbol cause : causes) {
      Head any =
          new Head(cause, Collections.nCopies(cause.arity(), new Pattern.Wildcard()), false, false);
      Rule trigger =
          new Rule(
              rule.index(),
              rule.name(),
              rule.place(),
              List.of(any),
              List.of(),
              List.of(),
              List.of(retry));
      list(cause).add(new Occurrence(trigger, any, 0, ++number, Occurrence.Role.CHANGE));
    }
  }

  private void addNegated(Rule rule, Rule.Absence absence, int place, int number) {
    Head head = absence.heads().get(place);
    if (rule.propagates()) {
      blocking
          .computeIfAbsent(head.symbol(), key -> new ArrayList<>())
          .add(arrival(rule, absence, place, number));
    }
    if (!head.passive()) {
      List<Pattern> patterns = new ArrayList<>();
      for (Pattern argument : head.arguments()) {
        patterns.add(
            deferring(argument, head.symbol().type(patterns.size()), rule, new ArrayList<>()));
      }
      Head active = new Head(gone(head.symbol()), List.copyOf(patterns), false, false);
      list(active.symbol())
          .add(new Occurrence(rule, active, -1, number, Occurrence.Role.UNBLOCK, -1, absence));
      if (!absence.guard().isEmpty() || !matchesWhateverTheRule(active, rule)) {
        addUnsettled(rule, active, number);
      }
      if (!Steps.areStable(absence.guard())) {
        rebinding.putIfAbsent(head.symbol(), rule);
      }
    }
  }

  private static boolean matchesWhateverTheRule(Head head, Rule rule) {
    return Subsumption.matchesAll(head) && Collections.disjoint(head.variables(), rule.matched());
  }

  /**
   * Only the instances that the newcomer itself blocks need forgetting, so it is just one more
   * head.
   */
  private static Occurrence arrival(Rule rule, Rule.Absence absence, int place, int number) {
    List<Head> heads = new ArrayList<>(rule.heads());
    List<Step> guard = new ArrayList<>(rule.guardSteps());
    for (Head head : absence.heads()) {
      List<Pattern> patterns = new ArrayList<>();
      for (Pattern argument : head.arguments()) {
        patterns.add(deferring(argument, head.symbol().type(patterns.size()), rule, guard));
      }
      heads.add(new Head(head.symbol(), List.copyOf(patterns), false, false));
    }
    guard.addAll(absence.guard());
    Rule blocked =
        new Rule(rule.index(), rule.name(), rule.place(), heads, List.of(), List.of(), List.of())
            .withGuard(guard);
    int position = rule.heads().size() + place;
    return new Occurrence(
        blocked, heads.get(position), position, number, Occurrence.Role.BLOCK, -1, absence);
  }

  /**
   * By the semantics, a removal tries all instances of the rule, and not just those that it was
   * blocking. The others have been tried, unless one of their heads is still being activated.
   */
  private void addUnsettled(Rule rule, Head narrowed, int number) {
    Head any =
        narrowed.with(Collections.nCopies(narrowed.arguments().size(), new Pattern.Wildcard()));
    for (int i = 0; i < rule.heads().size(); i++) {
      if (list(rule.heads().get(i).symbol()).stream()
          .anyMatch(
              earlier -> !earlier.removesActive() && Steps.reachRules(earlier.rule().body()))) {
        list(any.symbol())
            .add(new Occurrence(rule, any, -1, number, Occurrence.Role.UNBLOCK, i, null));
      }
    }
  }

  /** Returns what can be matched of a pattern ahead of the guard, and adds the rest to that. */
  private static Pattern deferring(Pattern pattern, JavaType type, Rule rule, List<Step> guard) {
    if (pattern instanceof Pattern.Structure structure) {
      return new Pattern.Structure(
          structure.name(),
          structure.arguments().stream().map(part -> deferring(part, type, rule, guard)).toList());
    }
    Expr value =
        pattern instanceof Pattern.Variable variable
            ? variable.local().read()
            : pattern instanceof Pattern.Same same ? same.value() : null;
    boolean early =
        pattern instanceof Pattern.Variable variable
            ? !rule.matched().contains(variable.local())
                || (isOfHeads(variable.local(), rule)
                    && (type.isTerm() || type.equals(variable.local().type())))
            : value == null || value.locals().isEmpty();
    if (early) {
      return pattern;
    }
    Local own = new Local("value", type);
    guard.add(new Step.Test(Exprs.equal(own.read(), Objects.requireNonNull(value)), true));
    return new Pattern.Variable(own);
  }

  private Rule announcingRemovals(Rule rule) {
    List<Head> heads = new ArrayList<>();
    List<Step> news = new ArrayList<>();
    for (Head head : rule.heads()) {
      heads.add(head.removed() && missed.contains(head.symbol()) ? announcing(head, news) : head);
    }
    return rule.with(heads, Steps.concat(news, rule.body()));
  }

  /** Names the head's arguments, and adds the step that tells they are gone. */
  private static Head announcing(Head head, List<Step> news) {
    List<Pattern> patterns = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    for (Component parameter : head.symbol().parameters()) {
      Local local = new Local(parameter.name(), parameter.type());
      patterns.add(new Pattern.Named(local, head.arguments().get(patterns.size())));
      values.add(local.read());
    }
    news.add(new Step.Tell(gone(head.symbol()), List.copyOf(values)));
    return head.with(patterns);
  }

  private void addRebound(Symbol symbol, Rule cause) {
    if (symbol.hasTerms()) {
      List<Step> body = new ArrayList<>();
      Head head =
          announcing(
              new Head(
                  symbol,
                  Collections.nCopies(symbol.arity(), new Pattern.Wildcard()),
                  false,
                  false),
              body);
      Rule announcer =
          new Rule(
              cause.index(),
              cause.name(),
              cause.place(),
              List.of(head),
              List.of(),
              List.of(),
              body);
      list(symbol).add(new Occurrence(announcer, head, 0, 1, Occurrence.Role.REBOUND));
    }
  }

  private static Symbol gone(Symbol symbol) {
    return symbol.as(Symbol.Variant.GONE);
  }

  private static boolean isOfHeads(Local variable, Rule rule) {
    return rule.heads().stream().anyMatch(head -> head.variables().contains(variable));
  }
}
