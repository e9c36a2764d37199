package org.chr4j.processor.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.runtime.syntax.Syntax;

/** Takes one clause apart into name, heads, guard, body and pragmas. */
final class RuleParser {
  private final Source source;
  private final Set<String> declared;
  private final List<RuleSyntax.Head> heads = new ArrayList<>();
  private final List<Syntax> walks = new ArrayList<>();
  private final List<RuleSyntax.Absence> absences = new ArrayList<>();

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
      boolean prolog =
          Trees.is(rule, ":-", 2)
              || Trees.is(rule, "-->", 2)
              || (source.isFile() && rule == clause);
      if (Trees.is(rule, "->", 2) || (Trees.is(rule, "=>", 2) && !source.isFile())) {
        throw Message.NOT_A_RULE
            .at(source.at(clause))
            .and("<=> removes the heads, ==> keeps them, and >= compares")
            .reject();
      }
      throw (prolog ? Message.PROLOG_CLAUSE : Message.NOT_A_RULE).at(source.at(clause)).reject();
    }
    leftSide(Trees.argument(rule, 0), propagates);
    Syntax right = Trees.argument(rule, 1);
    boolean guarded = Trees.is(right, "|", 2);
    return checked(
        new RuleSyntax(
            source.at(clause),
            name,
            List.copyOf(heads),
            List.copyOf(walks),
            List.copyOf(absences),
            guarded ? Trees.conjuncts(Trees.argument(right, 0)) : List.of(),
            Trees.conjuncts(guarded ? Trees.argument(right, 1) : right)));
  }

  private void leftSide(Syntax left, boolean propagates) {
    List<Syntax> parts = Trees.operands(left, "\\\\");
    Syntax positive = parts.get(0);
    if (!Trees.is(positive, "\\", 2)) {
      addHeads(positive, !propagates);
    } else if (propagates) {
      throw bad(positive, "a propagation rule removes nothing; use <=> with \\");
    } else {
      addHeads(Trees.argument(positive, 0), false);
      addHeads(Trees.argument(positive, 1), true);
    }
    for (Syntax part : parts.subList(1, parts.size())) {
      addAbsence(part, List.of(part), false);
    }
    if (heads.isEmpty() || (!propagates && heads.stream().noneMatch(RuleSyntax.Head::removed))) {
      throw bad(left, "a rule needs a head that is present" + (propagates ? "" : " and removed"));
    }
    for (Syntax identifier : passive.values()) {
      throw Message.BAD_PRAGMA
          .at(source.at(identifier), "no head is marked # " + source.textOf(identifier))
          .reject();
    }
  }

  private void addHeads(Syntax conjunction, boolean removed) {
    for (Syntax item : Trees.conjuncts(conjunction)) {
      Syntax bare = Trees.is(item, "#", 2) ? Trees.argument(item, 0) : item;
      if ("absent".equals(Trees.name(bare))
          && !Trees.arguments(bare).isEmpty()
          && !declared.contains(Trees.indicator(bare))) {
        addAbsence(bare, Trees.arguments(bare), isPassive(item));
      } else if (isWalk(item)) {
        walks.add(item);
      } else {
        heads.add(head(item, removed, false));
      }
    }
  }

  private boolean isWalk(Syntax item) {
    return Trees.is(item, "each", 2) && !declared.contains("each/2");
  }

  /** In {@code absent(a, b | g, h)} the bar lands inside the second of three arguments. */
  private void addAbsence(Syntax whole, List<Syntax> arguments, boolean allPassive) {
    List<Syntax> constraints = new ArrayList<>();
    List<Syntax> guard = new ArrayList<>();
    for (Syntax argument : arguments) {
      if (!guard.isEmpty()) {
        guard.addAll(Trees.conjuncts(argument));
      } else if (Trees.is(argument, "|", 2)) {
        constraints.addAll(Trees.conjuncts(Trees.argument(argument, 0)));
        guard.addAll(Trees.conjuncts(Trees.argument(argument, 1)));
      } else {
        constraints.addAll(Trees.conjuncts(argument));
      }
    }
    if (constraints.stream().allMatch(this::isWalk)) {
      throw bad(
          whole, "absent needs a constraint; to search a list alone, use memberchk in the guard");
    }
    absences.add(
        new RuleSyntax.Absence(
            whole,
            constraints.stream()
                .filter(item -> !isWalk(item))
                .map(item -> head(item, false, allPassive))
                .toList(),
            constraints.stream().filter(this::isWalk).toList(),
            List.copyOf(guard)));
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
    List<RuleSyntax.Head> all = new ArrayList<>(heads);
    List<Syntax> tests = new ArrayList<>(rule.guard());
    for (RuleSyntax.Absence absence : absences) {
      all.addAll(absence.heads());
      tests.addAll(absence.walks());
      tests.addAll(absence.guard());
    }
    tests.addAll(walks);
    all.forEach(head -> tests.add(head.constraint()));
    Sizes.check(all.size() + walks.size(), Sizes.HEADS, "heads", rule.place());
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
