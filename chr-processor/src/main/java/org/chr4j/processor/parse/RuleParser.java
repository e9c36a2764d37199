package org.chr4j.processor.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.runtime.smchr.SatEngine;
import org.chr4j.runtime.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** Takes one clause apart into name, heads, guard, body and pragmas. */
final class RuleParser {
  private final Source source;
  private final Set<String> declared;

  /** The identifiers that {@code pragma passive} names and that no head has claimed yet. */
  private final Map<String, Syntax> passive = new LinkedHashMap<>();

  private String name;

  RuleParser(Source source, Set<String> declared, String defaultName) {
    this.source = source;
    this.declared = declared;
    this.name = defaultName;
  }

  RuleSyntax parse(Syntax clause) {
    Syntax rule = clause;
    if (Trees.is(rule, "@", 2)) {
      Syntax label = Trees.argument(rule, 0);
      String atom = label instanceof Syntax.Constant ? Trees.name(label) : null;
      name = atom == null ? source.textOf(label) : atom;
      rule = Trees.argument(rule, 1);
    }
    if (Trees.is(rule, "pragma", 2)) {
      Trees.conjuncts(Trees.argument(rule, 1)).forEach(this::pragma);
      rule = Trees.argument(rule, 0);
    }
    boolean propagates = Trees.is(rule, "==>", 2);
    if (!propagates && !Trees.is(rule, "<=>", 2)) {

      if (Trees.is(rule, "->", 2) || (Trees.is(rule, "=>", 2) && !source.isFile())) {
        throw Message.NOT_A_RULE
            .at(source.at(clause))
            .and("<=> removes the heads, ==> keeps them, and >= compares")
            .reject();
      }
      throw Message.NOT_A_RULE.at(source.at(clause)).reject();
    }
    Parts left = leftSide(Trees.argument(rule, 0), propagates);
    Syntax right = Trees.argument(rule, 1);
    boolean guarded = Trees.is(right, "|", 2);
    return checked(
        new RuleSyntax(
            source.at(clause),
            name,
            left.with(clause, guarded ? Trees.conjuncts(Trees.argument(right, 0)) : List.of()),
            Trees.conjuncts(guarded ? Trees.argument(right, 1) : right)));
  }

  /** Takes apart {@code name(Parameters) :- Heads | Guard}. */
  RuleSyntax parseQuery(Syntax clause) {
    Syntax head = Trees.is(clause, ":-", 2) ? Trees.argument(clause, 0) : null;
    String called = head == null ? null : Trees.name(head);
    if (head == null || called == null) {
      throw Message.BAD_QUERY
          .at(source.at(clause), "a query is written name(Parameters) :- Heads | Guard")
          .reject();
    }
    Conjunction match = conjunction(clause, Trees.arguments(clause).subList(1, 2), false);
    return checked(new RuleSyntax(source.at(clause), called, match, List.of(head)));
  }

  private Parts leftSide(Syntax left, boolean propagates) {
    Parts found = new Parts();
    List<Syntax> parts = Trees.operands(left, "\\\\");
    Syntax positive = parts.get(0);
    if (!Trees.is(positive, "\\", 2)) {
      found.add(positive, !propagates, false);
    } else if (propagates) {
      throw bad(positive, "a propagation rule removes nothing; use <=> with \\");
    } else {
      found.add(Trees.argument(positive, 0), false, false);
      found.add(Trees.argument(positive, 1), true, false);
    }
    for (Syntax part : parts.subList(1, parts.size())) {
      found.absences.add(absence(part, List.of(part), false));
    }
    if (found.heads.isEmpty()
        || (!propagates && found.heads.stream().noneMatch(RuleSyntax.Head::removed))) {
      throw bad(
          left,
          "a rule needs a head that is present"
              + (propagates ? "" : " and removed")
              + (found.heads.isEmpty() ? "; add one that is told once, such as shop" : ""));
    }
    for (Syntax identifier : passive.values()) {
      throw Message.BAD_PRAGMA
          .at(source.at(identifier), "no head is marked # " + source.textOf(identifier))
          .reject();
    }
    return found;
  }

  /** What stands among some heads, by kind. */
  private final class Parts {
    final List<RuleSyntax.Head> heads = new ArrayList<>();
    final List<Syntax> walks = new ArrayList<>();
    final List<Conjunction.Aggregate> aggregates = new ArrayList<>();
    final List<Conjunction> absences = new ArrayList<>();

    void add(Syntax conjunction, boolean removed, boolean allPassive) {
      for (Syntax item : Trees.conjuncts(conjunction)) {
        Syntax bare = Trees.is(item, "#", 2) ? Trees.argument(item, 0) : item;
        if ("absent".equals(Trees.name(bare))
            && !Trees.arguments(bare).isEmpty()
            && !declared.contains(Trees.indicator(bare))) {
          absences.add(absence(bare, Trees.arguments(bare), isPassive(item) || allPassive));
        } else if (isWalk(item)) {
          walks.add(item);
        } else if (Trees.is(item, "is", 2) && !declared.contains("is/2")) {
          aggregates.add(aggregate(item));
        } else if (equationOf(item) != null) {
          Syntax equation = Objects.requireNonNull(equationOf(item));
          Syntax hidden =
              new Syntax.Application(
                  SatEngine.EQUATION, Trees.arguments(equation), item.start(), item.end());
          heads.add(new RuleSyntax.Head(hidden, equation != item, removed, allPassive, null));
        } else {
          heads.add(head(item, removed, allPassive));
        }
      }
    }

    Conjunction with(Syntax whole, List<Syntax> guard) {
      return new Conjunction(
          whole,
          List.copyOf(heads),
          List.copyOf(walks),
          List.copyOf(aggregates),
          List.copyOf(absences),
          List.copyOf(guard));
    }
  }

  private Conjunction absence(Syntax whole, List<Syntax> arguments, boolean allPassive) {
    Conjunction absence = conjunction(whole, arguments, allPassive);
    if (absence.heads().isEmpty()) {
      throw bad(
          whole, "absent needs a constraint; to search a list alone, use memberchk in the guard");
    }
    return absence;
  }

  private Conjunction.Aggregate aggregate(Syntax whole) {
    Syntax call = Trees.argument(whole, 1);
    List<Syntax> arguments = Trees.arguments(call);
    int first = "count".equals(Trees.name(call)) ? 0 : 1;
    boolean hasHeads =
        arguments.size() > first
            && Objects.requireNonNull(Trees.name(call)).matches("\\p{L}.*")
            && (first == 0 || !Trees.is(arguments.get(0), "|", 2));
    Conjunction over =
        hasHeads ? conjunction(whole, arguments.subList(first, arguments.size()), false) : null;
    if (over == null || over.heads().isEmpty()) {
      throw Message.BAD_AGGREGATE
          .at(
              source.at(whole),
              "among the heads, is takes count(Heads | Guard) or name(Expression, Heads | Guard);"
                  + " other arithmetic belongs in the guard")
          .reject();
    }
    return new Conjunction.Aggregate(
        Trees.argument(whole, 0), call, first == 0 ? null : arguments.get(0), over);
  }

  /** In {@code absent(a, b | g, h)} the bar lands inside the second of three arguments. */
  private Conjunction conjunction(Syntax whole, List<Syntax> arguments, boolean allPassive) {
    Parts found = new Parts();
    List<Syntax> guard = new ArrayList<>();
    for (Syntax argument : arguments) {
      if (!guard.isEmpty()) {
        guard.addAll(Trees.conjuncts(argument));
      } else if (Trees.is(argument, "|", 2)) {
        found.add(Trees.argument(argument, 0), false, allPassive);
        guard.addAll(Trees.conjuncts(Trees.argument(argument, 1)));
      } else {
        found.add(argument, false, allPassive);
      }
    }
    return found.with(whole, guard);
  }

  /** Returns the equation in {@code X = Y} or {@code not X = Y}, unless that names a head. */
  private @Nullable Syntax equationOf(Syntax item) {
    boolean negated = Trees.is(item, "not", 1) && !declared.contains("not/1");
    Syntax equation = negated ? Trees.argument(item, 0) : item;
    if (!Trees.is(equation, "=", 2) || declared.contains("=/2")) {
      return null;
    }
    Syntax right = Trees.argument(equation, 1);
    boolean isHead =
        right instanceof Syntax.Fields
            || Trees.is(right, "#", 2)
            || (negated ? declared.contains(Trees.indicator(right)) : Trees.name(right) != null);
    return isHead && Trees.argument(equation, 0) instanceof Syntax.Variable ? null : equation;
  }

  private boolean isWalk(Syntax item) {
    return Trees.is(item, "each", 2) && !declared.contains("each/2");
  }

  private RuleSyntax.Head head(Syntax item, boolean removed, boolean forcedPassive) {
    // The mark binds tighter than not, so it can be on either side of it.
    Syntax constraint = item;
    boolean marked = false;
    boolean negated = false;
    Syntax.Variable whole = null;
    while (true) {
      if (whole == null
          && Trees.is(constraint, "=", 2)
          && !declared.contains("=/2")
          && Trees.argument(constraint, 0) instanceof Syntax.Variable variable) {
        whole = variable;
        constraint = Trees.argument(constraint, 1);
      }
      if (Trees.is(constraint, "#", 2)) {
        marked |= isPassive(constraint);
      } else if (!negated && Trees.is(constraint, "not", 1) && !declared.contains("not/1")) {
        negated = true;
      } else {
        break;
      }
      constraint = Trees.argument(constraint, 0);
    }
    if (Trees.name(constraint) == null && !(constraint instanceof Syntax.Fields)) {
      throw bad(constraint, "a head must be a constraint, which starts with a lower-case letter");
    }
    return new RuleSyntax.Head(constraint, negated, removed, marked || forcedPassive, whole);
  }

  private boolean isPassive(Syntax item) {
    if (!Trees.is(item, "#", 2)) {
      return false;
    }
    Syntax mark = Trees.argument(item, 1);
    if (mark instanceof Syntax.Variable identifier) {
      return passive.remove(identifier.name()) != null;
    }
    if (!Trees.is(mark, "passive", 0)) {
      throw Message.BAD_PRAGMA
          .at(source.at(mark), "after # comes passive, or a variable for pragma passive")
          .reject();
    }
    return true;
  }

  private void pragma(Syntax pragma) {
    if (!Trees.is(pragma, "passive", 1)
        || !(Trees.argument(pragma, 0) instanceof Syntax.Variable identifier)) {
      throw Message.BAD_PRAGMA.at(source.at(pragma), "the only pragma is passive(Id)").reject();
    }
    passive.put(identifier.name(), identifier);
  }

  private RuleSyntax checked(RuleSyntax rule) {
    List<Syntax> tests = rule.match().allParts();
    Sizes.check(
        rule.match().nested().mapToInt(part -> part.heads().size() + part.walks().size()).sum(),
        Sizes.HEADS,
        "heads",
        rule.place());
    Sizes.check(
        tests.stream().mapToLong(Sizes::symbols).sum(),
        Sizes.MATCH_SYMBOLS,
        "symbols in the heads and the guard",
        rule.place());
    Sizes.check(rule.body().size(), Sizes.BODY_GOALS, "goals in the body", rule.place());
    for (Syntax goal : rule.body()) {
      Sizes.check(Sizes.symbols(goal), Sizes.GOAL_SYMBOLS, "symbols in one goal", source.at(goal));
    }
    return rule;
  }

  private Rejection bad(Syntax where, String reason) {
    return Message.BAD_HEAD.at(source.at(where), reason).reject();
  }
}
