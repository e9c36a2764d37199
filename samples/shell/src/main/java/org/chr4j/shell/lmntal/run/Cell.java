package org.chr4j.shell.lmntal.run;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.chr4j.shell.lmntal.translate.Anchor;
import org.jspecify.annotations.Nullable;

/** A membrane with what is directly in it. */
public final class Cell extends Item {
  @Nullable Cell parent;
  final Set<Atom> atoms = new LinkedHashSet<>();
  final Set<Cell> cells = new LinkedHashSet<>();
  final Map<Link, Crossing> crossings = new LinkedHashMap<>();

  /** By their numbers in the program. */
  final Map<Integer, List<LocalRule>> rules = new LinkedHashMap<>();

  /** Its parent after the last step; null while it is new. */
  @Nullable Cell formerParent;

  /** What has changed about it in this step. */
  final Set<Anchor.Aspect> changedAspects = EnumSet.noneOf(Anchor.Aspect.class);

  /** Its rules that have something to try; null unless it is on the agenda. */
  @Nullable Queue<LocalRule> readyRules;

  /** Scratch space for finding the way between two cells. */
  long visit;

  Cell(long serial) {
    super(serial);
  }

  /** Returns the atoms directly in it. */
  public Set<Atom> atoms() {
    return Collections.unmodifiableSet(atoms);
  }

  /** Returns the cells directly in it. */
  public Set<Cell> cells() {
    return Collections.unmodifiableSet(cells);
  }

  /** Returns the ends of its free link if it has exactly one, and else nothing. */
  public List<End> endsOfOnlyFreeLink() {
    return crossings.size() == 1 ? crossings.keySet().iterator().next().ends() : List.of();
  }

  List<LocalRule> allRules() {
    return rules.isEmpty() ? List.of() : rules.values().stream().flatMap(List::stream).toList();
  }

  @Override
  @Nullable Cell place() {
    return parent;
  }
}
