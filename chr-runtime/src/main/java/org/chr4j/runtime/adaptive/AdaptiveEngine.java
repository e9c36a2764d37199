package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Driver;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Evidence;
import org.chr4j.runtime.engine.HasRecord;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.engine.Unifier;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Mark;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.NodeSet;
import org.chr4j.runtime.store.Store;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** For generated code: the context of an adaptive handler. */
public final class AdaptiveEngine extends Engine {
  private static final int MANY_USERS = 32;

  final DerivationGraph derivation = new DerivationGraph(trail);

  private final Dependencies dependencies = new Dependencies();
  private final Unifier unifier = new RecordingUnifier();

  private final Map<Integer, List<RuleId>> byPosition = new HashMap<>();
  private int lowestMadeUpIndex = Integer.MAX_VALUE;

  /** The firing that evidence and bindings are being recorded for. */
  private Firing recording = derivation.permanent;

  /** Makes an empty context. */
  public AdaptiveEngine() {
    super(true);
  }

  /** Starts the record of a firing; its heads follow in the order of the rule. */
  public Firing fire(RuleId rule) {
    return derivation.newFiring(rule);
  }

  /**
   * Returns a rule as it applies to one position of a list that it walks. To the history that is a
   * rule of its own, with an index beyond those of any program.
   */
  public RuleId atPosition(RuleId rule, int position) {
    List<RuleId> known = byPosition.computeIfAbsent(rule.index(), index -> new ArrayList<>());
    while (known.size() <= position) {
      known.add(new RuleId(--lowestMadeUpIndex, rule.name()));
    }
    return known.get(position);
  }

  /** Returns where to note the terms that a firing inspected. */
  public Evidence evidence(Firing firing) {
    recording = firing;
    return dependencies;
  }

  /**
   * Returns whether the active node can meet an instance only once. That holds during its first
   * activation, with older partners, unless a constraint has been woken meanwhile.
   */
  public boolean isFirstVisit(Fact fact, Node active) {
    return !fact.revived && !trail.hasWokenSince(active);
  }

  /** Ends a propagation with one or two heads, neither passive, whose body has run. */
  public void finish(Firing propagation, Fact fact, Node active) {
    Absorbed.forget(propagation, isFirstVisit(fact, active));
  }

  /** Stands for a propagation on two heads, or one given twice, and the removal of its result. */
  public void absorb(
      RuleId rule,
      Fact absorber,
      Fact first,
      Fact second,
      boolean firstVisit,
      boolean transferable) {
    steps(rule, 2);
    Absorbed.note(absorber, first, second, firstVisit, transferable);
    Absorbed.count(first, second, firstVisit);
  }

  /** The same for a relaxation, of which it is enough to note the head that decides the key. */
  public void absorb(RuleId rule, Fact absorber, Fact source) {
    steps(rule, 2);
    Sources.note(absorber, source);
  }

  /** Ends a firing by which a better fact has consumed one with its key. */
  public void replace(Firing replacement) {
    replacement.kind = Firing.Kind.REPLACEMENT;
    Fact replaced = replacement.head(1);
    // One that is here to stay keeps its list, or deleting the better would retry all of it.
    if (Superseded.mayForget(replaced, derivation.transactionStart)) {
      Sources.share(replaced, replacement.head(0));
      Superseded.collect(replaced, derivation.transactionStart);
    }
  }

  /** Returns whether a firing of the rule on the heads stands: the graph is the history. */
  public boolean hasFired(RuleId rule, Fact active, Fact... heads) {
    Fact rarest = heads[0];
    for (Fact head : heads) {
      rarest = head.userCount < rarest.userCount ? head : rarest;
    }
    if (rarest.userCount > MANY_USERS) {
      if (active.usersByHeads == null) {
        active.usersByHeads = new FiringIndex(active);
      }
      return active.usersByHeads.hasStanding(rule, heads);
    }
    for (int i = 0; i < rarest.userCount; i++) {
      Firing user = rarest.user(i);
      if (user.rule.index() == rule.index() && user.stands() && hasHeads(user, heads)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasHeads(Firing firing, Fact[] heads) {
    for (int i = 0; i < heads.length; i++) {
      if (firing.premise(i) != heads[i]) {
        return false;
      }
    }
    return true;
  }

  /** Makes the store inconsistent for as long as the firing stands. Returns false. */
  public boolean fail(Firing firing) {
    derivation.fail(firing);
    return haltForFailure(firing.rule);
  }

  /** Tells an equation from a body; returns false if the stack is unwinding. */
  public boolean unify(Term a, Term b, Firing firing, int depth) {
    return solve(new Equation(firing, a, b), depth);
  }

  boolean solve(Equation equation, int depth) {
    RuleId rule = equation.maker.rule;
    Firing unification = fire(new RuleId(-1, rule.name()));
    unification.consume(equation);
    recording = unification;
    boolean unified = unifier.unify(equation.left, equation.right);
    NodeSet woken = unifier.settle();
    return unified ? woken == null || wake(woken, 0, depth) : fail(unification);
  }

  @Override
  protected boolean wake(Store<?> store, Node node, int depth) {
    derivation.noteActivated((Fact) Objects.requireNonNull(node.origin()));
    return super.wake(store, node, depth);
  }

  /** Tells a fact as one atomic call, under a label or, with null, for good. */
  public void tell(@Nullable Integer label, Function<Firing, ? extends Fact> fact) {
    transaction(() -> derivation.tell(label, fact));
  }

  /** Returns an immutable snapshot of a store whose facts are of the given class. */
  public <R> List<R> records(ConstraintStore<?> store, Class<? extends HasRecord<R>> facts) {
    return read(
        () -> visibleFacts(store).stream().map(fact -> facts.cast(fact).toRecord()).toList());
  }

  /** Returns the labels behind the oldest visible fact of a store that has the given record. */
  public SortedSet<Integer> labelsOf(FactStore<?> store, Object record) {
    return read(
        () -> {
          Fact fact = store.directory().find(record);
          for (Fact waiting : fact == null ? derivation.agenda.unstored() : List.<Fact>of()) {
            if (fact == null
                && waiting.store() == store
                && Directory.recordOf(waiting).equals(record)) {
              fact = waiting;
            }
          }
          if (fact == null) {
            throw new IllegalArgumentException(record + " is not in the store");
          }
          List<Firing> firings = Labels.bindersOf(fact.toTerm());
          firings.add(fact.maker);
          return Labels.behind(firings);
        });
  }

  @Override
  public List<Term> visibleTerms(ConstraintStore<?> store) {
    return visibleFacts(store).stream().map(Fact::toTerm).toList();
  }

  /** While the store is inconsistent, what waits to be activated is part of it too. */
  private List<Fact> visibleFacts(ConstraintStore<?> store) {
    List<Fact> facts = new ArrayList<>();
    for (Node node : store.nodes()) {
      facts.add((Fact) Objects.requireNonNull(node.origin()));
    }
    for (Fact fact : derivation.agenda.unstored()) {
      if (fact.store() == store) {
        facts.add(fact);
      }
    }
    return facts;
  }

  <T> T read(Supplier<T> query) {
    boolean nested = access.enterToRead();
    try {
      return query.get();
    } finally {
      access.leaveAfterReading(nested);
    }
  }

  /** Makes a change and runs the rules, atomically. */
  void transaction(Runnable change) {
    access.enter();
    startBudget();
    Mark mark = begin();
    boolean done = false;
    try {
      change.run();
      runAgenda();
      done = true;
    } finally {
      if (done) {
        derivation.commit();
        trail.commit(mark);
      } else {
        abandon(mark);
      }
      access.leave();
    }
  }

  /** Shrinks a set of labels that fail together until none can be spared. */
  SortedSet<Integer> minimise(SortedSet<Integer> conflict) {
    access.enter();
    try {
      startBudget();
      SortedSet<Integer> needed = conflict;
      for (Integer label : conflict) {
        if (needed.contains(label)) {
          Set<Integer> others = new HashSet<>(needed);
          others.remove(label);
          needed = Objects.requireNonNullElse(conflictWithin(others), needed);
        }
      }
      return needed;
    } finally {
      access.leave();
    }
  }

  /** Tries the store with only the given labels; returns why that fails, or null if it doesn't. */
  private @Nullable SortedSet<Integer> conflictWithin(Set<Integer> labels) {
    Mark mark = begin();
    try {
      delete(derivation.labels().stream().filter(label -> !labels.contains(label)).toList());
      runAgenda();
      Firing failed = derivation.failed();
      return failed == null ? null : Labels.behind(List.of(failed));
    } catch (EvaluationException undefined) {
      // Without a binding that some body needs, these labels raise an error and do not fail.
      return null;
    } finally {
      abandon(mark);
    }
  }

  void delete(Collection<Integer> labels) {
    derivation.delete(labels);
    noteUndone();
  }

  private Mark begin() {
    derivation.begin();
    return trail.mark();
  }

  private void abandon(Mark mark) {
    clearUnwinding();
    derivation.rollback();
    rollback(mark);
  }

  private void runAgenda() {
    for (Fact fact; (fact = derivation.next()) != null; ) {
      if (!activate(fact)) {
        new Driver(this, null).drive();
        clearUnwinding();
      }
    }
  }

  private boolean activate(Fact fact) {
    if (fact.isStored()) {
      return wake(Objects.requireNonNull(fact.store()), Objects.requireNonNull(fact.node), 0);
    }
    derivation.noteActivated(fact);
    return fact.run(this);
  }

  private final class Dependencies extends Evidence {
    @Override
    protected void explain(Term a, List<Cell> fromA, Term b, List<Cell> fromB) {
      fromA.forEach(cell -> recording.use(Binding.of(cell)));
      fromB.forEach(cell -> recording.use(Binding.of(cell)));
    }
  }

  private final class RecordingUnifier extends Unifier {
    RecordingUnifier() {
      super(trail);
    }

    @Override
    protected boolean wakesCrowds() {
      return hasUntriedMatches(false);
    }

    @Override
    protected void refuseCycle(Term value) {
      dependencies.read(value);
    }

    @Override
    protected Term follow(Term term) {
      dependencies.look(term);
      return term.deref();
    }

    @Override
    protected boolean bind(Cell cell, Term value, Term near, Term far) {
      cell.assign(value, new Binding(recording, cell));
      if (observer != null) {
        observer.bound(cell);
      }
      return true;
    }
  }
}
