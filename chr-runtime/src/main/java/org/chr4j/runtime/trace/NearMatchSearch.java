package org.chr4j.runtime.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.view.Finding;
import org.chr4j.runtime.view.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches of a rule that lack the fewest heads: first those that lack none, then one, and
 * so on. Each round has its own budget, so that a costly one cannot starve the next.
 */
final class NearMatchSearch {
  private static final int MAX_RESULTS = 5;
  private static final int STEPS_PER_ROUND = 200_000;

  /** A match, and how many conditions hold before the one that fails. */
  private record Found(NearMatch match, int passed) {}

  private static final Comparator<Found> NEAREST_FIRST =
      Comparator.comparing((Found found) -> found.match.obstacle())
          .thenComparingInt(found -> -found.passed);

  private final Recorder recorder;
  private final int rule;
  private final RuleOutline outline;
  private final Patterns heads;
  private final Operators operators;
  private final List<List<Tracked>> candidates = new ArrayList<>();
  private final @Nullable Tracked[] chosen;
  private final List<Found> found = new ArrayList<>();
  private int stepsLeft;
  private boolean exhaustive = true;

  private NearMatchSearch(Recorder recorder, int rule) {
    this.recorder = recorder;
    this.rule = rule;
    this.outline = recorder.rules.get(rule);
    this.heads = new Patterns(outline.heads(), Operators.standard());
    this.operators = recorder.program.operators();
    this.chosen = new Tracked[outline.heads().size()];
  }

  static WhyNot run(Recorder recorder, int rule) {
    return new NearMatchSearch(recorder, rule).search();
  }

  private WhyNot search() {
    for (int head = 0; head < chosen.length; head++) {
      candidates.add(candidatesFor(head));
    }
    for (int gaps = 0; gaps <= chosen.length && found.isEmpty(); gaps++) {
      stepsLeft = STEPS_PER_ROUND;
      extend(0, gaps);
    }
    return new WhyNot(
        outline.name(),
        outline.keptHeads() == chosen.length,
        found.stream().map(Found::match).toList(),
        exhaustive);
  }

  private List<Tracked> candidatesFor(int head) {
    List<Tracked> fitting = new ArrayList<>();
    for (ConstraintStore<?> store : recorder.program.stores()) {
      if (heads.suits(head, store)) {
        for (Node node : store.nodes()) {
          Tracked tracked = recorder.mirror.of(node);
          if (tracked != null && heads.match(head, tracked.latest.term())) {
            fitting.add(tracked);
          }
          heads.release(0);
        }
      }
    }
    return fitting;
  }

  /** Chooses constraints for the heads from this one on, leaving out exactly so many. */
  private void extend(int head, int gaps) {
    if (head == chosen.length) {
      judge();
      return;
    }
    if (gaps < chosen.length - head) {
      for (Tracked candidate : candidates.get(head)) {
        if (isSettled() || !spendStep()) {
          return;
        }
        int mark = heads.mark();
        if (fits(head, candidate)) {
          chosen[head] = candidate;
          extend(head + 1, gaps);
          chosen[head] = null;
        }
        heads.release(mark);
      }
    }
    if (gaps > 0) {
      extend(head + 1, gaps - 1);
    }
  }

  private boolean fits(int head, Tracked candidate) {
    return !Arrays.asList(chosen).contains(candidate) && heads.match(head, candidate.latest.term());
  }

  private boolean spendStep() {
    exhaustive &= stepsLeft > 0;
    return stepsLeft-- > 0;
  }

  /** Returns whether no further match of this round could rank among the results. */
  private boolean isSettled() {
    if (found.size() < MAX_RESULTS) {
      return false;
    }
    NearMatch.Obstacle worst = found.get(MAX_RESULTS - 1).match.obstacle();
    return worst == NearMatch.Obstacle.NONE || worst == NearMatch.Obstacle.HEAD_MISSING;
  }

  private void judge() {
    List<String> missing = new ArrayList<>();
    for (int head = 0; head < chosen.length; head++) {
      if (chosen[head] == null) {
        // A round that was cut short may have overlooked the constraint that fills the gap.
        if (!exhaustive && canFill(head)) {
          return;
        }
        missing.add(TermText.of(heads.get(head), operators));
      }
    }
    if (missing.isEmpty()) {
      judgeGuard();
    } else {
      offer(NearMatch.Obstacle.HEAD_MISSING, 0, missing);
    }
  }

  private boolean canFill(int head) {
    for (Tracked candidate : candidates.get(head)) {
      stepsLeft--;
      int mark = heads.mark();
      boolean fits = fits(head, candidate);
      heads.release(mark);
      if (fits) {
        return true;
      }
    }
    return false;
  }

  private void judgeGuard() {
    Node[] nodes = new Node[chosen.length];
    Arrays.setAll(nodes, head -> Objects.requireNonNull(chosen[head]).node);
    Reader reader = Reader.noting(nodes);
    int failing;
    try {
      failing = recorder.probe(rule, nodes, reader);
    } catch (RuntimeException thrown) {
      offer(NearMatch.Obstacle.GUARD_THROWS, 0, List.of(thrown.toString()));
      return;
    }
    if (failing == GuardProbe.HOLDS) {
      offer(NearMatch.Obstacle.NONE, 0, List.of());
    } else if (failing == GuardProbe.NO_MATCH) {
      offer(NearMatch.Obstacle.CONSTANT_DIFFERS, 0, List.of());
    } else {
      offer(
          NearMatch.Obstacle.GUARD_FAILS,
          failing,
          List.of(outline.conditions().get(failing)),
          reader.findings());
    }
  }

  private void offer(NearMatch.Obstacle obstacle, int passed, List<String> details) {
    offer(obstacle, passed, details, List.of());
  }

  private void offer(
      NearMatch.Obstacle obstacle, int passed, List<String> details, List<Finding> findings) {
    // Ranked before it is described, as most offers do not make the list.
    Found bare = new Found(new NearMatch(List.of(), Map.of(), obstacle, details), passed);
    int place = found.size();
    while (place > 0 && NEAREST_FIRST.compare(bare, found.get(place - 1)) < 0) {
      place--;
    }
    if (place < MAX_RESULTS) {
      List<Snapshot> matched =
          Arrays.stream(chosen).filter(Objects::nonNull).map(tracked -> tracked.latest).toList();
      List<String> all = new ArrayList<>(details);
      Observation.of(findings, recorder).forEach(seen -> all.add(seen.toString()));
      NearMatch match = new NearMatch(matched, heads.values(operators), obstacle, List.copyOf(all));
      found.add(place, new Found(match, passed));
      found.subList(Math.min(found.size(), MAX_RESULTS), found.size()).clear();
    }
  }
}
