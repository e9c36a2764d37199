package org.chr4j.processor.reasoning.confluence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.reasoning.theory.Budget;
import org.chr4j.processor.reasoning.theory.Shapes;
import org.chr4j.processor.reasoning.theory.StatePrinter;
import org.chr4j.processor.reasoning.theory.SymbolicValues;
import org.chr4j.processor.reasoning.theory.TermProgram;
import org.chr4j.processor.reasoning.theory.TermRule;
import org.chr4j.processor.reasoning.theory.Undecidable;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Runs the critical-pair test on a program, after Abdennadher, and after Duck, Stuckey and
 * Sulzmann, <cite>Observable Confluence for Constraint Handling Rules</cite>.
 *
 * <p>Confluence is shown symbolically, by {@link Joiner}, and refuted concretely, by {@link
 * Refuter}. What neither manages is undecided.
 */
public final class ConfluenceCheck {
  private static final int MAX_REASONS = 5;

  /** The whole check may spend this many times the bound of one pair, and a fixed allowance. */
  private static final int PAIRS_AT_THE_BOUND = 3;

  private static final int ALLOWANCE = 30_000;

  private record Reason(String text, Place place) {}

  private final Setting setting;
  private final Budget total;
  private final List<Reason> reasons = new ArrayList<>();
  private int excluded;

  private ConfluenceCheck(Setting setting) {
    this.setting = setting;
    total = new Budget(ALLOWANCE + (long) PAIRS_AT_THE_BOUND * setting.maxSteps());
  }

  /**
   * Tests checked rules.
   *
   * @param observable whether only states that a goal can reach count
   * @param maxSteps the most firings to spend on one critical pair
   * @throws org.chr4j.processor.diagnostic.Rejection if an invariant is beyond the theory
   */
  public static Verdict run(
      RuleSet program, List<Rule> invariants, boolean observable, int maxSteps) {
    return new ConfluenceCheck(
            Setting.of(new TermProgram(program), invariants, observable, Math.max(0, maxSteps)))
        .verdict();
  }

  private Verdict verdict() {
    for (TermRule rule : setting.program().rules()) {
      String obstacle = rule.obstacle();
      if (obstacle != null) {
        reasons.add(new Reason(obstacle, rule.place()));
      }
    }
    List<CriticalPair> pairs = criticalPairs();
    Histories histories =
        new Histories(
            setting.program(), setting.rules(), setting.observable(), new Budget(ALLOWANCE));
    for (CriticalPair pair : pairs) {
      if (total.isSpent()) {
        reasons.add(
            new Reason(
                "the step bound for the whole check was reached before all "
                    + pairs.size()
                    + " critical pairs were tested",
                pair.other().place()));
        break;
      }
      CounterExample found = test(pair, histories);
      if (found != null) {
        return new Verdict(
            Verdict.Kind.COUNTER_EXAMPLE,
            found.text(setting.program().operators()),
            pair.other().place());
      }
    }
    if (!setting.invariants().rules().isEmpty()) {
      checkPreservation();
    }
    return reasons.isEmpty() ? confluent(pairs.size()) : undecided();
  }

  /** Returns the pairs with the smallest states first, so that a counter-example is small. */
  private List<CriticalPair> criticalPairs() {
    List<CriticalPair> pairs = new ArrayList<>();
    List<TermRule> rules =
        setting.rules().stream().sorted(Comparator.comparingInt(TermRule::index)).toList();
    Budget budget = new Budget(ALLOWANCE + (long) setting.maxSteps());
    for (int i = 0; i < rules.size(); i++) {
      for (int j = i; j < rules.size() && !budget.isSpent(); j++) {
        try {
          Overlaps.criticalPairs(rules.get(i), rules.get(j), budget, pairs::add);
        } catch (Undecidable | EvaluationException stop) {
          String names =
              i == j
                  ? "rule " + rules.get(i).name() + " with itself"
                  : "rules " + rules.get(i).name() + " and " + rules.get(j).name();
          reasons.add(
              new Reason(
                  "the overlaps of " + names + " cannot all be listed: " + stop.getMessage(),
                  rules.get(j).place()));
        }
      }
    }
    pairs.sort(Comparator.comparingInt(CriticalPair::size));
    return pairs;
  }

  private @Nullable CounterExample test(CriticalPair pair, Histories histories) {
    Budget budget = new Budget(setting.maxSteps());
    CriticalPair stuck = pair;
    String reason;
    try {
      if (setting.invariants().narrow(pair.situation(), budget).isEmpty()) {
        excluded++;
        return null;
      }
      CriticalPair unjoined = new Joiner(setting, histories, budget).unjoinedCase(pair);
      if (unjoined == null) {
        return null;
      }
      stuck = unjoined;
      reason = whyStuck(stuck, histories);
    } catch (Undecidable stop) {
      reason = stop.reason();
    } catch (EvaluationException error) {
      reason = "a derivation raises an error: " + error.getMessage();
    } finally {
      total.absorb(budget);
    }
    Refuter refuter = new Refuter(setting, total);
    CounterExample found = refuter.refute(stuck);
    if (found == null && !stuck.equals(pair)) {
      found = refuter.refute(pair);
    }
    reasons.add(
        new Reason(
            pair.rules() + " compete in " + describe(pair.situation()) + ": " + reason,
            pair.other().place()));
    return found;
  }

  private String whyStuck(CriticalPair pair, Histories histories) {
    Situation situation = pair.situation();
    Stream<Term> operands = situation.facts().stream().flatMap(fact -> Shapes.args(fact).stream());
    String reason = "no common result was found";
    if (situation.constraints().stream().anyMatch(histories::isRemembered)) {
      reason = "the result may depend on which propagations have fired";
    } else if (Stream.concat(operands, situation.carried().stream())
        .anyMatch(SymbolicValues::involvesArithmetic)) {
      reason = "the arithmetic is beyond reach";
    }
    return reason + ", but no goal that was tried has two results";
  }

  private String describe(Situation situation) {
    StatePrinter printer =
        new StatePrinter(setting.program().operators(), situation.state().globals());
    return printer.print(situation.constraints())
        + (situation.facts().isEmpty() ? "" : " where " + printer.print(situation.facts()));
  }

  private void checkPreservation() {
    Budget budget = new Budget(ALLOWANCE + (long) setting.maxSteps());
    int position = 0;
    for (TermRule rule : setting.rules()) {
      try {
        new Preservation(setting.program(), setting.invariants(), budget).require(rule);
      } catch (Undecidable | EvaluationException stop) {
        reasons.add(
            position++,
            new Reason(
                "could not show that rule "
                    + rule.name()
                    + " preserves the invariants: "
                    + stop.getMessage(),
                rule.place()));
      }
    }
  }

  private Verdict confluent(int pairs) {
    String text =
        (setting.observable() ? "observably confluent" : "confluent")
            + ", assuming that the rules terminate without an error: ";
    int joined = pairs - excluded;
    if (joined == 0) {
      text += excluded == 0 ? "no two firings compete" : "no critical pair is left";
    } else {
      text += joined == 1 ? "1 critical pair joins" : joined + " critical pairs join";
    }
    if (!setting.invariants().rules().isEmpty()) {
      text +=
          "; the invariants exclude "
              + excluded
              + ", every rule preserves them, and goals must satisfy them";
    }
    return new Verdict(Verdict.Kind.CONFLUENT, text, null);
  }

  private Verdict undecided() {
    List<String> lines = reasons.stream().map(Reason::text).distinct().toList();
    String text =
        lines.stream()
            .limit(MAX_REASONS)
            .collect(
                Collectors.joining(
                    "\n  ", "confluence is undecided:" + (lines.size() == 1 ? " " : "\n  "), ""));
    String more =
        lines.size() > MAX_REASONS ? "\n  and " + (lines.size() - MAX_REASONS) + " more" : "";
    return new Verdict(Verdict.Kind.UNDECIDED, text + more, reasons.get(0).place());
  }
}
