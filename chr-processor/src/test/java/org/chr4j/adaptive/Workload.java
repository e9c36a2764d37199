package org.chr4j.adaptive;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.chr4j.adaptive.deep.DeepAdaptiveHandler;
import org.chr4j.adaptive.deep.DeepHandler;
import org.chr4j.adaptive.numbers.NumbersAdaptiveHandler;
import org.chr4j.adaptive.numbers.NumbersHandler;
import org.chr4j.adaptive.order.OrderAdaptiveHandler;
import org.chr4j.adaptive.order.OrderHandler;
import org.chr4j.adaptive.pairs.PairsAdaptiveHandler;
import org.chr4j.adaptive.pairs.PairsHandler;
import org.chr4j.adaptive.reach.ReachAdaptiveHandler;
import org.chr4j.adaptive.reach.ReachHandler;
import org.chr4j.adaptive.reads.ReadsAdaptiveHandler;
import org.chr4j.adaptive.reads.ReadsHandler;
import org.chr4j.adaptive.relax.RelaxAdaptiveHandler;
import org.chr4j.adaptive.relax.RelaxHandler;
import org.chr4j.adaptive.shapes.ShapesAdaptiveHandler;
import org.chr4j.adaptive.shapes.ShapesHandler;
import org.chr4j.adaptive.sieve.SieveAdaptiveHandler;
import org.chr4j.adaptive.sieve.SieveHandler;
import org.chr4j.adaptive.sums.SumsAdaptiveHandler;
import org.chr4j.adaptive.sums.SumsHandler;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.search.PlainHandler;

/**
 * A confluent program with patterns for its goals. In a pattern, {@code $} stands for a random
 * variable, {@code #} for a small number, {@code ^} for a larger one and {@code ?} for any term.
 */
enum Workload {
  ORDER(
      OrderHandler::new,
      OrderAdaptiveHandler::new,
      "leq($,$) leq($,$) leq($,$) leq($,$) leq(?,?) lt($,$) $=$ $=?"),
  EQUATIONS(
      OrderHandler::new,
      OrderAdaptiveHandler::new,
      "$=$ $=f($) $=g($,$) $=? g($,$)=g(?,?) f(f($))=f($) lt($,$) leq(f($),f($))"),
  REACH(
      ReachHandler::new,
      ReachAdaptiveHandler::new,
      "edge(#,#) edge(#,#) edge(#,#) edge(#,#) edge(#,#) path(#,#) forbid(#,#)"),
  SUMS(
      SumsHandler::new,
      SumsAdaptiveHandler::new,
      "sum($,#) sum($,#) sum(?,^) sum(f($),#) cap($,^) $=$ $=?"),
  SIEVE(SieveHandler::new, SieveAdaptiveHandler::new, "prime(^) prime(^) prime(^) upto(^)"),
  PAIRS(
      PairsHandler::new,
      PairsAdaptiveHandler::new,
      "a($) b($) a(?) b(?) b(g($,$)) eat($) ban($) $=$ $=f($) $=?"),
  SHAPES(
      ShapesHandler::new,
      ShapesAdaptiveHandler::new,
      "pair($) item(?) owner($) owns($,?) apart($,?) $=$ $=g($,$) $=?"),
  READS(
      ReadsHandler::new,
      ReadsAdaptiveHandler::new,
      "mirror($,$) size($,$) first($,$) copy($) grade($,$) relay($,$) own($,$) closed(?) below($,$)"
          + " $=# $=# $=$ $=$ $=?"),
  NUMBERS(
      NumbersHandler::new,
      NumbersAdaptiveHandler::new,
      "road(#,#,#) road(#,#,^) road(#,#,#) route(#,#,^) gcd(^) step(#) step(#) order(#,^)"),
  RELAX(
      RelaxHandler::new,
      RelaxAdaptiveHandler::new,
      "fan(#,#) fan(#,^) edge(#,#,^) dist(#,^) dist(#,^) dist(#,#) least(#,^) width(#,#,^) width(#,#,^)"),
  DEEP(
      DeepHandler::new,
      DeepAdaptiveHandler::new,
      "dive(200,$,?) dive(#,$,$) watch($) watch($) $=a $=b $=$");

  static final List<String> VARIABLES = List.of("A", "B", "C", "D", "E");

  private static final List<String> TERMS =
      List.of("$", "$", "$", "a", "b", "#", "f($)", "f(?)", "g($,?)");

  final Supplier<PlainHandler> plain;
  final Supplier<AdaptiveHandler> adaptive;
  private final List<String> patterns;

  Workload(Supplier<PlainHandler> plain, Supplier<AdaptiveHandler> adaptive, String patterns) {
    this.plain = plain;
    this.adaptive = adaptive;
    this.patterns = List.of(patterns.split(" "));
  }

  String randomGoal(Random random) {
    return fill(pick(patterns, random), random);
  }

  private static String fill(String pattern, Random random) {
    StringBuilder text = new StringBuilder();
    for (char c : pattern.toCharArray()) {
      switch (c) {
        case '$' -> text.append(pick(VARIABLES, random));
        case '#' -> text.append(random.nextInt(5));
        case '^' -> text.append(2 + random.nextInt(24));
        case '?' -> text.append(fill(pick(TERMS, random), random));
        default -> text.append(c);
      }
    }
    return text.toString();
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
