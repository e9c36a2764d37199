package org.chr4j.saving;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.saving.Saved.sortedStore;
import static org.chr4j.saving.Saved.store;
import static org.chr4j.saving.Saved.tell;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.persist.Persistence;
import org.chr4j.runtime.term.Var;
import org.chr4j.saving.desk.DeskHandler;
import org.chr4j.saving.grown.GrownHandler;
import org.chr4j.saving.ledger.LedgerAdaptiveHandler;
import org.chr4j.saving.ledger.LedgerHandler;
import org.chr4j.saving.links.LinksAdaptiveHandler;
import org.chr4j.saving.shelf.ShelfHandler;
import org.junit.jupiter.api.Test;

/**
 * Opens files in version 1 of the format. They stand for users' files, so they must never be
 * regenerated: if a test fails, mend the reader.
 */
class FixturesTest {
  private final Map<String, Var> named = new HashMap<>();

  @Test
  void plainHistoriesAbsencesAndTotals() throws IOException {
    LedgerHandler live = Archive.plainLedger(named);
    LedgerHandler opened = new LedgerHandler();
    Map<String, Var> variables = open(opened, "ledger-plain");
    assertThat(store(opened)).isEqualTo(store(live));
    tell(live, "A = a, B = b, order(3, 1)", named);
    tell(opened, "A = a, B = b, order(3, 1)", variables);
    live.removePaid(2);
    opened.removePaid(2);
    assertThat(sortedStore(opened)).isEqualTo(sortedStore(live));
    assertThat(store(opened)).containsAtLeast("total(351)", "late(2)", "line(a)", "pair(a,b)");
  }

  @Test
  void adaptiveAbsencesAndTotals() throws IOException {
    LedgerAdaptiveHandler live = Archive.adaptiveLedger(named);
    LedgerAdaptiveHandler opened = new LedgerAdaptiveHandler();
    open(opened, "ledger-adaptive");
    for (int label = 1; label <= 3; label++) {
      assertThat(sortedStore(opened)).isEqualTo(sortedStore(live));
      live.delete(label);
      opened.delete(label);
    }
    assertThat(opened.removeOrder(1, 250)).isTrue();
    assertThat(store(opened)).contains("total(0)");
  }

  @Test
  void anInconsistentDerivation() throws IOException {
    LinksAdaptiveHandler live = Archive.links(named);
    LinksAdaptiveHandler opened = new LinksAdaptiveHandler();
    open(opened, "links-adaptive");
    assertThat(opened.explanation()).containsAtLeast(2, 7);
    for (int label : new int[] {7, 1, 6, 5, 3}) {
      live.delete(label);
      opened.delete(label);
      assertThat(sortedStore(opened)).isEqualTo(sortedStore(live));
    }
    assertThat(store(opened)).containsAtLeast("low(5)", "path(2,3)");
  }

  @Test
  void usedHandlersAndClauses() throws IOException {
    DeskHandler opened = new DeskHandler();
    Map<String, Var> variables = open(opened, "desk-plain");
    tell(opened, "report, wait(B, A), tie(D, C)", variables);
    assertThat(store(opened)).containsAtLeast("log([home,rome,oslo],oslo)", "met(B,A)", "met(C,D)");
    assertThrows(FailureException.class, () -> tell(opened, "A = E", variables));
  }

  @Test
  void firingsThatHaveNoRecord() throws IOException {
    GrownHandler opened = new GrownHandler();
    tell(opened, "X = 1", open(opened, "grown-plain"));
    assertThat(store(opened)).containsExactly("tag(1)", "seen(1)", "number(1)");
  }

  @Test
  void standardValues() throws IOException {
    ShelfHandler opened = new ShelfHandler();
    open(opened, "shelf-plain");
    assertThat(opened.holdsConstraints().get(0).holder().values())
        .isEqualTo(ValuesTest.standardValues());
    assertThat(opened.holdsConstraints().get(1).holder().toString())
        .isEqualTo(new ValuesTest.Holder(ValuesTest.queuesAndOptionals()).toString());
    assertThat(opened.wideConstraints().get(0).value()).isEqualTo(Float.valueOf(2));
    assertThat(opened.wideConstraints().get(0).number()).isNull();
  }

  private static Map<String, Var> open(ChrHandler handler, String name) throws IOException {
    try (InputStream stream = FixturesTest.class.getResourceAsStream(name + ".chr4")) {
      return Persistence.restore(handler, stream);
    }
  }
}
