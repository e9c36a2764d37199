package org.chr4j.runtime.smchr;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;
import org.chr4j.runtime.sat.Statistics;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * A solver for formulas over constraints, whose theory is the handler's rules.
 *
 * <p>After {@link #solve} answers SAT or UNKNOWN, the store and the variables' bindings are those
 * of the solution, until the next formula is added or the next search starts.
 */
public abstract class SatHandler extends ChrHandler {
  final SatEngine context;
  final Encoder encoder;

  final Program rules;
  private final boolean complete;
  private List<Formula> blamed = List.of();
  private @Nullable LimitExceededException stopped;
  private boolean used;
  private boolean atSolution;

  protected SatHandler(SatEngine engine, Program program, boolean complete) {
    super(program);
    this.context = engine;
    this.rules = program;
    this.complete = complete;
    this.encoder = new Encoder(engine);
    engine.register(this);
  }

  /**
   * Returns the formula that two terms are equal. Like any other, it counts once it is {@link
   * #add}ed.
   */
  public final Formula equal(Term a, Term b) {
    context.admit(Objects.requireNonNull(a, "a"));
    context.admit(Objects.requireNonNull(b, "b"));
    return exclusively(() -> Formula.of(context, context.equality(a, b)));
  }

  /** Returns a new Boolean variable. */
  public final Formula newBoolean(String name) {
    Term label = Atom.of(name);
    return exclusively(
        () -> Formula.of(context, context.atoms.declare(new BooleanAtom(label)).literal));
  }

  /** Reads a formula such as {@code lt(A, B) ; A = B}, as {@link #parseTerm} would. */
  public final Formula parseFormula(String text, Var... variables) {
    return termFormula(parseTerm(text, variables));
  }

  /**
   * Makes a formula of a term: constraints, {@code =} and {@code \=}, joined by {@code ,} {@code ;}
   * {@code not} {@code implies} {@code iff} {@code xor} {@code at_least(K, List)} {@code at_most(K,
   * List)}. A variable by itself is a Boolean one.
   */
  public final Formula termFormula(Term formula) {
    context.admit(formula);
    return exclusively(() -> new FormulaReader(context, rules).read(formula, 0));
  }

  /** Requires the formula of every solution from now on. */
  public final void add(Formula formula) {
    Objects.requireNonNull(formula, "formula");
    change(
        () -> {
          encoder.require(formula);
          return formula;
        });
  }

  /**
   * Searches for an assignment that satisfies the formulas and the assumptions, and in which the
   * rules find no contradiction. Limits count conflicts as steps, and answer STOPPED.
   */
  public final Status solve(Formula... assumptions) {
    return solve(assumptions, context.core::solve);
  }

  final Status solve(Formula[] assumptions, Function<int[], Status> method) {
    return exclusively(
        () -> {
          atSolution = false;
          int[] literals = Arrays.stream(assumptions).mapToInt(encoder::sufficient).toArray();
          Status status = search(() -> method.apply(literals));
          Set<Integer> core = new HashSet<>();
          Arrays.stream(context.core.core()).forEach(core::add);
          blamed =
              IntStream.range(0, literals.length)
                  .filter(i -> core.remove(literals[i]))
                  .mapToObj(i -> assumptions[i])
                  .toList();
          return status;
        });
  }

  /**
   * Returns assumptions of the last UNSAT that cannot hold together; none if the formulas can't.
   */
  public final List<Formula> unsatCore() {
    return blamed;
  }

  /** Returns what stopped the last search, if it answered STOPPED. */
  public final Optional<LimitExceededException.Reason> stopReason() {
    return Optional.ofNullable(stopped).map(LimitExceededException::reason);
  }

  /** Returns the truth values of the solution that the last search found. */
  public final Model currentModel() {
    return exclusively(
        () -> {
          if (!atSolution) {
            throw new IllegalStateException(
                "there is no solution to read; solve() must answer SAT or UNKNOWN first");
          }
          return new Model(context);
        });
  }

  /** Returns, lazily, the solutions that differ in some atom of the formulas added so far. */
  public final Stream<Model> solutions() {
    return enumerate(exclusively(encoder.goalAtoms::toArray));
  }

  /**
   * Returns, lazily, one solution for each way in which the given formulas can be true or false.
   */
  public final Stream<Model> solutions(Collection<Formula> distinguishing) {
    return enumerate(
        exclusively(
            () -> {
              atSolution = false;
              return distinguishing.stream().mapToInt(encoder::equivalent).toArray();
            }));
  }

  /** Returns the work done so far. */
  public final Statistics solverStatistics() {
    boolean nested = context.access.enterToRead();
    Statistics statistics = context.core.statistics();
    context.access.leaveAfterReading(nested);
    return statistics;
  }

  /** Sets a callback for every thousand conflicts, or as much work by the rules. */
  public final void onProgress(Consumer<Statistics> callback) {
    Objects.requireNonNull(callback, "callback");
    context.access.enter();
    context.progress = callback;
    context.access.leave();
  }

  /** Varies the order of decisions. The same seed gives the same search. */
  public final void setSeed(long seed) {
    context.access.enter();
    context.core.shuffle(seed);
    if (context.integers != null) {
      context.integers.shuffle(seed);
    }
    context.access.leave();
  }

  /** Sets who hears the proof. That must come before the first formula is added. */
  public final void setProofLog(ProofLog log) {
    if (used) {
      throw new IllegalStateException("a proof log must be set before the first formula is added");
    }
    Objects.requireNonNull(log, "log");
    exclusively(
        () -> {
          context.atoms.startProof(log);
          return log;
        });
  }

  private Status search(Supplier<Status> method) {
    used = true;
    Status status = context.solve(method);
    stopped = status == Status.STOPPED ? context.stop : null;
    atSolution = status == Status.SAT;
    return atSolution && !complete ? Status.UNKNOWN : status;
  }

  /** The clauses that exclude solutions hold only under a selector, so the handler stays whole. */
  private Stream<Model> enumerate(int[] literals) {
    int selector = exclusively(context.atoms::auxiliary);
    IntList exclusion = new IntList();
    Supplier<Optional<Model>> next =
        () -> {
          atSolution = false;
          if (exclusion.size() > 0) {
            context.core.backtrack(0);
            context.atoms.addClause(IntList.of(exclusion.toArray()));
          }
          if (search(() -> context.core.solve(new int[] {selector})) == Status.STOPPED) {
            throw Objects.requireNonNull(context.stop);
          }
          exclusion.truncate(0);
          exclusion.add(Literals.not(selector));
          for (int literal : literals) {
            exclusion.add(context.core.value(literal) > 0 ? Literals.not(literal) : literal);
          }
          return atSolution ? Optional.of(new Model(context)) : Optional.empty();
        };
    return Stream.iterate(0, step -> step)
        .map(step -> exclusively(next))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow);
  }

  /** Adds to the problem, which ends the present solution. */
  final <T> T change(Supplier<T> addition) {
    return exclusively(
        () -> {
          T result = addition.get();
          used = true;
          atSolution = false;
          return result;
        });
  }

  final <T> T exclusively(Supplier<T> action) {
    context.access.enter();
    try {
      return action.get();
    } finally {
      context.access.leave();
    }
  }
}
