package org.chr4j.processor.plan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.ir.BodyStep;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Needs;
import org.chr4j.processor.ir.Range;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.store.HistoryNode;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.TrackedNode;
import org.chr4j.runtime.view.ViewedNode;

/** What the steps of a plan ask of its stores. It is read off them, so it cannot be out of date. */
public final class Usage {
  private final ProgramPlan program;
  private final Map<Symbol, Set<Index>> indexes = new HashMap<>();
  private final Map<Symbol, Set<List<Integer>>> updates = new HashMap<>();
  private final Map<Symbol, Set<Range.Ordering>> orderings = new HashMap<>();
  private final Set<Symbol> scanned = new HashSet<>();
  private final Set<Symbol> removed = new HashSet<>();
  private final Set<Symbol> recorded = new HashSet<>();
  private final Set<Symbol> pinned = new HashSet<>();
  private final Set<Symbol> viewed = new HashSet<>();

  /** Reads a plan. */
  public Usage(ProgramPlan program) {
    this.program = program;
    for (Plan plan : program.plans()) {
      plan.steps(Step.class).forEach(this::note);
      plan.rule().heads().stream()
          .filter(Head::removed)
          .forEach(head -> removed.add(head.symbol()));
      if (plan.rule().reads() || plan.occurrence().role() == Occurrence.Role.EVALUATE) {
        plan.rule().heads().forEach(head -> viewed.add(head.symbol()));
      }
      if (plan.occurrence().needsNode()) {
        plan.occurrence().partners().forEach(head -> pinned.add(head.symbol()));
      }
    }
  }

  private void note(Step step) {
    if (step instanceof MatchStep.Scan scan) {
      if (scan.mayVisitAll()) {
        scanned.add(scan.node().symbol());
      }
      if (scan.range() != null) {
        orderings
            .computeIfAbsent(scan.node().symbol(), key -> new LinkedHashSet<>())
            .add(scan.range().ordering());
      }
      if (scan.index() != null) {
        indexes
            .computeIfAbsent(scan.node().symbol(), key -> new LinkedHashSet<>())
            .add(scan.index());
      }
    } else if (step instanceof MatchStep.Remember history
        && history.use() != MatchStep.Remember.Use.ABSORBED) {
      history.heads().forEach(head -> recorded.add(head.symbol()));
    } else if (step instanceof BodyStep.Update update) {
      updates
          .computeIfAbsent(update.node().symbol(), key -> new LinkedHashSet<>())
          .add(update.changed());
    }
  }

  public List<Index> indexes(Symbol symbol) {
    return List.copyOf(indexes.getOrDefault(symbol, Set.of()));
  }

  public List<Range.Ordering> orderings(Symbol symbol) {
    return List.copyOf(orderings.getOrDefault(symbol, Set.of()));
  }

  /** Returns, for each way in which it is updated in place, the arguments that change. */
  public List<List<Integer>> updates(Symbol symbol) {
    return List.copyOf(updates.getOrDefault(symbol, Set.of()));
  }

  /** Returns whether some loop goes through all of it, as one that explains a trace may. */
  public boolean isScanned(Symbol symbol) {
    return scanned.contains(symbol) || program.rules().options().trace();
  }

  /** Returns whether a loop can stand on one of them while a body runs. */
  public boolean isPinned(Symbol symbol) {
    return pinned.contains(symbol);
  }

  /** Returns whether a view ranges over it, or a rule that reads one has it as a head. */
  public boolean isViewed(Symbol symbol) {
    return viewed.contains(symbol);
  }

  /** Returns whether one can go while rules run. */
  public boolean isRemovable(Symbol symbol) {
    return !program.store(symbol).is(StorePlan.Trait.LEAN) || removed.contains(symbol);
  }

  /** Returns whether no loop looks at it, so that dead nodes may stay in its list. */
  public boolean isUnsought(Symbol symbol) {
    return program.store(symbol).is(StorePlan.Trait.LEAN)
        && !isScanned(symbol)
        && !isViewed(symbol)
        && !indexes.containsKey(symbol);
  }

  /** Returns whether no code has a use for a node of it. */
  public boolean isNodeless(Symbol symbol) {
    return isUnsought(symbol) && !program.store(symbol).isStored();
  }

  /** Returns whether a stored one can be made to try its occurrences from the start. */
  public boolean isRetried(Symbol symbol) {
    StorePlan store = program.store(symbol);
    return store.wakes() || (program.needs().retries() && store.isStored());
  }

  /** Returns whether a loop must know which of them are still being activated. */
  public boolean tracksSettling(Symbol symbol) {
    return indexes(symbol).stream().anyMatch(Index::isOfUnsettled);
  }

  /** Returns the leanest class that its nodes can extend. */
  public Class<? extends Node> nodeBase(Symbol symbol) {
    if (isViewed(symbol)) {
      return ViewedNode.class;
    } else if (recorded.contains(symbol) && program.needs().history() == Needs.History.IN_NODES) {
      return HistoryNode.class;
    }
    return program.store(symbol).wakes() || tracksSettling(symbol) ? TrackedNode.class : Node.class;
  }
}
