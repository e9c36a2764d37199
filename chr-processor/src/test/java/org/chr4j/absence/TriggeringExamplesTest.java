package org.chr4j.absence;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.search.Goals.stored;
import static org.chr4j.search.Goals.tell;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.chr4j.absence.bank.BankHandler;
import org.chr4j.absence.births.BirthsHandler;
import org.chr4j.absence.firstterm.FirstTermHandler;
import org.chr4j.absence.minimum.MinimumHandler;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** Examples 11 to 15 and figure 3 of "Extending CHR with Negation as Absence". */
public class TriggeringExamplesTest {
  @Constraint("c(long value)")
  @Constraint("min(long value)")
  @Constraint("rm(long value)")
  @Rule("r1 @ min(X) \\\\ c(X) <=> fired(\"r1\", X)")
  @Rule("r2 @ c(X) \\\\ c(Y) | Y < X ==> fired(\"r2\", X), min(X)")
  @Rule("r3 @ min(X) \\ min(Y) <=> X =< Y | fired(\"r3\", Y)")
  @Rule("remove @ rm(X), c(X) <=> true")
  public static class Minimum {
    final List<String> firings = new ArrayList<>();

    public void fired(String rule, long value) {
      firings.add(rule + " " + value);
    }
  }

  @Test
  void example11TheMinimumFollowsAdditionsAndRemovals() {
    Random random = new Random(11);
    var handler = new MinimumHandler(new Minimum());
    List<Long> values = new ArrayList<>();
    for (int step = 0; step < 1000; step++) {
      if (random.nextInt(8) >= values.size()) {
        values.add(random.nextLong(10));
        handler.c(values.get(values.size() - 1));
      } else {
        handler.rm(values.remove(random.nextInt(values.size())));
      }
      assertThat(handler.minConstraints().stream().map(min -> min.value()).toList())
          .isEqualTo(values.stream().sorted().limit(1).toList());
    }
  }

  @Test
  void figure3AndExample13RulesFireInThePapersOrder() {
    Minimum rules = new Minimum();
    var handler = new MinimumHandler(rules);
    tell(handler, "c(9), c(5), rm(5)");
    assertThat(rules.firings).containsExactly("r2 9", "r2 5", "r3 9", "r1 5", "r2 9").inOrder();
    assertThat(stored(handler)).containsExactly("c(9)", "min(9)");
  }

  @Constraint("c/1")
  @Constraint("min/1")
  @Rule("c(X) \\\\ c(Y) | Y @< X ==> min(X)")
  public static class FirstTerm {}

  @Test
  void example12ANegatedGuardTurnsFalse() {
    var handler = new FirstTermHandler();
    Var a = handler.newVar("A");
    Var b = handler.newVar("B");
    tell(handler, "c(A), c(B)", a, b);
    assertThat(stored(handler, "min")).containsExactly("min(A)");
    tell(handler, "A = g", a);
    assertThat(stored(handler, "min")).containsExactly("min(g)", "min(B)");
    tell(handler, "B = h", b);
    assertThat(stored(handler, "min")).containsExactly("min(g)", "min(h)", "min(g)");
  }

  @Constraint("client(String name)")
  @Constraint("account(String name, long balance)")
  @Constraint("deposit(String name, long amount)")
  @Constraint("brochure(String name)")
  @Rule("client(X) \\\\ account(X, _) ==> brochure(X)")
  @Rule("deposit(X, Amount), account(X, B) <=> account(X, B + Amount)")
  public static class Bank {}

  @Test
  void example14AnUpdateIsARemovalFirst() {
    var handler = new BankHandler();
    handler.account("ann", 0);
    handler.client("ann");
    assertThat(handler.brochureConstraints()).isEmpty();
    handler.deposit("ann", 5);
    handler.deposit("ann", 7);
    assertThat(handler.brochureConstraints()).hasSize(2);
    assertThat(handler.accountConstraints().get(0).balance()).isEqualTo(12);
  }

  @Constraint("birth/3")
  @Constraint("careful_birth/3")
  @Constraint("child/1")
  @Constraint("father/2")
  @Constraint("mother/2")
  @Constraint("orphan/1")
  @Rule("birth(C, F, M) <=> child(C), father(F, C), mother(M, C)")
  @Rule("careful_birth(C, F, M) <=> father(F, C), mother(M, C), child(C)")
  @Rule("child(C) \\\\ father(_, C) \\\\ mother(_, C) ==> orphan(C)")
  public static class Births {}

  @Test
  void example15TheOrderOfABodyMatters() {
    var handler = new BirthsHandler();
    tell(handler, "birth(a, f, m), careful_birth(b, f, m)");
    assertThat(stored(handler, "orphan")).containsExactly("orphan(a)");
  }
}
