package org.chr4j.processor.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Prolog;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.Clause;
import org.chr4j.processor.parse.Modules;
import org.chr4j.processor.parse.Trees;
import org.jspecify.annotations.Nullable;

/** Gathers the predicates of one program, and lowers each once something has reached it. */
final class Predicates {
  /** A predicate with more facts than this, and nothing else, is an indexed table. */
  private static final int MOST_FACTS = 63;

  /** What some code calls itself, and those of its goals that are effects. */
  record Reach(List<Symbol> callees, List<String> effects) {
    Reach() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  /** A call that must have no effect, and where it stands. */
  private record Isolated(Symbol callee, Place place, String where) {}

  final Checker checker;

  /** Whether it is the program for such calls, which has no constraints. */
  final boolean isIsolated;

  private final Map<Symbol, Rule> lowered = new LinkedHashMap<>();
  private final Set<Symbol> reached = new HashSet<>();
  private final Deque<Modules.Definition> pending = new ArrayDeque<>();
  private final List<Isolated> isolatedCalls = new ArrayList<>();
  private final Map<Symbol, Reach> reaches = new HashMap<>();
  private @Nullable Predicates isolated;
  private int auxiliaries;

  Predicates(Checker checker, boolean isIsolated) {
    this.checker = checker;
    this.isIsolated = isIsolated;
  }

  static boolean isTable(Modules.Definition definition) {
    return definition.clauses().size() > MOST_FACTS
        && definition.clauses().stream().allMatch(Clause::isFact);
  }

  Symbol reach(Modules.Definition definition) {
    Symbol symbol = Symbol.predicate(definition.name(), definition.arity());
    if (reached.add(symbol)) {
      pending.add(definition);
    }
    return symbol;
  }

  /** Adds a predicate for a part of a rule or a clause, and notes what effects it has itself. */
  Symbol auxiliary(RuleContext context, List<Local> parameters, List<Step> body) {
    Symbol symbol = Symbol.predicate("$goal" + ++auxiliaries, parameters.size());
    define(symbol, context.rule.name(), context.rule.place(), parameters, body, context.reach);
    return symbol;
  }

  void define(
      Symbol symbol,
      String name,
      Place place,
      List<Local> parameters,
      List<Step> body,
      Reach reach) {
    Head head =
        new Head(
            symbol, parameters.stream().<Pattern>map(Pattern.Variable::new).toList(), true, false);
    lowered.put(symbol, new Rule(-1, name, place, List.of(head), List.of(), List.of(), body));
    reaches.put(symbol, reach);
  }

  Predicates isolated() {
    isolated = isolated == null ? new Predicates(checker, true) : isolated;
    return isolated;
  }

  void requirePure(Symbol callee, Place place, String where) {
    isolatedCalls.add(new Isolated(callee, place, where));
  }

  /**
   * Lowers all that is still to be; with {@code whole}, the program's predicates all count as
   * reached.
   */
  Prolog finish(boolean whole) {
    Modules modules = checker.program().modules();
    ProgramData data = new ProgramData(checker);
    for (Modules.Definition definition : modules.definitions()) {
      boolean isDynamic =
          modules.dynamic().contains(Trees.indicator(definition.clauses().get(0).head()));
      if (checker.problems().attempt(() -> ClauseChecker.checkName(checker, definition)) && whole) {
        if (isDynamic || isTable(definition)) {
          data.addClauses(definition, isDynamic);
        } else {
          reach(definition);
        }
      }
    }
    boolean runs = whole && !isIsolated;
    if (runs) {
      modules.dynamic().forEach(data::addDynamic);
      modules
          .goals()
          .forEach(
              goal ->
                  checker
                      .problems()
                      .attempt(
                          () ->
                              data.addDirective(
                                  new ClauseChecker(this).directive(goal), goal.place())));
    }
    for (Modules.Definition next; (next = pending.poll()) != null; ) {
      Modules.Definition definition = next;
      checker.problems().attempt(() -> new ClauseChecker(this).check(definition));
    }
    isolatedCalls.forEach(this::rejectEffects);
    return new Prolog(
        List.copyOf(lowered.values()),
        data.text(),
        runs ? modules.exported().stream().map(ProgramData::symbolOf).toList() : List.of(),
        modules.doubleQuotes(),
        isolated == null ? null : checker.withoutRules(isolated.finish(true)));
  }

  private void rejectEffects(Isolated call) {
    Set<Symbol> seen = new HashSet<>(Set.of(call.callee()));
    Deque<Symbol> callees = new ArrayDeque<>(seen);
    for (Symbol callee; (callee = callees.poll()) != null; ) {
      Reach reach = reaches.getOrDefault(callee, new Reach());
      for (String effect : reach.effects()) {
        String goal =
            call.place().source().text().substring(call.place().start(), call.place().end());
        checker
            .problems()
            .add(Message.IMPURE_CALL.at(call.place(), goal + " can reach " + effect, call.where()));
        return;
      }
      reach.callees().stream().filter(seen::add).forEach(callees::add);
    }
  }
}
