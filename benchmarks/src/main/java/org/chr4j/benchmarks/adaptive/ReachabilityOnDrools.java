package org.chr4j.benchmarks.adaptive;

import java.util.function.IntFunction;
import org.chr4j.benchmarks.drools.Drools;
import org.chr4j.benchmarks.harness.Digest;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;

/** {@link Reachability} by logical insertion, firing once for each change. */
record ReachabilityOnDrools(int nodes) implements Workload {
  @Override
  public IntFunction<Round> setUp() {
    var drools = new Drools(Network.class, "network.drl");
    Rewiring input = Rewiring.random(nodes);
    return number -> {
      KieSession session = drools.nextSession();
      FactHandle[] links = input.links().stream().map(session::insert).toArray(FactHandle[]::new);
      session.fireAllRules();
      Runnable goal =
          () -> {
            for (Rewiring.Change change : input.changes()) {
              session.delete(links[change.position()]);
              links[change.position()] = session.insert(change.link());
              session.fireAllRules();
            }
          };
      return new Round(
          goal, () -> Digest.of("routes", Drools.facts(session, Network.Route.class).stream()));
    };
  }
}
