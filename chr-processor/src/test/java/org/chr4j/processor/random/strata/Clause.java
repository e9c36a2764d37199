package org.chr4j.processor.random.strata;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chr4j.processor.random.Dice;

/**
 * A rule with one goal in its body, or none.
 *
 * @param removes whether it removes its last head
 * @param target what it tells: a constraint, {@link Relation#EQUAL}, {@link #FAIL} or {@link #TRUE}
 */
record Clause(Conjunction match, boolean removes, Relation target, List<Expression> arguments) {
  static final Relation FAIL = new Relation("fail", List.of());
  static final Relation TRUE = new Relation("true", List.of());

  /** Makes a rule that tells a new relation, with sorts that suit the candidates. */
  static Clause defining(
      Dice dice,
      String name,
      Conjunction match,
      boolean removes,
      List<Expression> candidates,
      boolean withTerms) {
    List<Expression> usable =
        candidates.stream().filter(one -> withTerms || one.sort() != Sort.LIST_TERM).toList();
    List<Sort> sorts =
        new ArrayList<>(List.of(withTerms && dice.percent(25) ? Sort.TERM : Sort.LONG));
    if (!usable.isEmpty()) {
      sorts.add(Iterables.getLast(usable).sort());
    }
    if (!usable.isEmpty() && dice.percent(30)) {
      sorts.add(dice.pick(usable).sort());
    }
    return telling(dice, new Relation(name, sorts), match, removes, usable).orElseThrow();
  }

  /** Makes a rule that tells a relation, if there are values of its sorts. */
  static Optional<Clause> telling(
      Dice dice, Relation target, Conjunction match, boolean removes, List<Expression> candidates) {
    List<Expression> arguments = new ArrayList<>();
    for (Sort sort : target.sorts()) {
      match
          .argument(sort, candidates)
          .map(value -> sort == Sort.LONG && dice.percent(20) ? value.through("tap") : value)
          .ifPresent(arguments::add);
    }
    return Optional.of(new Clause(match, removes, target, arguments))
        .filter(clause -> arguments.size() == target.sorts().size());
  }

  List<Frame> matches(Store store) {
    return match.matches(Frame.EMPTY, store).toList();
  }

  Fact result(Frame frame) {
    return new Fact(target, arguments.stream().map(argument -> argument.in(frame)).toList());
  }

  Stream<Object> tapped(Frame frame) {
    return arguments.stream().filter(one -> one.text().startsWith("tap")).map(one -> one.in(frame));
  }

  @Override
  public String toString() {
    return match.left(removes ? match.heads.size() - 1 : 0)
        + (removes ? " <=> " : " ==> ")
        + (match.guard().isEmpty() ? "" : match.guard() + " | ")
        + (target.equals(Relation.EQUAL)
            ? Joiner.on(" = ").join(arguments)
            : arguments.isEmpty() ? target.name() : target.written(arguments));
  }
}
