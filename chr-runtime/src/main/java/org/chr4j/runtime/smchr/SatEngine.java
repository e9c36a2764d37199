package org.chr4j.runtime.smchr;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Evidence;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.engine.Unifier;
import org.chr4j.runtime.integer.IntegerTheory;
import org.chr4j.runtime.sat.Cdcl;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;
import org.chr4j.runtime.sat.Statistics;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.sat.Theory;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Mark;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.NodeSet;
import org.chr4j.runtime.store.Store;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: the context of a SAT handler, and the theory of its solver.
 *
 * <p>A literal enters the store when it is assigned, and its rules run at once. A body only assigns
 * further literals, so matchers never nest. Each decision is made at a fixed point of the rules and
 * sets a mark, so a backjump returns to a store in which nothing is left to match.
 */
public final class SatEngine extends Engine {
  /** The name of the hidden constraint that an equation among the heads is. */
  public static final String EQUATION = "$equal";

  private static final int CONFLICTS_PER_REPORT = 1000;
  private static final RuleId CONFLICT = new RuleId(-1, "a conflict");
  private static final RuleId PROPAGATION = new RuleId(-1, "propagation");
  private static final int LITERALS_PER_REPORT = 500_000;
  private static final int LITERALS_PER_BATCH = 200;

  final Cdcl core = new Cdcl(new Rules());
  final Atoms atoms = new Atoms(core);

  Consumer<Statistics> progress = statistics -> {};

  /** Why the last search stopped, if it did. */
  @Nullable LimitExceededException stop;

  /** The integer variables, once there are any. */
  @Nullable IntegerTheory integers;

  private final Reason reason = new Reason(core, atoms);
  private final Disjunctions disjunctions = new Disjunctions(core, atoms, reason);
  private final Congruence congruence = new Congruence(trail, reason);
  private final EdgeUnifier unifier = new EdgeUnifier();
  private final Witnesses witnesses = new Witnesses();
  private final List<SatHandler> handlers = new ArrayList<>(1);

  /** The stores in which rules find the equations that their heads name. */
  private final List<LiteralStore<?>> equationStores = new ArrayList<>();

  private int freshInFiring;
  private final List<Mark> marks = new ArrayList<>();

  /** True literals that a rule has told again after they were removed. */
  private final IntList toPutBack = new IntList();

  private Mark start = trail.mark();
  private int takenIn;
  private boolean hasEquations;
  private boolean removes;
  private long untilReport = LITERALS_PER_REPORT;

  /** Makes an empty context, for rules that have equations in their bodies or not. */
  public SatEngine(boolean hasEquations) {
    super(true);
    this.hasEquations = hasEquations;
    trail.bindsNothing = !hasEquations;
  }

  /** Gives a new atom its propositional variable. */
  public <A extends ConstraintAtom> A declare(A atom) {
    return atoms.declare(atom);
  }

  /** Returns the formula for an atom; the caller has access. */
  public Formula formula(ConstraintAtom atom) {
    return Formula.of(this, atom.literal);
  }

  /** Returns the literal of an equation. */
  public int equality(Term a, Term b) {
    return atoms.equality(a, b);
  }

  /** Starts the clause of a firing; its heads follow in the order of the rule. */
  public void fire(RuleId rule, boolean removesHeads) {
    reason.start(rule);
    removes = removesHeads;
    freshInFiring = 0;
  }

  @Override
  public Cell fresh() {
    return witnesses.of(reason, freshInFiring++, trail);
  }

  /** Returns the literal of a used handler's constraint, for a body. */
  public int literalOf(Program user, Term constraint, boolean positive) {
    LiteralStore<?> store = (LiteralStore<?>) Objects.requireNonNull(user.storeOf(constraint));
    int literal = store.atom(Program.argumentsOf(constraint)).literal;
    return positive ? literal : Literals.not(literal);
  }

  /**
   * Returns this context, for a further handler whose rules have equations in their bodies or not.
   */
  public SatEngine shared(boolean withEquations) {
    hasEquations |= withEquations;
    trail.bindsNothing = !hasEquations;
    return this;
  }

  /** Returns the context's instance of a used handler, which is made if there is none yet. */
  public <H extends SatHandler> H use(Program user, Class<H> type, Function<SatEngine, H> make) {
    H found = find(type);
    H handler = found == null ? make.apply(this) : found;
    user.use(handler.rules);
    return handler;
  }

  /** Returns the instance of a handler that a program uses, directly or not. */
  public <H extends SatHandler> H usedBy(Program user, Class<H> type) {
    H handler = find(type);
    if (handler == null || !user.used().contains(handler.rules)) {
      throw new IllegalArgumentException("the handler does not use " + type.getName());
    }
    return handler;
  }

  private <H extends SatHandler> @Nullable H find(Class<H> type) {
    return handlers.stream().filter(type::isInstance).map(type::cast).findFirst().orElse(null);
  }

  void register(SatHandler handler) {
    handlers.add(handler);
    for (ConstraintStore<?> store : handler.rules.stores()) {
      if (store.name().equals(EQUATION) && !store.isNegative()) {
        equationStores.add((LiteralStore<?>) store);
      }
    }
  }

  @Override
  public List<Term> visibleTerms(ConstraintStore<?> store) {
    return store.name().equals(EQUATION) ? List.of() : super.visibleTerms(store);
  }

  /** Notes the literal of a head. */
  public void head(int literal) {
    reason.heads++;
    reason.because(literal);
  }

  /** Returns where to note the terms that the firing inspected. */
  public Evidence evidence() {
    return reason;
  }

  /** Tells a literal of the body; returns false at a conflict. */
  public boolean tell(int literal) {
    if (core.value(literal) <= 0) {
      return reason.conclude(literal);
    }
    keepStored(literal);
    return true;
  }

  /** Tells the literal of a body to a handler that is traced; returns false at a conflict. */
  public boolean tell(int literal, long firing) {
    reason.keepsClauses = false;
    if (observer != null && core.value(literal) == 0) {
      observer.told(firing, atoms.of(literal));
    }
    return tell(literal);
  }

  /** Reports that the body fails. Returns false. */
  public boolean fail() {
    return reason.contradict();
  }

  /** Starts a choice in the body. */
  public void beginChoice() {
    disjunctions.begin();
  }

  /** Starts an alternative of the innermost choice. */
  public void nextBranch() {
    disjunctions.nextBranch();
  }

  /** Adds a literal to the alternative. */
  public void offer(int literal) {
    disjunctions.add(literal);
  }

  /** Gives up the alternative, as a test in it fails. */
  public void dropBranch() {
    disjunctions.dropBranch();
  }

  /** Ends the innermost choice; returns false at a conflict. */
  public boolean endChoice() {
    return disjunctions.end(this::keepStored);
  }

  /** What replaces removed heads must be in the store, or their information would be lost. */
  private void keepStored(int trueLiteral) {
    if (removes && atoms.of(trueLiteral) instanceof ConstraintAtom atom && !atom.isStored()) {
      toPutBack.add(trueLiteral);
    }
  }

  /** Notes that a formula has an equation; all literals so far must then be taken in again. */
  void expectEquations() {
    if (!hasEquations) {
      hasEquations = true;
      trail.bindsNothing = false;
      restart();
    }
  }

  IntegerTheory integers() {
    if (integers == null) {
      core.backtrack(0);
      integers = new IntegerTheory(core, new IntegerHost(this));
      core.addTheory(integers);
    }
    return integers;
  }

  /** Counts a batch of the integer theory's work as a step. */
  void notePropagation() {
    step(PROPAGATION);
    checkClock();
    report(LITERALS_PER_BATCH);
  }

  private void checkClock() {
    try {
      poll();
    } catch (LimitExceededException limit) {
      stop = limit;
    }
  }

  /** Runs a search of the core, or several, within the limits; the caller has access. */
  Status solve(Supplier<Status> search) {
    startBudget();
    stop = null;
    checkClock();
    boolean ended = false;
    try {
      Status status = search.get();
      ended = true;
      return status;
    } finally {
      if (!ended) {
        restart();
      }
    }
  }

  /** Empties the store, so that the literals that hold for good are taken in afresh. */
  private void restart() {
    clearUnwinding();
    core.backtrack(0);
    rollback(start);
    start = trail.mark();
    disjunctions.reset();
    toPutBack.truncate(0);
    takenIn = 0;
  }

  @Override
  public boolean revisitsOrigins() {
    return true;
  }

  /** An activation is short and must not be left half done, so the search stops after it. */
  @Override
  protected void exceeded(LimitExceededException limit) {
    stop = limit;
  }

  @Override
  protected boolean wake(Store<?> store, Node node, int depth) {
    return store == congruence ? store.wake(node, depth) : super.wake(store, node, depth);
  }

  private boolean takeIn(int literal) {
    Proposition proposition = atoms.of(literal);
    if (proposition instanceof ConstraintAtom atom) {
      return (!hasEquations || congruence.add(atom, literal)) && activate(atom, literal);
    }
    if (proposition instanceof EqualityAtom equation) {
      return (Literals.isPositive(literal) ? merge(equation) : congruence.add(equation, literal))
          && showToHeads(equation, literal);
    }
    return true;
  }

  /** An equation is the same either way round, and heads look for it in both. */
  private boolean showToHeads(EqualityAtom equation, int literal) {
    for (int i = 0; i < 2 * equationStores.size(); i++) {
      List<Term> sides =
          i % 2 == 0
              ? List.of(equation.left, equation.right)
              : List.of(equation.right, equation.left);
      int shown = equationStores.get(i / 2).atom(sides).literal;
      fire(Reason.EQUALITY, false);
      reason.because(literal);
      if (!tell(Literals.isPositive(literal) ? shown : Literals.not(shown))) {
        return false;
      }
    }
    return true;
  }

  private boolean activate(ConstraintAtom atom, int literal) {
    return atom.isStored()
        || (hasEquations && congruence.hasStoredTwin(atom))
        || atom.activate(Literals.isPositive(literal));
  }

  private boolean putBack(int literal) {
    ConstraintAtom atom = (ConstraintAtom) Objects.requireNonNull(atoms.of(literal));
    Node before = atom.node;
    trail.onUndo(() -> atom.node = before);
    return takeIn(literal);
  }

  private boolean merge(EqualityAtom equation) {
    unifier.literal = equation.literal;
    unifier.opened = null;
    boolean unified = unifier.unify(equation.left, equation.right);
    NodeSet woken = unifier.settle();
    if (unified) {
      return woken == null || wake(woken, 0, 0);
    }
    reason.start(Reason.EQUALITY);
    reason.because(equation.literal);
    reason.read(equation.left);
    reason.read(equation.right);
    return reason.contradict();
  }

  private void report(long work) {
    untilReport -= work;
    if (untilReport <= 0) {
      untilReport = LITERALS_PER_REPORT;
      progress.accept(core.statistics());
    }
  }

  private final class EdgeUnifier extends Unifier {
    int literal;
    Reason.@Nullable Opened opened;
    private long time;

    EdgeUnifier() {
      super(trail);
    }

    @Override
    protected Term follow(Term term) {
      Term value = term.deref();
      if (value != term && value instanceof Compound) {
        opened = new Reason.Opened(term, opened);
      }
      return value;
    }

    @Override
    protected boolean bind(Cell cell, Term value, Term near, Term far) {
      cell.assign(value, new Reason.Edge(++time, literal, near, far, opened));
      if (observer != null) {
        observer.bound(cell);
      }
      return true;
    }
  }

  private final class Rules implements Theory {
    @Override
    public boolean propagate() {
      while (integers != null
          && takenIn < core.assigned()
          && atoms.of(core.assignedAt(takenIn)) == null) {
        takenIn++;
      }
      boolean consistent;
      if (toPutBack.size() > 0) {
        int literal = toPutBack.get(toPutBack.size() - 1);
        toPutBack.truncate(toPutBack.size() - 1);
        consistent = putBack(literal);
      } else if (takenIn < core.assigned()) {
        consistent = takeIn(core.assignedAt(takenIn++));
      } else {
        return false;
      }
      if (!consistent) {
        haltForFailure(reason.rule);
        clearUnwinding();
      }
      report(1);
      return true;
    }

    @Override
    public int finish() {
      return disjunctions.decide();
    }

    @Override
    public void openLevel() {
      marks.add(trail.mark());
      disjunctions.openLevel();
    }

    @Override
    public void backtrack(int level) {
      rollback(marks.get(level));
      marks.subList(level, marks.size()).clear();
      disjunctions.backtrack(level);
      toPutBack.truncate(0);
      takenIn = core.assigned();
    }

    @Override
    public boolean shouldStop() {
      return stop != null;
    }

    @Override
    public void learned() {
      // A step too, so that the limits also bound a search in which no rule fires.
      step(CONFLICT);
      report(LITERALS_PER_REPORT / CONFLICTS_PER_REPORT);
    }
  }
}
