package org.chr4j.benchmarks.adaptive;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.chr4j.benchmarks.harness.Digest;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.plain.Leq;
import org.chr4j.benchmarks.plain.Primes;
import org.chr4j.benchmarks.plain.ShortestPath;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class AdaptiveWorkloadsTest {
  @Test
  void labelsDoNotChangeResults() {
    assertThat(new Labelled.Sieve(200).runOnce()).isEqualTo(new Primes(200).runOnce());
    assertThat(new Labelled.Cycle(12).runOnce()).isEqualTo(new Leq(12).runOnce());
    assertThat(new Labelled.Distances(50).runOnce()).isEqualTo(new ShortestPath(50).runOnce());
  }

  @Test
  void everyRoundDeletesFromAFullStore() {
    IntFunction<Round> rounds = new Deletions(1000, 7).setUp();
    for (int number = 1; number <= 3; number++) {
      Round round = rounds.apply(number);
      assertThat(round.result().get()).isEqualTo(new Rebuilding(1000).runOnce());
      round.goal().run();
      assertThat(round.result().get()).isEqualTo("930");
    }
  }

  @Test
  void routesAreThoseOfTheFinalGraph() {
    Rewiring input = Rewiring.random(40);
    List<Network.Link> links = new ArrayList<>(input.links());
    input.changes().forEach(change -> links.set(change.position(), change.link()));
    // Links lead upwards, so the routes from higher nodes are complete when they are needed.
    links.sort(Comparator.comparingInt(Network.Link::source).reversed());
    Set<Network.Route> routes = new HashSet<>();
    for (Network.Link link : links) {
      routes.add(new Network.Route(link.source(), link.target()));
      for (Network.Route onward : List.copyOf(routes)) {
        if (onward.source() == link.target()) {
          routes.add(new Network.Route(link.source(), onward.target()));
        }
      }
    }
    assertThat(new Reachability(40).runOnce()).isEqualTo(Digest.of("routes", routes.stream()));
  }

  @Test
  @Tag("external")
  void droolsAgrees() {
    assertThat(new ReachabilityOnDrools(40).runOnce()).isEqualTo(new Reachability(40).runOnce());
  }
}
