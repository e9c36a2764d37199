package org.chr4j.shell.lmntal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.chr4j.runtime.term.Term;
import org.chr4j.shell.lmntal.translate.Anchor.Aspect;
import org.jspecify.annotations.Nullable;

/** The running process. It notes what a step changes, for {@link Machine} to pass on. */
final class Graph {
  private long clock;

  /** Holds the root, and an atom named like each free link of the program. */
  final Cell outside = newCell();

  final Cell root = newCell();
  final List<Item> changedItems = new ArrayList<>();
  final List<Link> changedLinks = new ArrayList<>();
  final List<LocalRule> placedRules = new ArrayList<>();

  Graph() {
    nest(root, outside);
  }

  long tick() {
    return ++clock;
  }

  Cell newCell() {
    return new Cell(tick());
  }

  Link newLink() {
    return new Link(tick());
  }

  /** Makes an atom whose arguments are yet to be attached. */
  Atom newAtom(Cell cell, Term name, int arity, boolean nested) {
    Atom atom = new Atom(tick(), name, arity, nested);
    enter(atom, cell);
    return atom;
  }

  void attach(End end, Link link) {
    link.current().add(end);
    note(link.current());
  }

  void detach(End end) {
    end.link().remove(end.atom(), end.port());
    note(end.link());
  }

  /** Makes two links one. The older lives on, as more is likely to depend on it. */
  void connect(Link one, Link other) {
    Link kept = one.current();
    Link merged = other.current();
    if (merged.isOlderThan(kept)) {
      connect(merged, kept);
    } else if (kept != merged) {
      for (End end : merged.ends()) {
        detach(end);
        attach(end, kept);
      }
      merged.successor = kept;
      note(merged);
    }
  }

  void remove(Atom atom) {
    leave(atom);
    for (int port = 0; port < atom.arity(); port++) {
      detach(new End(atom, port));
    }
  }

  void move(Atom atom, Cell cell) {
    if (atom.cell != cell) {
      leave(atom);
      enter(atom, cell);
      for (Link link : atom.links) {
        note(link);
      }
    }
  }

  /** Puts a cell in another. One that ends a step in none is destroyed. */
  void nest(Cell cell, @Nullable Cell parent) {
    if (cell.parent != null) {
      cell.parent.cells.remove(cell);
      note(cell.parent, Aspect.CONTENTS);
    }
    cell.parent = parent;
    if (parent != null) {
      parent.cells.add(cell);
      note(parent, Aspect.CONTENTS);
    }
    note(cell);
  }

  /** Two copies of a rule do no more than one, unless each has its own history. */
  void add(LocalRule rule, Cell cell) {
    List<LocalRule> copies = cell.rules.computeIfAbsent(rule.number, key -> new ArrayList<>(1));
    if (copies.isEmpty() || rule.rule.guard().unique() != null) {
      copies.add(rule);
      rule.cell = cell;
      placedRules.add(rule);
    }
  }

  List<LocalRule> removeRules(Cell cell) {
    List<LocalRule> rules = cell.allRules();
    cell.rules.clear();
    for (LocalRule rule : rules) {
      rule.cell = null;
      note(cell, Aspect.RULES);
    }
    return rules;
  }

  /** Ends a step: destroys the cells that it dropped, and notes the links of those it moved. */
  void settleCells() {
    // The list grows meanwhile.
    for (int i = 0; i < changedItems.size(); i++) {
      if (changedItems.get(i) instanceof Cell cell && cell != outside) {
        if (cell.parent == null) {
          destroy(cell);
        } else if (cell.parent != cell.formerParent) {
          cell.crossings.keySet().forEach(this::note);
        }
      }
    }
  }

  private void destroy(Cell cell) {
    Deque<Cell> doomed = new ArrayDeque<>(List.of(cell));
    while (!doomed.isEmpty()) {
      Cell next = doomed.remove();
      doomed.addAll(next.cells);
      List.copyOf(next.cells).forEach(child -> nest(child, null));
      List.copyOf(next.atoms).forEach(this::remove);
      next.crossings.keySet().forEach(this::note);
      removeRules(next);
    }
  }

  void note(Item item) {
    if (!item.changed) {
      item.changed = true;
      changedItems.add(item);
    }
  }

  void note(Cell cell, Aspect aspect) {
    cell.changedAspects.add(aspect);
    note(cell);
  }

  private void note(Link link) {
    if (!link.changed) {
      link.changed = true;
      changedLinks.add(link);
    }
  }

  private void enter(Atom atom, Cell cell) {
    atom.cell = cell;
    cell.atoms.add(atom);
    note(atom);
    note(cell, Aspect.CONTENTS);
  }

  private void leave(Atom atom) {
    atom.cell().atoms.remove(atom);
    note(atom);
    note(atom.cell(), Aspect.CONTENTS);
    atom.cell = null;
  }
}
