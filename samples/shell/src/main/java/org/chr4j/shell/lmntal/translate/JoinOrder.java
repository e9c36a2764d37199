package org.chr4j.shell.lmntal.translate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.shell.lmntal.check.Guard;

/**
 * Orders the partners of a match. The CHR compiler cannot know that a link leads to one atom, and a
 * cell to one parent, so it is told to keep this order.
 */
final class JoinOrder {
  /** How a partner can be found, from the best way to the worst. */
  private enum Access {
    BY_ITSELF,
    BY_LINK,
    BY_VALUE,
    IN_INNER_CELL,
    IN_CELL,
    ANYWHERE
  }

  /** The variables of each equation in the guard. */
  private final List<Set<String>> equations = new ArrayList<>();

  JoinOrder(Guard guard) {
    for (Guard.Condition condition : guard.conditions()) {
      Variables names = new Variables(guard);
      if (condition instanceof Guard.Equality equality && equality.wanted()) {
        Stream.of(equality.left(), equality.right()).forEach(names::value);
      } else if (condition instanceof Guard.Comparison test && test.operator().equals("=:=")) {
        Stream.of(test.left(), test.right()).forEach(names::value);
      }
      if (names.used().size() > 1) {
        equations.add(names.used().keySet());
      }
    }
  }

  List<Partner> from(Partner anchor, List<Partner> partners) {
    List<Partner> ordered = new ArrayList<>();
    List<Partner> left = new ArrayList<>(partners);
    Set<String> known = new HashSet<>();
    Partner next = anchor;
    while (true) {
      ordered.add(next);
      left.remove(next);
      known.addAll(next.arguments());
      if (left.isEmpty()) {
        return ordered;
      }
      next = Collections.min(left, Comparator.comparing(partner -> access(partner, known)));
    }
  }

  private Access access(Partner partner, Set<String> known) {
    if (known.contains(partner.item())) {
      return Access.BY_ITSELF;
    } else if (partner.links().stream().anyMatch(known::contains)) {
      return Access.BY_LINK;
    } else if (equations.stream().anyMatch(equation -> solves(equation, partner, known))) {
      return Access.BY_VALUE;
    } else if (known.contains(partner.place())) {
      return partner.depth() > 0 ? Access.IN_INNER_CELL : Access.IN_CELL;
    }
    return Access.ANYWHERE;
  }

  private static boolean solves(Set<String> equation, Partner partner, Set<String> known) {
    List<String> open = equation.stream().filter(name -> !known.contains(name)).toList();
    return open.size() == 1 && partner.values().containsAll(open);
  }
}
