package org.chr4j.runtime.integer;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;

/**
 * Some variables take the values of one of some rows. A value goes when its last row does; the row
 * that supported it last is tried first. Clauses keep each variable to the values of its column.
 */
final class Table extends Propagator {
  static final String RULE = "(table)";

  /** For each row, the literals that say that the variables have its values. */
  private final int[][] rows;

  // For each distinct literal in the rows: itself, its rows, and the one that was last found whole.
  private final int[] cells;
  private final int[][] supports;
  private final int[] lastSupport;

  Table(Inferences inferences, int condition, int[][] rows) {
    super(inferences, condition, Agenda.Cost.LINEAR);
    this.rows = rows;
    Map<Integer, IntList> byCell = new TreeMap<>();
    for (int row = 0; row < rows.length; row++) {
      for (int cell : rows[row]) {
        byCell.computeIfAbsent(cell, key -> new IntList()).add(row);
      }
    }
    cells = byCell.keySet().stream().mapToInt(Integer::intValue).toArray();
    supports = byCell.values().stream().map(IntList::toArray).toArray(int[][]::new);
    lastSupport = new int[cells.length];
    for (int cell : cells) {
      domains.meanings.watch(cell ^ 1, this, 0);
    }
  }

  @Override
  String rule() {
    return RULE;
  }

  @Override
  boolean propagate() {
    for (int i = 0; i < cells.length; i++) {
      if (domains.core.value(cells[i]) >= 0
          && !isSupported(i)
          && !inferences.imply(cells[i] ^ 1, this, i)) {
        return false;
      }
    }
    return true;
  }

  private boolean isSupported(int cell) {
    int[] candidates = supports[cell];
    int place = lastSupport[cell];
    for (int tried = 0; tried < candidates.length; tried++) {
      if (isWhole(rows[candidates[place]])) {
        lastSupport[cell] = place;
        inferences.work += tried >> 2;
        return true;
      }
      place = place + 1 == candidates.length ? 0 : place + 1;
    }
    return false;
  }

  private boolean isWhole(int[] row) {
    for (int cell : row) {
      if (domains.core.value(cell) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Names a lost value for each row, where possible one that is named already. */
  @Override
  void explain(int x, long bound, long hint, int time) {
    Set<Integer> named = new HashSet<>();
    for (int row : supports[(int) hint]) {
      int lost = Literals.NONE;
      for (int cell : rows[row]) {
        if (domains.wasTrue(cell ^ 1, time) && (lost == Literals.NONE || named.contains(cell))) {
          lost = cell;
        }
      }
      if (named.add(lost)) {
        inferences.because(lost ^ 1);
      }
    }
  }
}
