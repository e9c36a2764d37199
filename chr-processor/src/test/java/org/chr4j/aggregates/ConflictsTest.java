package org.chr4j.aggregates;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.chr4j.aggregates.budget.BudgetAdaptiveHandler;
import org.chr4j.aggregates.budget.LimitConstraint;
import org.chr4j.aggregates.budget.SpendConstraint;
import org.chr4j.aggregates.budget.SpentConstraint;
import org.chr4j.aggregates.budget.TaskConstraint;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.adaptive.Conflict;
import org.junit.jupiter.api.Test;

/** Failures that rest on an absence or a total, and what explains them. */
class ConflictsTest {
  @Handler(modes = Mode.ADAPTIVE)
  @Constraint("limit(String team, long cents), spend(String team, long cents)")
  @Constraint(
      "spent(String team, long cents), task(String name), owner(String task), lead(String task)")
  @Rule("spent     @ limit(T, _), S is sum(C, spend(T, C)) ==> spent(T, S)")
  @Rule("overspent @ limit(T, L), spent(T, S) ==> S > L | fail")
  @Rule("led       @ lead(T) ==> owner(T)")
  @Rule("orphan    @ task(T), absent(owner(T)) ==> fail")
  public static class Budget {}

  private final BudgetAdaptiveHandler budget = new BudgetAdaptiveHandler();

  @Test
  void aTotalRestsOnItsMembers() {
    budget.assume(1).limit("a", 100);
    budget.assume(2).spend("a", 5);
    budget.assume(3).spend("b", 500);
    budget.insertSpend("a", 1);
    assertThat(budget.labelsOf(new SpentConstraint("a", 6))).containsExactly(1, 2);
    assertThat(budget.factsOf(new SpentConstraint("a", 6)))
        .containsExactly(new SpendConstraint("a", 1));

    budget.assume(4).spend("a", 200);
    assertThat(budget.explanation()).containsExactly(1, 2, 4);
    assertThat(budget.minimalExplanation()).containsExactly(1, 4);
  }

  @Test
  void anAdditionRepairsAFailureAlsoThroughTheRulesBelowIt() {
    budget.insertTask("t");
    assertThat(budget.conflict().orElseThrow().facts()).containsExactly(new TaskConstraint("t"));
    budget.insertLead("t");
    assertThat(budget.isConsistent()).isTrue();
    assertThat(budget.conflict()).isEmpty();
    assertThat(budget.conflicts()).isEmpty();
    budget.removeLead("t");
    assertThat(budget.isConsistent()).isFalse();
  }

  @Test
  void everyConflictIsFoundAndTheTrialsAreUndone() {
    List<Object> heard = new ArrayList<>();
    budget.insertLimit("a", 100);
    budget.insertSpend("a", 1);
    budget.insertSpend("a", 150);
    budget.insertTask("t");
    budget.assume(7).task("u");
    budget.onTaskRemoved(heard::add);
    String before = budget.toString();

    List<Conflict> conflicts = budget.conflicts();
    assertThat(conflicts.stream().map(one -> List.of(one.rule(), one.labels(), one.facts())))
        .containsExactly(
            List.of(
                "overspent",
                Set.of(),
                List.of(new LimitConstraint("a", 100), new SpendConstraint("a", 150))),
            List.of("orphan", Set.of(), List.of(new TaskConstraint("t"))),
            List.of("orphan", Set.of(7), List.of()));
    assertThat(budget.toString()).isEqualTo(before);
    assertThat(heard).isEmpty();
  }
}
