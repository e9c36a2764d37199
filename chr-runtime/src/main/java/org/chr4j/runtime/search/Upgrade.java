package org.chr4j.runtime.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.image.Catalogue;
import org.chr4j.runtime.image.Fit;
import org.chr4j.runtime.image.Misfit;
import org.chr4j.runtime.image.StoredNodes;
import org.chr4j.runtime.store.Mark;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Runs new rules on a restored store. Each constraint in turn is taken out and told again, with all
 * the others there, so that absences and totals are right throughout. A match waits until its last
 * head has had its turn, and an unchanged rule does not repeat what it had done.
 */
final class Upgrade {
  /** A firing on restored constraints, by the ids that they were restored with. */
  private record Fired(Catalogue.Rule rule, List<Long> heads) {
    Fired(Catalogue.Rule rule, long[] heads) {
      this(rule, Arrays.stream(heads).boxed().toList());
    }
  }

  private final PlainEngine engine;
  private final Catalogue catalogue;
  private final Set<Catalogue.Rule> unchanged;
  private final Set<Fired> fired = new HashSet<>();
  private final List<Fired> firedInTurn = new ArrayList<>();

  /** The first id of each that has had its turn, by its present one. */
  private final Map<Long, Long> firstIds = new HashMap<>();

  private final List<Call> neverStored = new ArrayList<>();
  private List<Settled> settled = List.of();
  private long lastRestored;
  private @Nullable Turn turn;

  Upgrade(PlainEngine engine, Fit fit) {
    this.engine = engine;
    this.catalogue = fit.catalogue;
    this.unchanged =
        fit.rules.stream()
            .map(Fit.Rule::present)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
  }

  void noteFired(Catalogue.Rule rule, long[] heads) {
    fired.add(new Fired(rule, heads));
  }

  void tellLater(Call call) {
    neverStored.add(call);
  }

  void run(List<Settled> withoutRecord) {
    settled = withoutRecord;
    lastRestored = engine.trail.now();
    catalogue.setPast(
        program ->
            (rule, unstored, heads) ->
                covers(
                    catalogue.rules.get(catalogue.numberOf(program, rule.index())),
                    unstored,
                    heads));
    List<Turn> turns = new ArrayList<>();
    new StoredNodes(catalogue)
        .forEach(
            (node, kind) ->
                turns.add(new Turn((CallStore<?>) catalogue.kinds.get(kind).store(), node)));
    turns.forEach(Turn::take);
    for (Call call : neverStored) {
      turn = new Turn((CallStore<?>) call.store(), call.toTerm());
      tell(call);
    }
  }

  private void tell(Call call) {
    Mark mark = engine.trail.mark();
    if (!engine.solves(engine.thenAnnounce(call.run(engine), mark.time(), null))) {
      throw new Misfit("the new rules fail on the saved " + call.toTerm());
    }
    engine.trail.commit(mark);
    fired.addAll(firedInTurn);
    firedInTurn.clear();
  }

  private boolean covers(Catalogue.Rule rule, @Nullable Term unstored, long[] heads) {
    Turn present = Objects.requireNonNull(turn);
    boolean waits = false;
    boolean hasPresent = false;
    boolean allRestored = true;
    long[] first = new long[heads.length];
    for (int i = 0; i < heads.length; i++) {
      long id = heads[i];
      if (id == present.newId()
          && (id != 0 || (unstored != null && Terms.identical(unstored, present.term)))) {
        hasPresent = true;
        first[i] = present.firstId;
      } else if (id != 0 && id <= lastRestored) {
        waits = true;
        first[i] = id;
      } else {
        first[i] = firstIds.getOrDefault(id, 0L);
        allRestored &= first[i] != 0;
      }
    }
    if (!allRestored || !unchanged.contains(rule)) {
      return waits;
    }
    Fired firing = new Fired(rule, first);
    firedInTurn.add(firing);
    return Settled.anyCovers(settled, rule, first)
        || (hasPresent
            && (present.firstId == 0 || rule.instances() != null || fired.contains(firing)));
  }

  /** One constraint's being told again. */
  private final class Turn {
    private final CallStore<?> store;
    private final Term term;
    private final @Nullable Node node;

    /** Zero for one that the new rules never store. */
    private final long firstId;

    private long start;
    private long newId;

    Turn(CallStore<?> store, Node node) {
      this.store = store;
      this.term = node.toTerm();
      this.node = node;
      this.firstId = node.id;
    }

    Turn(CallStore<?> store, Term term) {
      this.store = store;
      this.term = term;
      this.node = null;
      this.firstId = 0;
    }

    void take() {
      if (node != null && store.stillHolds(node, firstId)) {
        turn = this;
        start = engine.trail.now();
        store.evict(node);
        tell(store.call(Program.argumentsOf(node.toExactTerm())));
        if (newId() != 0) {
          firstIds.put(newId, firstId);
        }
      }
    }

    /** Returns 0 until it is stored again. */
    long newId() {
      if (newId == 0) {
        newId =
            store.newerThan(start).stream()
                .filter(other -> Terms.identical(other.toTerm(), term))
                .mapToLong(other -> other.id)
                .min()
                .orElse(0);
      }
      return newId;
    }
  }
}
