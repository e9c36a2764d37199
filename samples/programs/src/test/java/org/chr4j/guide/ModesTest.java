package org.chr4j.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.chr4j.guide.agenda.AgendaSatHandler;
import org.chr4j.guide.roads.RoadsAdaptiveHandler;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.Formula;
import org.junit.jupiter.api.Test;

/** The tutorial's steps in adaptive and SAT mode. */
class ModesTest {
  @Test
  void aRouteGoesWithItsRoad() {
    var map = new RoadsAdaptiveHandler();
    map.insertRoad("Ulm", "Bonn", 450);
    map.insertRoad("Ulm", "Mainz", 270);
    map.insertRoad("Mainz", "Bonn", 160);
    assertEquals(430, map.distance("Ulm", "Bonn").get(0).km());

    map.removeRoad("Mainz", "Bonn", 160);
    assertEquals(450, map.distance("Ulm", "Bonn").get(0).km());
  }

  @Test
  void theSolverChoosesAnOrder() {
    var day = new AgendaSatHandler();
    day.add(day.before("talk", "lunch"));
    day.add(day.before("lunch", "walk"));
    day.add(day.before("walk", "talk").or(day.before("walk", "dinner")));
    assertEquals(Status.UNKNOWN, day.solve());
    assertTrue(day.currentModel().isTrue(day.before("talk", "dinner")));

    Formula wish = day.before("dinner", "lunch");
    assertEquals(Status.UNSAT, day.solve(wish));
    assertEquals(List.of(wish), day.unsatCore());
  }
}
