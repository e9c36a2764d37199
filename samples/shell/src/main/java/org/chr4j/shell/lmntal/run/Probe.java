package org.chr4j.shell.lmntal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Text;

/**
 * Answers what a translated guard asks about the graph, for one attempt. It notes the links that
 * the answers rest on, so that an attempt that fails can wait for one of them to change.
 */
public final class Probe {
  private final LocalRule rule;
  final List<Link> consulted = new ArrayList<>();

  Probe(LocalRule rule) {
    this.rule = rule;
  }

  /** Returns whether a name is a string. */
  public boolean isString(Term name) {
    return name.deref() instanceof Text;
  }

  /** Looks for a ground graph at an argument, which must not take in a matched atom. */
  public Ground ground(Atom owner, int port, Atom... matched) {
    return new Ground(new End(owner, port), Arrays.asList(matched), consulted::add);
  }

  /** Returns whether a link has one end inside a cell and one outside. */
  public boolean leaves(Link link, Cell cell) {
    consulted.add(link);
    return cell.crossings.containsKey(link);
  }

  /** Returns whether a cell has no rules of its own. */
  public boolean hasNoRules(Cell cell) {
    return cell.rules.isEmpty();
  }

  /** Returns whether exactly so many atoms and cells are directly in a cell. */
  public boolean holdsOnly(Cell cell, long atoms, long cells) {
    return cell.atoms.size() == atoms && cell.cells.size() == cells;
  }

  /** Returns what is in a cell beside the matched cells, and the atoms that have these links. */
  public Rest rest(Cell cell, Object... matched) {
    return new Rest(cell, matched);
  }

  /** Returns whether a link has exactly one end in a context. */
  public boolean isFreeIn(Link link, Rest rest) {
    consulted.add(link);
    return rest.isFree(link);
  }

  /** Returns whether a context has exactly so many free links. */
  public boolean hasFreeLinks(Rest rest, int count) {
    return rest.countFreeLinks() == count;
  }

  /** The test {@code uniq}. */
  public boolean isFirstTime(Term tuple) {
    return !rule.history.contains(tuple);
  }
}
