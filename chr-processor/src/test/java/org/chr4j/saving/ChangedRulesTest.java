package org.chr4j.saving;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.saving.Saved.bytes;
import static org.chr4j.saving.Saved.copy;
import static org.chr4j.saving.Saved.move;
import static org.chr4j.saving.Saved.restore;
import static org.chr4j.saving.Saved.sortedStore;
import static org.chr4j.saving.Saved.store;
import static org.chr4j.saving.Saved.tell;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.persist.RestoreException;
import org.chr4j.runtime.persist.RestoreOptions;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.saving.edited.EditedHandler;
import org.chr4j.saving.first.FirstAdaptiveHandler;
import org.chr4j.saving.first.FirstHandler;
import org.chr4j.saving.grown.GrownAdaptiveHandler;
import org.chr4j.saving.grown.GrownHandler;
import org.chr4j.saving.quiet.QuietHandler;
import org.chr4j.saving.redeclared.RedeclaredAdaptiveHandler;
import org.chr4j.saving.redeclared.RedeclaredHandler;
import org.junit.jupiter.api.Test;

/** A saved handler opens under other rules and other declarations. */
public class ChangedRulesTest {
  @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
  @Constraint("order(long id, long cents), paid(long id), late(long id), points(long id, long n)")
  @Constraint("shop/0, total(long cents), tag/1, seen/1")
  @Rule(
      """
      reward @ order(I, _) ==> points(I, 10).
      order(I, _), absent(paid(I)) ==> late(I).
      shop, T is sum(C, order(_, C)) ==> total(T).
      tag(X) ==> seen(X).
      """)
  public static final class First {}

  /**
   * Has the same rules in another order, layout and naming, and more. A saved file depends on it.
   */
  @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
  @Constraint("nag(long id), pair(long a, long b), orders(long n), number/1, thanks(long id)")
  @Constraint("order(long key, long price), paid(long id), late(long id), points(long id, long n)")
  @Constraint("shop/0, total(long cents), tag/1, seen/1")
  @Rule(
      """
      order(I, _), absent(paid(I)) ==> nag(I).
      % A comment
      look @ tag( X ) ==> seen( X ).
      shop, T is sum(C,order(_,C)) ==> total(T).
      bonus @ order(I, _)
        ==> /* another */ points(I, 10).
      order(I, _), absent(paid(I)) ==> late(I).
      order(I, _), order(J, _) ==> I < J | pair(I, J).
      shop, N is count(order(_, _)) ==> orders(N).
      tag(X) ==> integer(X) | number(X).
      points(I, _), paid(I) ==> thanks(I).
      """)
  public static final class Grown {}

  @Constraint("order(long id, long cents), paid(long id), late(long id), points(long id, long n)")
  @Constraint("shop/0, total(long cents), tag/1, seen/1")
  @Rule(
      """
      reward @ order(I, _) ==> points(I, 20).
      order(_, 13) ==> fail.
      tag(X) <=> seen(new(X)).
      late(I), paid(I) <=> true.
      """)
  public static final class Edited {}

  @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
  @Constraint("order(long id, long cents, String currency), points(long id, long n)")
  @Rule("order(I, _, _) ==> points(I, 10)")
  public static final class Redeclared {}

  /** Nothing can wake a tag here, so the plan keeps no history. */
  @Constraint("tag/1, seen/1")
  @Rule("tag(X) ==> seen(X)")
  public static final class Quiet {}

  private static final RestoreOptions RUN = RestoreOptions.standard().withNewRulesRun(true);
  private static final RestoreOptions MIGRATE =
      RestoreOptions.standard()
          .withMigration("order/2", ChangedRulesTest::inEuros)
          .withMigration("late/1", late -> List.of());

  @Test
  void byDefaultNewRulesMeetOldConstraintsOnlyAsPartners() throws IOException {
    GrownHandler grown = new GrownHandler();
    restore(grown, first("order(1, 5)"));
    assertThat(store(grown)).containsExactly("order(1,5)", "points(1,10)", "late(1)");
    tell(grown, "paid(2), order(2, 5)");
    assertThat(store(grown)).containsAtLeast("pair(1,2)", "thanks(2)");
    assertThat(grown.nagConstraints()).isEmpty();
  }

  @Test
  void anUnchangedRuleDoesNotFireAgainWhenANewOneHasItsHeadWoken() {
    QuietHandler quiet = new QuietHandler();
    tell(quiet, "tag(X)");
    GrownHandler grown = copy(quiet, new GrownHandler());
    GrownHandler again = new GrownHandler();
    tell(again, "X = 1", move(grown, again));
    assertThat(store(again)).containsExactly("tag(1)", "seen(1)", "number(1)");
  }

  @Test
  void runningAddedRulesGivesWhatARunFromScratchDoes() throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      // Payments and the shop come first and last, so that no absence or total comes and goes.
      String early = "paid(0), paid(2), " + goals(random) + ", shop";
      String late = "A = 1, paid(1), " + goals(random) + ", B = b";
      GrownHandler scratch = new GrownHandler();
      Map<String, Var> own = new HashMap<>();
      tell(scratch, early, own);
      GrownHandler upgraded = new GrownHandler();
      Map<String, Var> restored = new HashMap<>(restore(upgraded, first(early), RUN));
      assertThat(sortedStore(upgraded)).isEqualTo(sortedStore(scratch));
      tell(scratch, late, own);
      tell(upgraded, late, restored);
      scratch.removePaid(0);
      upgraded.removePaid(0);
      assertThat(sortedStore(upgraded)).isEqualTo(sortedStore(scratch));
    }
  }

  @Test
  void anEditedRuleIsNewAndWhatARemovedOneMadeStays() throws IOException {
    byte[] saved = first("order(1, 5), order(2, 5), paid(2)");
    EditedHandler left = new EditedHandler();
    restore(left, saved);
    assertThat(left.pointsConstraints()).hasSize(2);
    EditedHandler run = new EditedHandler();
    restore(run, saved, RUN);
    assertThat(store(run))
        .containsExactly(
            "order(1,5)",
            "order(2,5)",
            "points(1,10)",
            "points(2,10)",
            "points(1,20)",
            "points(2,20)",
            "late(1)");
  }

  @Test
  void aConstraintThatIsNowAlwaysRemovedNeedsTheRulesToRun() throws IOException {
    byte[] saved = first("tag(a)");
    EditedHandler edited = new EditedHandler();
    assertThat(assertThrows(RestoreException.class, () -> restore(edited, saved)))
        .hasMessageThat()
        .contains("withNewRulesRun(true)");
    restore(edited, saved, RUN);
    assertThat(store(edited)).containsExactly("seen(a)", "seen(new(a))");
  }

  @Test
  void newRulesThatFailLeaveTheHandlerEmptyAndUsable() throws IOException {
    byte[] saved = first("order(1, 5), order(2, 13)");
    EditedHandler edited = new EditedHandler();
    assertThat(assertThrows(RestoreException.class, () -> restore(edited, saved, RUN)))
        .hasMessageThat()
        .contains("fail on the saved order(2,13)");
    edited.order(1, 5);
    assertThat(store(edited)).containsExactly("order(1,5)", "points(1,20)");
  }

  @Test
  void anAdaptiveHandlerDerivesAgainFromItsAssumptions() {
    FirstAdaptiveHandler first = new FirstAdaptiveHandler();
    GrownAdaptiveHandler scratch = new GrownAdaptiveHandler();
    List<String> goals = List.of("shop", "order(1, 5)", "order(2, 6), tag(X), X = 3", "paid(1)");
    for (int label = 0; label < goals.size(); label++) {
      first.assume(label).tellTerm(first.parseTerm(goals.get(label)));
      scratch.assume(label).tellTerm(scratch.parseTerm(goals.get(label)));
    }
    GrownAdaptiveHandler grown = copy(first, new GrownAdaptiveHandler());
    assertThat(store(grown)).containsAtLeast("nag(2)", "orders(2)", "number(3)", "thanks(1)");
    for (int label = goals.size() - 1; label >= 0; label--) {
      assertThat(sortedStore(grown)).isEqualTo(sortedStore(scratch));
      grown.delete(label);
      scratch.delete(label);
    }
    assertThat(store(grown)).isEmpty();
  }

  @Test
  void aChangedDeclarationIsAnErrorThatNamesIt() throws IOException {
    byte[] saved = first("order(1, 5)");
    RedeclaredHandler handler = new RedeclaredHandler();
    assertThat(assertThrows(RestoreException.class, () -> restore(handler, saved)))
        .hasMessageThat()
        .contains("order/2 was saved as order(long, long), and is now order(long, long, String)");
    RestoreOptions half =
        RestoreOptions.standard().withMigration("order/2", ChangedRulesTest::inEuros);
    assertThat(assertThrows(RestoreException.class, () -> restore(handler, saved, half)))
        .hasMessageThat()
        .contains("late/1 is no longer declared");
    RestoreOptions wrong = MIGRATE.withMigration("late/1", List::of);
    assertThat(assertThrows(RestoreException.class, () -> restore(handler, saved, wrong)))
        .hasMessageThat()
        .contains("late(1), which is no constraint");
    restore(handler, saved, MIGRATE);
    assertThat(store(handler)).containsExactly("order(1,5,\"EUR\")", "points(1,10)").inOrder();
  }

  @Test
  void aMigratedAssumptionKeepsItsLabel() throws IOException {
    FirstAdaptiveHandler first = new FirstAdaptiveHandler();
    first.assume(4).order(1, 5);
    first.insertOrder(2, 6);
    RedeclaredAdaptiveHandler handler = new RedeclaredAdaptiveHandler();
    restore(handler, bytes(first), MIGRATE);
    handler.delete(4);
    assertThat(store(handler)).containsExactly("order(2,6,\"EUR\")", "points(2,10)");
    assertThat(handler.removeOrder(2, 6, "EUR")).isTrue();
  }

  private static List<Term> inEuros(Term order) {
    Compound old = order.asCompound();
    return List.of(Compound.of("order", old.arg(0), old.arg(1), Terms.of("EUR")));
  }

  private static String goals(Random random) {
    List<String> tags = List.of("tag(A)", "tag(B)", "tag(7)");
    return String.join(
        ", ",
        Stream.generate(
                () ->
                    random.nextBoolean()
                        ? tags.get(random.nextInt(tags.size()))
                        : "order(%d, %d)".formatted(random.nextInt(4), random.nextInt(2)))
            .limit(1 + random.nextInt(8))
            .toList());
  }

  private static byte[] first(String goal) throws IOException {
    FirstHandler first = new FirstHandler();
    tell(first, goal);
    return bytes(first);
  }
}
