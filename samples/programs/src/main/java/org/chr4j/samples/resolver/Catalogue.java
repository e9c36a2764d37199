package org.chr4j.samples.resolver;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The packages that exist, and what each needs. Versions count from 1. */
public record Catalogue(Map<String, Integer> newest, List<Need> needs, List<Clash> clashes) {
  /** Some versions of a package. */
  public record Range(String name, int min, int max) {
    @Override
    public String toString() {
      if (max == Integer.MAX_VALUE) {
        return min == 1 ? name : name + " " + min + " or newer";
      }
      return name + " " + min + (min == max ? "" : " to " + max);
    }
  }

  /** One version of a package needs another package. */
  public record Need(String name, int version, Range other) {}

  /** Two packages cannot both be installed. */
  public record Clash(String name, String other) {}

  /** A small catalogue in which the newest versions do not all fit together. */
  public static Catalogue example() {
    int any = Integer.MAX_VALUE;
    return new Catalogue(
        new TreeMap<>(
            Map.of("editor", 3, "spell", 2, "gui", 3, "text", 3, "classic", 1, "icons", 2)),
        List.of(
            new Need("editor", 1, new Range("gui", 1, 1)),
            new Need("editor", 2, new Range("gui", 1, 2)),
            new Need("editor", 3, new Range("gui", 3, any)),
            new Need("gui", 2, new Range("text", 1, any)),
            new Need("gui", 3, new Range("text", 3, any)),
            new Need("gui", 3, new Range("icons", 1, any)),
            new Need("spell", 1, new Range("text", 1, 1)),
            new Need("spell", 2, new Range("text", 1, 2))),
        List.of(new Clash("classic", "icons")));
  }
}
