package org.chr4j.runtime.store;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The latest variable of each name, so that a saved handler has its binding even if no constraint
 * holds it. One that nobody else holds gives way when memory is short.
 */
final class NamedCells {
  private final Map<String, SoftReference<Cell>> byName = new LinkedHashMap<>();
  private int sweepAt = 1024;

  void add(Cell cell) {
    byName.put(cell.name(), new SoftReference<>(cell));
    if (byName.size() > sweepAt) {
      byName.values().removeIf(reference -> reference.refersTo(null));
      sweepAt = Math.max(sweepAt, 2 * byName.size());
    }
  }

  List<Cell> all() {
    return byName.values().stream().map(SoftReference::get).filter(Objects::nonNull).toList();
  }
}
