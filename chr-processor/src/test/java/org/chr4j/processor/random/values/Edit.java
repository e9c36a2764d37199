package org.chr4j.processor.random.values;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.chr4j.processor.random.Dice;

/**
 * One thing that a user does with a handler. What a mode or the state has no use for is skipped.
 */
record Edit(Kind kind, Fact fact) {
  enum Kind {
    TELL,
    DROP,
    /** Binds the open ends of the fact's lists. */
    CLOSE,
    /** Takes that binding back. */
    REOPEN,
    CHECKPOINT,
    ROLLBACK
  }

  /** A long session fills a few relations, so that indexes which are built on demand are used. */
  static List<Edit> session(Dice dice, List<Relation> relations, boolean isLong) {
    List<Relation> likely = new ArrayList<>(relations);
    likely.addAll(Collections.nCopies(2, dice.pick(relations)));
    int spread = dice.pick(isLong ? List.of(4, 8, 16) : List.of(2, 3, 4));
    List<Fact> facts = new ArrayList<>();
    List<Edit> edits = new ArrayList<>();
    while (edits.size() < (isLong ? 130 : 30)) {
      if (facts.isEmpty() || dice.percent(isLong ? 80 : 65)) {
        Relation relation = dice.pick(likely);
        List<Object> arguments =
            relation.types().stream().map(type -> type.sample(dice, spread)).toList();
        facts.add(new Fact(relation, facts.size() + 1, arguments));
        edits.add(new Edit(Kind.TELL, Iterables.getLast(facts)));
      } else {
        List<Fact> open = facts.stream().filter(fact -> !fact.equals(fact.closed())).toList();
        edits.add(
            !open.isEmpty() && dice.percent(45)
                ? new Edit(dice.percent(75) ? Kind.CLOSE : Kind.REOPEN, dice.pick(open))
                : new Edit(
                    dice.pick(
                        List.of(Kind.DROP, Kind.DROP, Kind.DROP, Kind.CHECKPOINT, Kind.ROLLBACK)),
                    dice.pick(facts)));
      }
    }
    return edits;
  }

  @Override
  public String toString() {
    return kind == Kind.CHECKPOINT || kind == Kind.ROLLBACK ? kind.name() : kind + " " + fact;
  }
}
