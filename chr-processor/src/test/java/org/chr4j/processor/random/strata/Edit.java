package org.chr4j.processor.random.strata;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.processor.random.Dice;

/** A call on a handler, or several inside one another. Each mode reads a kind in its own way. */
record Edit(Kind kind, int number, List<Fact> facts, List<Edit> inner) {
  private static final int LABELS = 6;

  enum Kind {
    /** Inserts, or in plain mode tells. */
    INSERT,
    REMOVE,
    REPLACE,
    /** Tells under the label {@code number}, for good if that is 0. It may be an equation. */
    ASSUME,
    /** Deletes a label, or in plain mode has a rule remove the fact. */
    DELETE,
    /** A batch, or in plain mode a search among the inner edits with strategy {@code number}. */
    BATCH,
    /** The same, which ends in an exception or keeps no solution. */
    ABANDON,
    COMMIT,
    ROLL_BACK,
    /** Makes the inner edit under a limit of {@code number} steps. */
    LIMIT,
    /** Makes the inner edit while the body that is {@code number} in line throws. */
    TRIP
  }

  static List<Edit> session(Dice dice, Program program, int length) {
    List<Fact> told = new ArrayList<>();
    return Stream.generate(() -> choose(dice, program, told, 2)).limit(length).toList();
  }

  private static Edit choose(Dice dice, Program program, List<Fact> told, int nesting) {
    Fact fresh = dice.pick(program.inputs).sample(dice);
    Fact old = told.isEmpty() || dice.percent(5) ? fresh : dice.pick(told);
    int label = dice.percent(4) ? 0 : 1 + dice.below(LABELS);
    int roll = dice.below(nesting == 0 ? 80 : 100);
    if (roll < 26 || told.size() < 3) {
      told.add(fresh);
      return new Edit(Kind.INSERT, 0, List.of(fresh), List.of());
    } else if (roll < 40) {
      told.remove(old);
      return new Edit(Kind.REMOVE, 0, List.of(old), List.of());
    } else if (roll < 50) {
      Fact successor = changed(dice, old);
      told.remove(old);
      told.add(successor);
      return new Edit(Kind.REPLACE, label, List.of(old, successor), List.of());
    } else if (roll < 68) {
      Fact equation =
          new Fact(
              Relation.EQUAL, List.of(new Hole(dice.below(Hole.COUNT)), Sort.TERM.sample(dice)));
      return new Edit(
          Kind.ASSUME,
          label,
          List.of(program.withTerms && dice.percent(45) ? equation : fresh),
          List.of());
    } else if (roll < 80) {
      return new Edit(Kind.DELETE, label, List.of(old), List.of());
    }
    Kind kind =
        dice.pick(
            List.of(
                Kind.BATCH,
                Kind.BATCH,
                Kind.ABANDON,
                Kind.COMMIT,
                Kind.ROLL_BACK,
                Kind.ROLL_BACK,
                Kind.LIMIT,
                Kind.TRIP));
    boolean single = kind == Kind.LIMIT || kind == Kind.TRIP;
    List<Fact> visible = kind == Kind.BATCH || kind == Kind.COMMIT ? told : new ArrayList<>(told);
    List<Edit> inner =
        Stream.generate(() -> choose(dice, program, visible, single ? 0 : nesting - 1))
            .limit(single ? 1 : 1 + dice.below(5))
            .toList();
    return new Edit(kind, 1 + dice.below(single ? 3 : 30), List.of(), inner);
  }

  /** Changes one argument, now and then to the poison. */
  private static Fact changed(Dice dice, Fact fact) {
    List<Object> values = new ArrayList<>(fact.values());
    int at = dice.below(values.size());
    Sort sort = fact.relation().sorts().get(at);
    values.set(
        at, sort == Sort.LONG && dice.percent(10) ? (Object) Probes.POISON : sort.sample(dice));
    return new Fact(fact.relation(), values);
  }

  /** Returns the lists with one edit fewer, at any depth, or with a group's edits in its place. */
  static Stream<List<Edit>> simplifications(List<Edit> edits) {
    return IntStream.range(0, edits.size())
        .mapToObj(i -> edits.size() - 1 - i)
        .flatMap(
            at -> {
              Edit edit = edits.get(at);
              Stream<List<Edit>> smaller =
                  simplifications(edit.inner)
                      .map(inner -> List.of(new Edit(edit.kind, edit.number, edit.facts, inner)));
              return Stream.concat(Stream.of(List.<Edit>of(), edit.inner).distinct(), smaller)
                  .map(
                      middle ->
                          Lists.newArrayList(
                              Iterables.concat(
                                  edits.subList(0, at),
                                  middle,
                                  edits.subList(at + 1, edits.size()))));
            });
  }

  Fact fact() {
    return facts.get(0);
  }

  boolean mentions(Object value) {
    return facts.stream().anyMatch(fact -> fact.values().contains(value))
        || inner.stream().anyMatch(edit -> edit.mentions(value));
  }

  @Override
  public String toString() {
    return kind + " " + number + " " + (facts.isEmpty() ? inner : facts);
  }
}
