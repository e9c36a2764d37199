package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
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
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.host.JavaMember;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.ir.View;
import org.chr4j.processor.parse.Modules;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.processor.parse.Sizes;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.prolog.Library;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.TermWriter;
import org.jspecify.annotations.Nullable;

/** What is the same throughout one rule in one mode. */
final class RuleContext {
  final Checker checker;
  final Mode mode;
  final RuleSyntax rule;

  /** The uses of each variable. The class in {@code Math.abs(X)} only looks like one. */
  final Map<String, List<Syntax>> uses = new LinkedHashMap<>();

  /** Variables of goals that had an error, whose later uses should draw no second one. */
  final Set<String> doubtful = new HashSet<>();

  /** The compound terms and lists that locals were given. */
  final Map<Expr, Expr> built = new HashMap<>();

  /** Whether a part of the rule was left out because of an error. */
  boolean isAbandoned;

  /** How many views are being lowered. Their tests run again whenever a variable is bound. */
  int openViews;

  private int lowered;

  /** The views of all the rules so far. */
  final List<View> views;

  /** For each variable, the Java type of the first place that would take it as one. */
  final Map<String, JavaType> expected = new HashMap<>();

  /**
   * For each variable that is an argument of a head, its type there; a Java type if it has both.
   */
  final Map<String, JavaType> inHeads = new HashMap<>();

  /** The predicates of the program that it is part of. */
  final Predicates predicates;

  final Predicates.Reach reach;

  /** Whether it is a Prolog clause, which means the same wherever it is written. */
  final boolean isClause;

  /** The module in which predicates are looked up. */
  String module;

  /** In the predicate for a guard, the variables that come from the rule and must not be bound. */
  @Nullable Set<String> asked;

  /** How many absences or queries are being lowered, whose guards must leave the store alone. */
  int openSearches;

  /** Whether it is a query, whose variables are its answer. */
  boolean isQuery;

  RuleContext(Predicates predicates, Mode mode, RuleSyntax rule, List<View> views) {
    this(predicates, mode, rule, views, false, new Predicates.Reach());
  }

  static RuleContext ofClause(
      Predicates predicates, RuleSyntax clause, String module, Predicates.Reach reach) {
    RuleContext context = new RuleContext(predicates, Mode.PLAIN, clause, List.of(), true, reach);
    context.module = module;
    return context;
  }

  /** Returns the context for a predicate that is made of some of its goals. */
  RuleContext within(Predicates home, @Nullable Set<String> fromRule) {
    RuleContext context =
        new RuleContext(home, Mode.PLAIN, rule, List.of(), isClause, new Predicates.Reach());
    context.module = module;
    context.asked = fromRule;
    return context;
  }

  private RuleContext(
      Predicates predicates,
      Mode mode,
      RuleSyntax rule,
      List<View> views,
      boolean isClause,
      Predicates.Reach reach) {
    this.predicates = predicates;
    this.views = views;
    this.isClause = isClause;
    this.reach = reach;
    this.checker = predicates.checker;
    this.module = checker.program().modules().moduleOf(rule.source());
    this.mode = mode;
    this.rule = new Shorthands(checker, rule).expand();
    List<Syntax> parts = this.rule.parts();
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

  /** Notes that a tree stands where a type is wanted, which says what a query's parameter is. */
  void expect(Syntax tree, JavaType type) {
    if (tree instanceof Syntax.Variable variable && !type.isTerm()) {
      expected.putIfAbsent(variable.name(), type);
    }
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
    return rule.source().isFile() || isClause;
  }

  Modules modules() {
    return checker.program().modules();
  }

  boolean isInLibrary() {
    return module.equals(Library.MODULE);
  }

  /** Returns whether its built-ins are to have all of Prolog's modes, whatever that costs. */
  boolean meansProlog() {
    return !modules().isEmpty() || rule.source().lenient();
  }

  /** Returns whether a predicate that a guard calls has to run apart from the store. */
  boolean isolates() {
    return mode != Mode.PLAIN || openViews + openSearches > 0;
  }

  void warnOfSingletons() {
    uses.forEach(
        (name, places) -> {
          if (places.size() == 1 && !name.startsWith("_")) {
            Problem problem = Message.SINGLETON_VARIABLE.at(at(places.get(0)), name);
            checker
                .problems()
                .add(namesEnumConstant(name) ? problem.and(enumAdvice(name)) : problem);
          }
        });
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
      throw wrongMode(where, feature, allowed).reject();
    }
  }

  void requireClassicalNegation(Syntax where, Syntax constraint) {
    if (mode != Mode.SAT) {
      throw wrongMode(where, "classical negation with not", Mode.SAT)
          .and(
              "to ask that none is stored, write absent("
                  + textOf(constraint)
                  + ") among the heads")
          .reject();
    }
  }

  private Problem wrongMode(Syntax where, String feature, Mode... allowed) {
    String others = Stream.of(allowed).map(RuleContext::name).collect(Collectors.joining(" or "));
    return Message.WRONG_MODE.at(at(where), feature, name(mode), others);
  }

  static String name(Mode mode) {
    return mode == Mode.SAT ? "SAT" : mode.name().toLowerCase(Locale.ROOT);
  }

  /** Objects, in the modes that rely on it, to a test whose outcome a binding can change. */
  void noteUnstable(Syntax test) {
    if (mode != Mode.PLAIN && openViews == 0) {
      report(mode == Mode.SAT ? Message.UNSOUND_IN_SAT : Message.UNSTABLE_TEST, test, textOf(test));
    }
  }

  /** Returns whether a variable is spelt like a constant of an enum that some constraint takes. */
  boolean namesEnumConstant(String variable) {
    return checker.declarations().symbols().stream()
        .flatMap(symbol -> symbol.parameters().stream())
        .anyMatch(parameter -> namesConstantOf(parameter.type(), variable));
  }

  /** A single letter is a likely name for a variable, whatever the constants are. */
  private boolean namesConstantOf(JavaType type, String variable) {
    return variable.length() > 1
        && !variable.startsWith("_")
        && enumConstants(type).contains(variable);
  }

  List<String> enumConstants(JavaType type) {
    return !type.isTerm() && type instanceof JavaType.Declared declared && host().isEnum(type)
        ? host().fields(declared).stream()
            .filter(JavaMember::isEnumConstant)
            .map(JavaMember::name)
            .toList()
        : List.of();
  }

  /** Returns the atom that names an enum constant; its own spelling would be a variable. */
  static String atomFor(String constant) {
    String lower = constant.toLowerCase(Locale.ROOT);
    return TermWriter.quoteAtom(lower.toUpperCase(Locale.ROOT).equals(constant) ? lower : constant);
  }

  static String enumAdvice(String variable) {
    return "the enum constant is written " + atomFor(variable);
  }

  /** Warns if a variable is spelt like a constant of its type. A singleton has its own warning. */
  void noteType(String variable, JavaType type) {
    List<Syntax> places = uses.getOrDefault(variable, List.of());
    if (places.size() > 1 && namesConstantOf(type, variable)) {
      report(Message.VARIABLE_LIKE_CONSTANT, places.get(0), variable, type, enumAdvice(variable));
    }
  }

  /** Finds the class that a pattern, a constructor or a type test names. */
  JavaType.Declared classOf(Syntax.Typed syntax) {
    JavaType.Declared type = host().findType(syntax.type());
    if (type == null) {
      throw Message.UNKNOWN_TYPE
          .at(at(syntax), syntax.type())
          .suggesting(syntax.type(), host().typeNames())
          .reject();
    }
    JavaType hidden = host().hiddenPart(type);
    if (hidden != null) {
      throw error(Message.NOT_PUBLIC, syntax, hidden);
    }
    return type;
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
