package org.chr4j.benchmarks.untuned;

import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.untuned.binomial.BinomialHandler;
import org.chr4j.benchmarks.untuned.buildorder.BuildOrderHandler;
import org.chr4j.benchmarks.untuned.cliques.CliquesHandler;
import org.chr4j.benchmarks.untuned.editdistance.EditDistanceHandler;
import org.chr4j.benchmarks.untuned.life.LifeHandler;
import org.chr4j.benchmarks.untuned.orderbook.OrderBookHandler;
import org.chr4j.benchmarks.untuned.pushdown.PushdownHandler;
import org.chr4j.benchmarks.untuned.schedule.ScheduleHandler;

/** The programs on which JCHR and CCHR were timed too. */
@SuppressWarnings("ImmutableEnumChecker") // The method references hold no state.
enum Untuned implements Program {
  PUSHDOWN(new Rules<>(PushdownHandler::new, PushdownHandler::run), new Goal(56, 925793, 8), 1072),
  BINOMIAL(
      new Rules<>(BinomialHandler::new, BinomialHandler::run), new Goal(12000, 567163389, 40), 15),
  CLIQUES(new Rules<>(CliquesHandler::new, CliquesHandler::run), new Goal(2000, 1371460, 500), 56),
  LIFE(new Rules<>(LifeHandler::new, LifeHandler::run), new Goal(25, 791019, 2), 37),
  EDIT_DISTANCE(
      new Rules<>(EditDistanceHandler::new, EditDistanceHandler::run),
      new Goal(80, 1499190, 10),
      282),
  SCHEDULE(new Rules<>(ScheduleHandler::new, ScheduleHandler::run), new Goal(560, 6062934, 30), 20),
  ORDER_BOOK(
      new Rules<>(OrderBookHandler::new, OrderBookHandler::run), new Goal(9000, 67953366, 300), 22),
  BUILD_ORDER(
      new Rules<>(BuildOrderHandler::new, BuildOrderHandler::run),
      new Goal(8000, 64566803, 400),
      5.6);

  @RuleFile("pushdown.chr")
  static final class Pushdown {}

  // Bound by allocation: a variable for each call, a node for each result, and the first touch of
  // each page as the default heap grows.
  @RuleFile("binomial.chr")
  static final class Binomial {}

  @RuleFile("cliques.chr")
  static final class Cliques {}

  @RuleFile("life.chr")
  static final class Life {}

  @RuleFile("edit_distance.chr")
  static final class EditDistance {}

  @RuleFile("schedule.chr")
  static final class Schedule {}

  @RuleFile("order_book.chr")
  static final class OrderBook {}

  @RuleFile("build_order.chr")
  static final class BuildOrder {}

  private final Rules<?> rules;
  private final Goal goal;
  private final double level;

  Untuned(Rules<?> rules, Goal goal, double level) {
    this.rules = rules;
    this.goal = goal;
    this.level = level;
  }

  @Override
  public Rules<?> rules() {
    return rules;
  }

  @Override
  public Goal goal() {
    return goal;
  }

  /** Returns the recorded speed-up over SWI-Prolog of the faster of JCHR and CCHR. */
  double level() {
    return level;
  }
}
