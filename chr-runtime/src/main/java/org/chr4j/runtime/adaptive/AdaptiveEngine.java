package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Driver;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Evidence;
import org.chr4j.runtime.engine.HasRecord;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.engine.Scope;
import org.chr4j.runtime.engine.Unifier;
import org.chr4j.runtime.image.Image;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.NodeSet;
import org.chr4j.runtime.store.Store;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.view.Instance;
import org.chr4j.runtime.view.Instances;
import org.chr4j.runtime.view.Reader;
import org.jspecify.annotations.Nullable;

/** For generated code: the context of an adaptive handler. */
public final class AdaptiveEngine extends Engine {
  private static final int MANY_USERS = 32;

  final DerivationGraph derivation = new DerivationGraph(trail, this::noteUndone);

  /** The calls that generated handlers offer. */
  public final Edits edits = new Edits(this);

  /** The stratum whose rules are running. */
  public int stratum;

  /** How many batches are open, in which no rule runs. */
  int batches;

  /** The stratum of the rule whose equation is being solved, and 0 for one from outside. */
  private int binder;

  private @Nullable Changes changes;

  /** What waited outside the stores when the outermost transaction began, if anyone may ask. */
  private List<Fact> waited = List.of();

  private final Dependencies dependencies = new Dependencies();
  private final Unifier unifier = new RecordingUnifier();

  final Map<Integer, List<RuleId>> byPosition = new HashMap<>();
  int lowestMadeUpIndex = Integer.MAX_VALUE;

  /** The firing that evidence and bindings are being recorded for. */
  private Firing recording = derivation.assumptions.permanent;

  /** Makes an empty context. */
  public AdaptiveEngine() {
    super(true);
  }

  /** Starts the record of a firing; its heads follow in the order of the rule. */
  public Firing fire(RuleId rule) {
    Firing firing = new Firing(rule, derivation.nextSerial());
    firing.stratum = (short) stratum;
    return firing;
  }

  /** Does the same for a firing that rests on what its instance has read. */
  public Firing fire(RuleId rule, Reader instance) {
    Firing firing = new ReadingFiring(rule, derivation.nextSerial(), (Instance) instance);
    firing.stratum = (short) stratum;
    return firing;
  }

  /** Notes the terms for which such a firing has read, so that a binding in them undoes it. */
  public void restOn(Firing firing, Term... terms) {
    derivation.strata.watchVariables((ReadingFiring) firing, terms);
  }

  /** Takes in the rules that read views, with what {@link Strata} must know of the program. */
  public void stratify(int ofBindings, boolean viewsCanShrink, Instances... readers) {
    derivation.strata.ofBindings = ofBindings;
    derivation.strata.viewsCanShrink = viewsCanShrink;
    Stream.of(readers).forEach(derivation.strata::add);
  }

  /** Has a fact activated when a higher stratum runs. Returns true. */
  public boolean postpone(Fact fact, int later) {
    derivation.agenda.add(fact, later);
    return true;
  }

  /** Notes that a fact is consumed, which higher strata should then never have seen. */
  public void outdate(Fact fact) {
    derivation.strata.noteConsumed(fact);
  }

  /** Returns whether a fact that may bind has been put off, until no binding is out of date. */
  boolean postponesBinding(Fact fact) {
    return stratum < derivation.strata.ofBindings && postpone(fact, derivation.strata.ofBindings);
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
    binder = equation.maker.rule.index() < 0 ? 0 : stratum;
    boolean unified = unifier.unify(equation.left, equation.right);
    NodeSet woken = unifier.settle();
    return unified ? woken == null || wake(woken, 0, depth) : fail(unification);
  }

  @Override
  protected boolean wake(Store<?> store, Node node, int depth) {
    derivation.noteActivated(Fact.of(node));
    return super.wake(store, node, depth);
  }

  /** Tells a fact as one atomic call, under a label or, with null, for good. */
  public void tell(@Nullable Integer label, Function<Firing, ? extends Fact> fact) {
    transaction(
        () -> {
          derivation.assumptions.tell(label, fact.apply(derivation.assumptions.permanent));
          return true;
        });
  }

  /** Returns an immutable snapshot of a store whose facts are of the given class. */
  public <R> List<R> records(ConstraintStore<?> store, Class<? extends HasRecord<R>> facts) {
    return read(
        () -> visibleFacts(store).stream().map(fact -> facts.cast(fact).toRecord()).toList());
  }

  /** Returns the labels behind the oldest visible fact of a store that has the given record. */
  public SortedSet<Integer> labelsOf(FactStore<?> store, Object record) {
    return read(() -> groundsOf(store, record).labels());
  }

  Grounds groundsOf(FactStore<?> store, Object record) {
    Fact stored = store.find(record);
    return Grounds.of(
        stored != null
            ? stored
            : derivation.agenda.unstored().stream()
                .filter(fact -> fact.store() == store && fact.record().equals(record))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(record + " is not in the store")));
  }

  @Override
  public List<Term> visibleTerms(ConstraintStore<?> store) {
    return visibleFacts(store).stream().map(Fact::toTerm).toList();
  }

  /** While the store is inconsistent, what waits to be activated is part of it too. */
  List<Fact> visibleFacts(Store<?> store) {
    List<Fact> facts = new ArrayList<>();
    for (Node node : store.nodes()) {
      facts.add(Fact.of(node));
    }
    for (Fact fact : derivation.agenda.unstored()) {
      if (fact.store() == store) {
        facts.add(fact);
      }
    }
    return facts;
  }

  /** Makes a change and runs the rules, atomically; in a batch the rules wait. */
  boolean transaction(BooleanSupplier change) {
    access.enter();
    boolean changed;
    try {
      changed = batches > 0 ? change.getAsBoolean() : atomically(change);
    } finally {
      access.leave();
    }
    deliver();
    return changed;
  }

  private boolean atomically(BooleanSupplier change) {
    startBudget();
    DerivationGraph.Level level = begin(changes != null);
    boolean done = false;
    try {
      boolean changed = change.getAsBoolean();
      settle();
      done = true;
      return changed;
    } finally {
      end(level, done);
    }
  }

  /** Starts a call of which the listeners hear nothing. */
  DerivationGraph.Level beginUnheard() {
    startBudget();
    return derivation.begin();
  }

  Scope openScope() {
    DerivationGraph.Level level = begin(true);
    return new Scope(this) {
      @Override
      protected void conclude(boolean keep) {
        AdaptiveEngine.this.end(level, keep);
      }
    };
  }

  private DerivationGraph.Level begin(boolean mayBeHeard) {
    if (mayBeHeard && !isInScope()) {
      waited = derivation.agenda.unstored();
      if (changes != null) {
        changes.catchUp();
      }
    }
    return derivation.begin();
  }

  /** Ends the innermost transaction, and queues the events if nothing can undo them any more. */
  void end(DerivationGraph.Level level, boolean keep) {
    boolean heard = !keep || changes == null || level.outer() != null;
    try {
      if (!heard) {
        changes().queue(trail.since(level.mark()), waited, derivation.agenda.unstored());
        heard = true;
      }
    } finally {
      if (keep && heard) {
        derivation.commit(level);
      } else {
        clearUnwinding();
        derivation.rollback(level);
        rollback(level.mark());
      }
    }
  }

  /** Returns what saves and restores the context. */
  public Image image() {
    return new AdaptiveImage(this);
  }

  Changes changes() {
    if (changes == null) {
      changes = new Changes(this);
    }
    return changes;
  }

  <T> T exclusively(Supplier<T> work) {
    access.enter();
    try {
      return work.get();
    } finally {
      access.leave();
    }
  }

  /** Looks into the failure that stands, if one does. */
  <T> Optional<T> diagnose(boolean variesInsertions, Function<Diagnosis, T> work) {
    return exclusively(
        () -> {
          startBudget();
          return derivation.failed() == null
              ? Optional.empty()
              : Optional.of(work.apply(new Diagnosis(this, variesInsertions)));
        });
  }

  /** Runs the rules, stratum by stratum, until they are done or a failure stands in their way. */
  void settle() {
    for (int next; (next = derivation.nextStratum()) != Agenda.NONE; ) {
      stratum = next;
      Object work = derivation.agenda.take();
      if (work != null && !(work instanceof Fact fact ? activate(fact) : retry((Instance) work))) {
        new Driver(this, null).drive();
        clearUnwinding();
      }
    }
  }

  private boolean retry(Instance instance) {
    // Any head will do as a root, and the youngest is likely to have the fewest users.
    Node youngest = instance.node(0);
    for (int i = 1; i < instance.width(); i++) {
      youngest = instance.node(i).id > youngest.id ? instance.node(i) : youngest;
    }
    derivation.noteActivated(Fact.of(youngest));
    return instance.retry(0);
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
      derivation.strata.noteBound(cell, binder);
      if (observer != null) {
        observer.bound(cell);
      }
      return true;
    }
  }
}
