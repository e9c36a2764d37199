package org.chr4j.processor.random.strata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.random.Batch;
import org.chr4j.processor.random.Dice;

/**
 * A random plain program whose rules watch the inputs and tell what no rule reads. So after each
 * single change, the firings are exactly the matches that were not there before it.
 */
final class WatchingProgram extends Program {
  private final List<Clause> clauses = new ArrayList<>();

  /** For each input, the constraints that have a rule remove one, and replace one. */
  final Map<Relation, Relation> droppers = new HashMap<>();

  final Map<Relation, Relation> changers = new HashMap<>();

  WatchingProgram(Dice dice) {
    super(dice, Mode.PLAIN);
    for (int i = 2 + dice.below(2); i > 0; i--) {
      inputs.add(Relation.choose(dice, "r" + i, withTerms));
    }
    List<Relation> watched = List.copyOf(inputs);
    relations.addAll(inputs);
    for (int i = 1 + dice.below(3); i > 0; i--) {
      addWatcher(i, watched);
    }
    addQuestions(dice.percent(70) ? watched : List.copyOf(relations));
    watched.stream().filter(input -> dice.percent(50)).forEach(this::addEditors);
  }

  @Override
  Run start(Batch batch, String name) {
    return new PlainRun(this, batch.newHandler(name));
  }

  /** Makes a single change, and fires the rules. */
  void change(Store store, Runnable change) {
    List<Set<Object>> known = new ArrayList<>();
    clauses.forEach(
        clause ->
            known.add(
                clause.matches(store).stream().map(Frame::identity).collect(Collectors.toSet())));
    change.run();
    for (int i = 0; i < clauses.size(); i++) {
      Clause clause = clauses.get(i);
      for (Frame frame : clause.matches(store)) {
        Store.Entry first = frame.heads().get(0);
        if (clause.removes()
            ? store.of(first.fact().relation()).remove(first)
            : !known.get(i).contains(frame.identity())) {
          store.add(clause.result(frame));
        }
      }
    }
  }

  private void addWatcher(int number, List<Relation> watched) {
    Conjunction match = new Conjunction(dice, watched);
    boolean removes = dice.percent(20);
    if (removes) {
      Relation waiter = Relation.choose(dice, "w" + number, withTerms);
      inputs.add(waiter);
      relations.add(waiter);
      match.head(waiter);
    } else {
      match.head(dice.pick(watched));
    }
    if (!removes && dice.percent(25)) {
      match.head(dice.pick(watched));
    }
    match.conditions(85);
    Clause clause = Clause.defining(dice, "out" + number, match, removes, match.variables, true);
    clauses.add(clause);
    rules.add(clause.toString());
    relations.add(clause.target());
  }

  private void addEditors(Relation input) {
    Relation dropper = new Relation("drop" + input.capitalised(), input.sorts());
    Relation changer =
        new Relation(
            "change" + input.capitalised(),
            Stream.concat(input.sorts().stream(), input.sorts().stream()).toList());
    String both =
        changer.name()
            + (input.general("X") + input.general("Y"))
                .replace(input.name(), "")
                .replace(")(", ", ");
    rules.addAll(
        dice.percent(50) ? 0 : rules.size(),
        List.of(
            dropper.general("X") + ", " + input.general("X") + " <=> true",
            dropper.general("_X") + " <=> true",
            both + ", " + input.general("X") + " <=> " + input.general("Y"),
            changer.general("_X") + " <=> true"));
    droppers.put(input, dropper);
    changers.put(input, changer);
    relations.addAll(List.of(dropper, changer));
  }
}
