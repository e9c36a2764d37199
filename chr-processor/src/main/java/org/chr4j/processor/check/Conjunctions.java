package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.View;
import org.chr4j.processor.parse.Conjunction;

/** Lowers heads with all that stands among them, and their guard. */
final class Conjunctions {
  /** A lowered conjunction. Its absences are among its conditions if they are tracked. */
  record Lowered(List<Head> heads, List<Rule.Condition> conditions, List<Rule.Absence> absences) {
    List<Step> steps() {
      return conditions.stream().flatMap(condition -> condition.steps().stream()).toList();
    }
  }

  private Conjunctions() {}

  /**
   * Lowers a conjunction, and leaves its variables in the block.
   *
   * @param tracked which absences are kept in views, rather than looked for
   */
  static Lowered lower(Block block, Conjunction syntax, Predicate<Conjunction> tracked) {
    Patterns patterns = new Patterns(block);
    List<Head> heads = patterns.heads(syntax.heads());
    List<Rule.Condition> conditions = new ArrayList<>(patterns.leftOver(syntax));
    conditions.addAll(new Guards(block).conditions(syntax.guard()));
    putOffReadings(conditions);
    List<Rule.Absence> absences = new ArrayList<>();
    for (Conjunction absence : syntax.absences()) {
      String written = block.context.textOf(absence.whole());
      String text = written.startsWith("absent") ? written : "absent(" + written + ")";
      block.attempt(
          absence.whole(),
          () -> {
            block.context.requireMode(
                absence.whole(), "negation as absence", Mode.PLAIN, Mode.ADAPTIVE);
            if (tracked.test(absence)) {
              new Aggregates(block).absence(absence, text);
              conditions.add(new Rule.Condition(text, block.takeSteps()));
            } else {
              block.context.openSearches++;
              Lowered inner = lower(block.branch(), absence, tracked);
              block.context.openSearches--;
              absences.add(new Rule.Absence(text, inner.heads(), inner.steps()));
            }
          });
    }
    return new Lowered(heads, List.copyOf(conditions), List.copyOf(absences));
  }

  /**
   * Whatever gets as far as an aggregate is remembered, so the tests that do not need it go first.
   */
  private static void putOffReadings(List<Rule.Condition> conditions) {
    for (int from = conditions.size() - 2; from >= 0; from--) {
      List<Step> reading = conditions.get(from).steps();
      Set<Local> results =
          reading.stream().flatMap(step -> step.outputs().stream()).collect(Collectors.toSet());
      for (int i = from; i + 1 < conditions.size() && !View.readBy(reading).isEmpty(); i++) {
        List<Step> next = conditions.get(i + 1).steps();
        if (!Steps.maySkip(next)
            || !Steps.positions(next).isEmpty()
            || !Collections.disjoint(results, Steps.freeLocals(next))) {
          break;
        }
        Collections.swap(conditions, i, i + 1);
      }
    }
  }
}
