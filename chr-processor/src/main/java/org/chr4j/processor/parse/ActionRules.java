package org.chr4j.processor.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Int;
import org.jspecify.annotations.Nullable;

/**
 * Turns action rules and commitment rules into clauses. The language is Zhou's, as Schrijvers, Zhou
 * and Demoen give it in "Translating Constraint Handling Rules into Action Rules".
 *
 * <p>Each rule becomes a predicate with two more arguments: a variable that is bound when the agent
 * leaves the rule, and why it is called, which is {@code start}, {@code ins} or {@code
 * event(Pattern, Object)}. If the rule does not apply, its last clause goes on to the next rule.
 */
final class ActionRules {
  private record Predicate(String module, String indicator) {}

  /** For each predicate, the clause by which it fails after its last rule so far. */
  private final Map<Predicate, Clause> ends = new LinkedHashMap<>();

  private final Map<Predicate, Integer> counts = new HashMap<>();

  /** Adds the clauses of {@code Head, Guard, {Events} => Body}. */
  void add(Source source, Syntax rule, Modules modules) {
    Translation translation = new Translation(source, rule, modules.moduleOf(source));
    Predicate predicate = new Predicate(translation.module, Trees.indicator(translation.head));
    int number = counts.merge(predicate, 1, Integer::sum);
    ends.put(predicate, translation.end(number + 1));
    translation.clauses(number).forEach(modules::add);
  }

  /** Adds what was waiting for the last rule of each predicate. */
  void finish(Modules modules) {
    ends.values().forEach(modules::add);
  }

  private static final class Translation {
    private final Source source;
    private final Syntax rule;
    private final String module;
    private final Syntax head;
    private final List<Syntax> guard;
    private final @Nullable Syntax events;
    private final List<Syntax> arguments = new ArrayList<>();
    private final Set<String> matched = new HashSet<>();
    private final Syntax gone;
    private final Syntax why;
    private int made;

    Translation(Source source, Syntax rule, String module) {
      this.source = source;
      this.rule = rule;
      this.module = module;
      List<Syntax> left = Trees.conjuncts(Trees.argument(rule, 0));
      Syntax last = left.get(left.size() - 1);
      this.head = Clause.of(source, left.get(0)).head();
      this.events =
          left.size() > 1 && (Trees.is(last, "{}", 1) || Trees.is(last, "{}", 0)) ? last : null;
      this.guard = left.subList(1, left.size() - (events == null ? 0 : 1));
      Trees.arguments(head).forEach(unused -> arguments.add(variable()));
      this.gone = variable();
      this.why = variable();
    }

    List<Clause> clauses(int number) {
      List<Syntax> goals = new ArrayList<>();
      for (int i = 0; i < arguments.size(); i++) {
        match(Trees.argument(head, i), arguments.get(i), goals);
      }
      guard.forEach(test -> addTest(test, goals));
      goals.add(atom("!"));
      goals.addAll(events == null ? List.of(Trees.argument(rule, 1)) : action(number, events));
      Syntax own = call(number, gone, why);
      List<Clause> clauses = new ArrayList<>();
      if (number == 1) {
        Syntax entry =
            Trees.extend(atom(Objects.requireNonNull(Trees.name(head))), head, arguments);
        clauses.add(clause(entry, List.of(start(number))));
      }
      clauses.add(clause(own, goals));
      clauses.add(clause(own, List.of(apply("=", gone, atom("true")), start(number + 1))));
      return clauses;
    }

    Clause end(int number) {
      return clause(call(number, gone, why), List.of(atom("fail")));
    }

    private List<Syntax> action(int number, Syntax braces) {
      if (Trees.arguments(braces).isEmpty()) {
        throw bad(
            braces, "an action rule needs an event; without the braces it is a commitment rule");
      }
      Syntax agent = apply(":", atom(module), Trees.extend(atom(nameOf(number)), head, with(gone)));
      List<Syntax> listening = new ArrayList<>();
      List<Syntax> goals = new ArrayList<>();
      List<Syntax> instantiated = new ArrayList<>();
      boolean runsAtStart = false;
      for (Syntax event : Trees.conjuncts(Trees.argument(braces, 0))) {
        switch (Trees.indicator(event)) {
          case "generated/0" -> runsAtStart = true;
          case "ins/1" -> instantiated.add(subjectOf(event));
          case "event/1", "event/2" -> {
            Syntax pattern =
                new Syntax.Constant(Int.of(listening.size()), head.start(), head.end());
            listening.add(apply("$listen", gone, agent, pattern, subjectOf(event)));
            if (Trees.is(event, "event", 2)) {
              Syntax delivery =
                  Trees.apply(
                      "=",
                      event,
                      why,
                      Trees.apply("event", event, pattern, Trees.argument(event, 1)));
              goals.add(Trees.apply("ignore", event, delivery));
            }
          }
          default ->
              throw bad(
                  event,
                  "the events are generated, ins(X), event(Channel) and event(Channel, Object)");
        }
      }
      if (!instantiated.isEmpty()) {
        listening.add(
            apply(
                "$listen",
                gone,
                agent,
                atom("ins"),
                Trees.extend(atom("ins"), head, instantiated)));
      }
      Syntax starts = apply("==", why, atom("start"));
      goals.add(0, apply(";", apply("->", starts, conjunction(listening)), atom("true")));
      Syntax body = Trees.argument(rule, 1);
      goals.add(
          runsAtStart ? body : Trees.apply(";", body, apply("->", starts, atom("true")), body));
      return goals;
    }

    private Syntax subjectOf(Syntax event) {
      for (Syntax.Variable variable : Trees.variables(Trees.argument(event, 0))) {
        if (!matched.contains(variable.name())) {
          throw bad(
              variable,
              variable.name()
                  + " is in neither the head nor the guard, so no event can come to it");
        }
      }
      return Trees.argument(event, 0);
    }

    /** An equation in a guard matches, as a head does. */
    private void addTest(Syntax test, List<Syntax> goals) {
      if (Trees.is(test, "=", 2)
          && Trees.argument(test, 0) instanceof Syntax.Variable known
          && matched.contains(known.name())) {
        match(Trees.argument(test, 1), known, goals);
      } else {
        goals.add(test);
        Trees.variables(test).forEach(variable -> matched.add(variable.name()));
      }
    }

    /** Adds the goals that match a term against a pattern, and bind none of its variables. */
    private void match(Syntax pattern, Syntax term, List<Syntax> goals) {
      if (pattern instanceof Syntax.Variable variable) {
        boolean isNew = variable.name().equals("_") || matched.add(variable.name());
        goals.add(Trees.apply(isNew ? "=" : "==", pattern, pattern, term));
      } else if (Trees.variables(pattern).isEmpty()) {
        goals.add(Trees.apply("==", pattern, term, pattern));
      } else {
        List<Syntax> patterns = Trees.children(pattern);
        if (pattern instanceof Syntax.Items list
            && (list.items().size() > 1 || list.tail() == null)) {
          List<Syntax> rest = list.items().subList(1, list.items().size());
          Syntax tail =
              rest.isEmpty()
                  ? Trees.of(Atom.NIL, list)
                  : new Syntax.Items(rest, list.tail(), list.start(), list.end());
          match(
              new Syntax.Items(patterns.subList(0, 1), tail, list.start(), list.end()),
              term,
              goals);
          return;
        }
        List<Syntax> parts = patterns.stream().map(unused -> variable()).toList();
        goals.add(apply("nonvar", term));
        goals.add(apply("=", term, Trees.withChildren(pattern, parts)));
        for (int i = 0; i < parts.size(); i++) {
          match(patterns.get(i), parts.get(i), goals);
        }
      }
    }

    private Syntax start(int number) {
      return call(number, new Syntax.Variable("_", head.start(), head.end()), atom("start"));
    }

    private Syntax call(int number, Syntax... more) {
      return Trees.extend(atom(nameOf(number)), head, with(more));
    }

    private List<Syntax> with(Syntax... more) {
      return Stream.concat(arguments.stream(), Stream.of(more)).toList();
    }

    private String nameOf(int number) {
      return "$" + Trees.name(head) + " rule " + number;
    }

    private Clause clause(Syntax defined, List<Syntax> goals) {
      return new Clause(source.at(rule), defined, conjunction(goals));
    }

    private Syntax conjunction(List<Syntax> goals) {
      return goals.stream()
          .reduce((first, second) -> apply(",", first, second))
          .orElse(atom("true"));
    }

    private Syntax variable() {
      return new Syntax.Variable("_$" + ++made, head.start(), head.end());
    }

    private Syntax atom(String name) {
      return Trees.atom(name, head);
    }

    private Syntax apply(String name, Syntax... operands) {
      return Trees.apply(name, head, operands);
    }

    private Rejection bad(Syntax where, String reason) {
      return Message.BAD_CLAUSE.at(source.at(where), reason).reject();
    }
  }
}
