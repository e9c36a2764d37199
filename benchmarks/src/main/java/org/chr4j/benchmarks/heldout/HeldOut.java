package org.chr4j.benchmarks.heldout;

import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.heldout.cardfraud.CardFraudHandler;
import org.chr4j.benchmarks.heldout.derivatives.DerivativesHandler;
import org.chr4j.benchmarks.heldout.earley.EarleyHandler;
import org.chr4j.benchmarks.heldout.knapsack.KnapsackHandler;
import org.chr4j.benchmarks.heldout.petrinet.PetriNetHandler;
import org.chr4j.benchmarks.heldout.spanningtree.SpanningTreeHandler;
import org.chr4j.benchmarks.heldout.spreadsheet.SpreadsheetHandler;
import org.chr4j.benchmarks.heldout.typeinference.TypeInferenceHandler;
import org.chr4j.benchmarks.untuned.Program;

/** Programs that are timed, and never profiled or tuned on. */
@SuppressWarnings("ImmutableEnumChecker") // The method references hold no state.
enum HeldOut implements Program {
  EARLEY(new Rules<>(EarleyHandler::new, EarleyHandler::run), new Goal(160, 9610560, 10)),
  SPANNING_TREE(
      new Rules<>(SpanningTreeHandler::new, SpanningTreeHandler::run), new Goal(70, 368742754, 8)),
  PETRI_NET(new Rules<>(PetriNetHandler::new, PetriNetHandler::run), new Goal(24000, 24480, 120)),
  CARD_FRAUD(
      new Rules<>(CardFraudHandler::new, CardFraudHandler::run), new Goal(6000, 5305591, 600)),
  KNAPSACK(new Rules<>(KnapsackHandler::new, KnapsackHandler::run), new Goal(70, 1526958, 12)),
  DERIVATIVES(
      new Rules<>(DerivativesHandler::new, DerivativesHandler::run), new Goal(700, 22388035, 5)),
  SPREADSHEET(
      new Rules<>(SpreadsheetHandler::new, SpreadsheetHandler::run), new Goal(900, 141581, 20)),
  TYPE_INFERENCE(
      new Rules<>(TypeInferenceHandler::new, TypeInferenceHandler::run),
      new Goal(3000, 4651757, 30));

  @RuleFile("earley.chr")
  static final class Earley {}

  @RuleFile("spanning_tree.chr")
  static final class SpanningTree {}

  @RuleFile("petri_net.chr")
  static final class PetriNet {}

  @RuleFile("card_fraud.chr")
  static final class CardFraud {}

  @RuleFile("knapsack.chr")
  static final class Knapsack {}

  @RuleFile("derivatives.chr")
  static final class Derivatives {}

  @RuleFile("spreadsheet.chr")
  static final class Spreadsheet {}

  @RuleFile("type_inference.chr")
  static final class TypeInference {}

  private final Rules<?> rules;
  private final Goal goal;

  HeldOut(Rules<?> rules, Goal goal) {
    this.rules = rules;
    this.goal = goal;
  }

  @Override
  public Rules<?> rules() {
    return rules;
  }

  @Override
  public Goal goal() {
    return goal;
  }
}
