package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.processor.parse.Sizes;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.syntax.Syntax;

/**
 * Writes out the ways in which a rule can match in SAT mode that need no atom for each head: an
 * equation that holds of the terms as they are, and two heads that one atom fills.
 */
record SatVariants(Checker checker) {
  private static final int MOST_VARIANTS = 256;

  /** Returns the rules that stand for one, the one that is most like it first. */
  List<RuleSyntax> of(RuleSyntax written) {
    if (!written.hasEquation() && !checker.options().sharedHeads()) {
      return List.of(written);
    }
    List<RuleSyntax> variants = new ArrayList<>();
    vary(new Shorthands(checker, written).expand(), 0, variants);
    return variants;
  }

  /** Adds the variants that leave the heads before a position as they are. */
  private void vary(RuleSyntax rule, int position, List<RuleSyntax> variants) {
    if (position == rule.heads().size()) {
      variants.add(rule);
      Sizes.check(variants.size(), MOST_VARIANTS, "ways in which to fill the heads", rule.place());
      return;
    }
    RuleSyntax.Head head = rule.heads().get(position);
    List<RuleSyntax.Head> others = new ArrayList<>(rule.heads());
    others.remove(position);
    boolean isTest = head.isEquation() && givesNoVariable(head, others);
    if (!isTest || head.negated()) {
      vary(rule, position + 1, variants);
    }
    if (isTest) {
      List<Syntax> sides = Trees.arguments(head.constraint());
      Syntax test =
          Trees.apply(head.negated() ? "\\=" : "==", head.constraint(), sides.get(0), sides.get(1));
      vary(rule.with(others, List.of(test)), position, variants);
    }
    for (int i = 0; checker.options().sharedHeads() && i < position; i++) {
      if (areAlike(others.get(i), head)) {
        vary(merge(rule, others, i, head), position, variants);
      }
    }
  }

  private static boolean givesNoVariable(RuleSyntax.Head equation, List<RuleSyntax.Head> others) {
    Set<String> known =
        others.stream()
            .flatMap(other -> Trees.variables(other.constraint()).stream())
            .map(Syntax.Variable::name)
            .filter(name -> !name.equals("_"))
            .collect(Collectors.toSet());
    return !others.isEmpty()
        && Trees.variables(equation.constraint()).stream()
            .allMatch(use -> known.contains(use.name()));
  }

  /**
   * A kept head never shares with a removed one, or every rule against duplicates would empty the
   * store.
   */
  private static boolean areAlike(RuleSyntax.Head a, RuleSyntax.Head b) {
    return !Trees.indicator(a.constraint()).isEmpty()
        && Trees.indicator(a.constraint()).equals(Trees.indicator(b.constraint()))
        && a.negated() == b.negated()
        && a.removed() == b.removed();
  }

  /**
   * The head that stays gets a variable for each argument, against which both patterns are matched.
   */
  private static RuleSyntax merge(
      RuleSyntax rule, List<RuleSyntax.Head> heads, int kept, RuleSyntax.Head dropped) {
    RuleSyntax.Head head = heads.get(kept);
    List<Syntax> arguments = new ArrayList<>();
    List<Syntax> tests = new ArrayList<>();
    for (Syntax own : Trees.arguments(head.constraint())) {
      boolean isNamed = own instanceof Syntax.Variable variable && !variable.name().equals("_");
      Syntax argument =
          isNamed ? own : new Syntax.Variable("_$" + own.start(), own.start(), own.end());
      Syntax other = Trees.argument(dropped.constraint(), arguments.size());
      for (Syntax pattern : isNamed ? List.of(other) : List.of(own, other)) {
        tests.add(Trees.apply("=", pattern, argument, pattern));
      }
      arguments.add(argument);
    }
    Syntax.Variable whole = head.whole() == null ? dropped.whole() : head.whole();
    if (whole != null && dropped.whole() != null) {
      tests.add(Trees.apply("=", whole, whole, dropped.whole()));
    }
    List<RuleSyntax.Head> merged = new ArrayList<>(heads);
    merged.set(
        kept,
        new RuleSyntax.Head(
            Trees.withChildren(head.constraint(), arguments),
            head.negated(),
            head.removed(),
            head.passive() && dropped.passive(),
            whole));
    return rule.with(merged, tests);
  }
}
