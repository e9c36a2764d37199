package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.processor.parse.Sizes;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.syntax.Syntax;

/** What is the same throughout one rule in one mode. */
final class RuleContext {
  final Checker checker;
  final Mode mode;
  final RuleSyntax rule;

  /** The uses of each variable. The class in {@code Math.abs(X)} only looks like one. */
  final Map<String, List<Syntax>> uses = new LinkedHashMap<>();

  /** Variables of goals that had an error, whose later uses should draw no second one. */
  final Set<String> doubtful = new HashSet<>();

  /** Whether a part of the rule was left out because of an error. */
  boolean isAbandoned;

  private int lowered;

  RuleContext(Checker checker, Mode mode, RuleSyntax rule) {
    this.checker = checker;
    this.mode = mode;
    this.rule = rule;
    List<Syntax> parts = new ArrayList<>();
    rule.heads().forEach(head -> parts.add(head.constraint()));
    for (RuleSyntax.Absence absence : rule.absences()) {
      absence.heads().forEach(head -> parts.add(head.constraint()));
      parts.addAll(absence.guard());
    }
    parts.addAll(rule.guard());
    parts.addAll(rule.body());
    for (Syntax part : parts) {
      variablesIn(part)
          .forEach(use -> uses.computeIfAbsent(use.name(), name -> new ArrayList<>()).add(use));
    }
    for (Syntax part : parts) {
      for (Syntax.Variable receiver : receiversIn(part)) {
        uses.getOrDefault(receiver.name(), new ArrayList<>()).add(receiver);
      }
    }
  }

  /** Returns the variables of a tree, apart from those before a dot. */
  static List<Syntax.Variable> variablesIn(Syntax tree) {
    Set<Syntax.Variable> receivers = receiversIn(tree);
    return Trees.variables(tree).stream()
        .filter(variable -> !receivers.contains(variable))
        .toList();
  }

  private static Set<Syntax.Variable> receiversIn(Syntax tree) {
    Set<Syntax.Variable> receivers = new LinkedHashSet<>();
    for (Syntax node : Trees.nodes(tree)) {
      if (node instanceof Syntax.Member member
          && member.receiver() instanceof Syntax.Variable name) {
        receivers.add(name);
      }
    }
    return receivers;
  }

  /**
   * Counts a guard's goal. Negations and alternatives repeat goals, and must not do so endlessly.
   */
  void spend() {
    Sizes.check(++lowered, Sizes.MATCH_SYMBOLS, "tests in the expanded guard", rule.place());
  }

  Host host() {
    return checker.host();
  }

  Place at(Syntax syntax) {
    return rule.source().at(syntax);
  }

  String textOf(Syntax syntax) {
    return rule.source().textOf(syntax);
  }

  /** Returns whether body variables are fresh without being declared. */
  boolean isFile() {
    return rule.source().isFile();
  }

  Rejection error(Message message, Syntax where, Object... arguments) {
    return message.at(at(where), arguments).reject();
  }

  void report(Message message, Syntax where, Object... arguments) {
    checker.problems().add(message.at(at(where), arguments));
  }

  /** Rejects a feature unless the mode is one of those given. */
  void requireMode(Syntax where, String feature, Mode... allowed) {
    if (!List.of(allowed).contains(mode)) {
      throw error(
          Message.WRONG_MODE,
          where,
          feature,
          mode == Mode.SAT ? "SAT" : mode.name().toLowerCase(Locale.ROOT));
    }
  }

  /** Objects, in the modes that rely on it, to a test whose outcome a binding can change. */
  void noteUnstable(Syntax test) {
    if (mode != Mode.PLAIN) {
      report(mode == Mode.SAT ? Message.UNSOUND_IN_SAT : Message.UNSTABLE_TEST, test, textOf(test));
    }
  }

  /** Returns whether a variable is spelt like a constant of an enum that some constraint takes. */
  boolean namesEnumConstant(String variable) {
    return variable.length() > 1
        && checker.declarations().symbols().stream()
            .flatMap(symbol -> symbol.parameters().stream())
            .map(Symbol.Parameter::type)
            .filter(type -> !type.isTerm() && host().isEnum(type))
            .flatMap(type -> host().fields((JavaType.Declared) type).stream())
            .anyMatch(field -> field.isEnumConstant() && field.name().equals(variable));
  }

  static String enumAdvice(String variable) {
    return "the enum constant is written " + variable.toLowerCase(Locale.ROOT);
  }

  /** Returns whether a variable is used outside a range of the text. */
  boolean isUsedOutside(String variable, int start, int end) {
    return uses.getOrDefault(variable, List.of()).stream()
        .anyMatch(use -> use.start() < start || use.start() >= end);
  }

  /** Rejects a name that is declared, but with other arities. */
  void rejectWrongArity(Syntax goal) {
    String name = Objects.requireNonNull(Trees.name(goal));
    if (checker.declarations().isDoubtful(name)) {
      throw Rejection.silently();
    }
    List<Integer> arities =
        Stream.concat(
                checker.declarations().symbols().stream(),
                checker.used().stream().flatMap(used -> used.symbols().stream()))
            .filter(symbol -> symbol.name().equals(name))
            .map(Symbol::arity)
            .toList();
    if (!arities.isEmpty() && !arities.contains(Trees.arguments(goal).size())) {
      throw wrongArity(goal, name, arities, Trees.arguments(goal).size());
    }
  }

  Rejection wrongArity(Syntax call, String name, Collection<Integer> expected, int found) {
    Set<Integer> sorted = new TreeSet<>(expected);
    String counts = sorted.stream().map(Object::toString).collect(Collectors.joining(" or "));
    return error(
        Message.WRONG_ARITY,
        call,
        name,
        counts + (counts.equals("1") ? " argument" : " arguments"),
        found);
  }
}
