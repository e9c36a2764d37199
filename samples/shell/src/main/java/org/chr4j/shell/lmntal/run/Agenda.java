package org.chr4j.shell.lmntal.run;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.chr4j.shell.lmntal.check.Program;
import org.chr4j.shell.lmntal.check.Rule;
import org.chr4j.shell.lmntal.syntax.Place;
import org.chr4j.shell.lmntal.translate.Anchor;
import org.chr4j.shell.lmntal.translate.Relation;
import org.jspecify.annotations.Nullable;

/**
 * Decides what to try next: arithmetic first, then inner cells before outer ones, and in one cell
 * the rule that comes first in the text. So a rule sees only cells that have come to rest.
 *
 * <p>Every match in the graph has an attempt here: that of its item that changed last, or one that
 * was woken by the change that let its guard hold.
 */
final class Agenda {
  private static final Comparator<LocalRule> IN_TEXT_ORDER =
      Comparator.comparing(local -> local.rule.place(), Place.IN_ORDER);

  private final Store store;
  private final Map<Integer, List<Anchor>> anchorsByRelation;
  private final Map<Integer, List<Anchor>> anchorsByRule;
  private final Map<Integer, List<LocalRule>> builtIn = new HashMap<>();
  private final Attempts arithmetic = new Attempts();

  /** The cells with something to try, and all that surround them. A cell is above its parent. */
  private final Deque<Cell> busyCells = new ArrayDeque<>();

  Agenda(Program program, List<Anchor> anchors, Store store) {
    this.store = store;
    this.anchorsByRelation =
        anchors.stream().collect(Collectors.groupingBy(a -> a.relation().number()));
    this.anchorsByRule = anchors.stream().collect(Collectors.groupingBy(Anchor::rule));
    for (int number = 0; number < program.rules().size(); number++) {
      Rule rule = program.rules().get(number);
      if (rule.everywhere()) {
        builtIn.put(number, List.of(new LocalRule(number, rule)));
      }
    }
  }

  /** Tries an item at each of its anchors that passes a test. */
  void activate(Item item, Relation relation, Predicate<Anchor> concerned) {
    for (Anchor anchor : anchorsByRelation.getOrDefault(relation.number(), List.of())) {
      Cell home = item.home(anchor.depth());
      if (home != null && concerned.test(anchor) && hasBonds(item, anchor)) {
        List<LocalRule> copies = home.rules.get(anchor.rule());
        for (LocalRule rule :
            copies != null ? copies : builtIn.getOrDefault(anchor.rule(), List.of())) {
          add(new Attempt(rule, anchor, item, item.version));
        }
      }
    }
  }

  /** Tries a rule on all that was in its cell before it came. */
  void introduce(LocalRule rule, Cell cell) {
    Anchor anchor = anchorsOf(rule).stream().filter(a -> a.depth() == 0).findFirst().orElseThrow();
    for (Item item : anchor.relation().kind() == Relation.Kind.ATOM ? cell.atoms : cell.cells) {
      if (store.relationOf(item) == anchor.relation()) {
        add(new Attempt(rule, anchor, item, item.version));
      }
    }
  }

  void add(Attempt attempt) {
    LocalRule rule = attempt.rule();
    if (attempt.isStale() || lacksPartner(rule)) {
      return;
    } else if (rule.cell == null) {
      arithmetic.add(attempt);
      return;
    }
    rule.pending.add(attempt);
    if (!rule.ready) {
      rule.ready = true;
      readyRules(rule.cell).add(rule);
    }
  }

  /** Returns null when no rule applies. */
  @Nullable Attempt next() {
    Attempt attempt = arithmetic.poll();
    while (attempt == null && !busyCells.isEmpty()) {
      Queue<LocalRule> rules = readyRules(busyCells.element());
      if (rules.isEmpty()) {
        busyCells.pop().readyRules = null;
      } else {
        attempt = rules.element().pending.poll();
        if (attempt == null) {
          rules.remove().ready = false;
        } else if (lacksPartner(attempt.rule())) {
          attempt = null;
        }
      }
    }
    return attempt;
  }

  /** Makes a cell busy, if it is not yet. */
  private Queue<LocalRule> readyRules(Cell cell) {
    if (cell.readyRules == null) {
      Deque<Cell> idle = new ArrayDeque<>();
      for (Cell outer = cell; outer != null && outer.readyRules == null; outer = outer.parent) {
        outer.readyRules = new PriorityQueue<>(IN_TEXT_ORDER);
        idle.push(outer);
      }
      idle.forEach(busyCells::push);
    }
    return Objects.requireNonNull(cell.readyRules);
  }

  private static boolean hasBonds(Item item, Anchor anchor) {
    for (Anchor.Bond bond : anchor.bonds()) {
      End far = ((Atom) item).neighbour(bond.port());
      if (far.port() != bond.farPort()
          || far.atom().arity() != bond.functor().arity()
          || !far.atom().name().equals(bond.functor().name())) {
        return false;
      }
    }
    return true;
  }

  /** Spares a join that must fail in its innermost loop. */
  private boolean lacksPartner(LocalRule rule) {
    for (Anchor anchor : anchorsOf(rule)) {
      if (store.isEmpty(anchor.relation())) {
        return true;
      }
    }
    return false;
  }

  private List<Anchor> anchorsOf(LocalRule rule) {
    return anchorsByRule.getOrDefault(rule.number, List.of());
  }
}
