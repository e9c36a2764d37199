package org.chr4j.shell.lmntal.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What a process context receives: a cell's contents, less the atoms and cells that are matched.
 */
public final class Rest {
  final Cell cell;
  private final List<Link> matchedLinks = new ArrayList<>();
  private final List<Cell> matchedCells = new ArrayList<>();

  /** The inner ends of the free links that the body has cut: first the named, then the bundle. */
  final List<End> looseEnds = new ArrayList<>();

  int bundleSize;

  /** Takes the matched cells, and the link at each argument of a matched atom. */
  Rest(Cell cell, Object[] matched) {
    this.cell = cell;
    for (Object part : matched) {
      if (part instanceof Cell inner) {
        matchedCells.add(inner);
      } else {
        matchedLinks.add((Link) part);
      }
    }
  }

  /** A link is free if one end is here: an odd number are in the cell and in the matched parts. */
  boolean isFree(Link link) {
    boolean odd = cell.crossings.containsKey(link);
    for (Link matched : matchedLinks) {
      odd ^= matched == link;
    }
    for (Cell inner : matchedCells) {
      odd ^= inner.crossings.containsKey(link);
    }
    return odd;
  }

  int countFreeLinks() {
    int count = cell.crossings.size();
    for (Link link : linksOfMatchedParts()) {
      count += (isFree(link) ? 1 : 0) - (cell.crossings.containsKey(link) ? 1 : 0);
    }
    return count;
  }

  List<Link> freeLinks() {
    Set<Link> candidates = linksOfMatchedParts();
    candidates.addAll(cell.crossings.keySet());
    return candidates.stream().filter(this::isFree).toList();
  }

  /** Returns the end of a free link that is here, once the matched parts are out of the cell. */
  End innerEnd(Link link) {
    List<End> ends = link.ends();
    Cell[] climbers = ends.stream().map(end -> end.atom().cell()).toArray(Cell[]::new);
    for (int turn = 0; ; turn = (turn + 1) % climbers.length) {
      if (climbers[turn] == cell) {
        return ends.get(turn);
      }
      climbers[turn] = Objects.requireNonNullElse(climbers[turn].parent, climbers[turn]);
    }
  }

  private Set<Link> linksOfMatchedParts() {
    Set<Link> links = new LinkedHashSet<>(matchedLinks);
    matchedCells.forEach(inner -> links.addAll(inner.crossings.keySet()));
    return links;
  }
}
