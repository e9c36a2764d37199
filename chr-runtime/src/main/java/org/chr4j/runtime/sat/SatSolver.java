package org.chr4j.runtime.sat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An incremental SAT solver. Literals are as in DIMACS: variables count from 1, and a minus sign
 * negates. It serves one thread at a time.
 *
 * <pre>{@code
 * SatSolver solver = new SatSolver();
 * solver.addClause(1, 2);
 * solver.addClause(-1, 2);
 * solver.solve();    // SAT
 * solver.isTrue(2);  // true
 * solver.solve(-2);  // UNSAT, and unsatCore() is {-2}
 * }</pre>
 */
public final class SatSolver {
  /** The highest variable: arrays are indexed by twice that. */
  public static final int MAX_VARIABLE = 1 << 28;

  private static final int PROGRESS_INTERVAL = 1000;

  private final Cdcl core = new Cdcl(new Callbacks());

  /** The checker's clauses wait until it returns, as one could undo the candidate that it reads. */
  private final List<IntList> lateClauses = new ArrayList<>();

  private Predicate<Statistics> keepGoing = statistics -> true;
  private Runnable checker = () -> {};
  private @Nullable ClauseListener proof;
  private int variables;
  private long conflicts;
  private boolean searching;
  private boolean checking;
  private boolean solved;
  private boolean stopping;

  /** Makes a solver with no clauses. */
  public SatSolver() {}

  /** Returns a variable that is in no clause yet. */
  public int newVariable() {
    checkLiteral(variables + 1);
    reserve(variables + 1);
    return variables;
  }

  /** Returns the highest variable so far. */
  public int variableCount() {
    return variables;
  }

  /** Adds a clause, and any variables up to its highest. */
  public void addClause(int... literals) {
    IntList clause = IntList.of(convert(literals));
    if (proof != null) {
      proof.given(literals.clone());
    }
    if (checking) {
      lateClauses.add(clause);
    } else {
      solved = false;
      core.backtrack(0);
      core.addClause(clause, false);
    }
  }

  /** Searches for an assignment that satisfies the clauses and makes the assumptions true. */
  public Status solve(int... assumptions) {
    if (searching) {
      throw new IllegalStateException("the solver is already searching");
    }
    int[] assumed = convert(assumptions);
    solved = false;
    stopping = false;
    searching = true;
    try {
      Status status = core.solve(assumed);
      solved = status == Status.SAT;
      return status;
    } finally {
      searching = false;
    }
  }

  /** Returns whether a literal is true in the solution just found, or in the one being checked. */
  public boolean isTrue(int literal) {
    if (!solved && !checking) {
      throw new IllegalStateException(
          "there is no solution to read; solve() must answer SAT first");
    }
    checkLiteral(literal);
    int value = Math.abs(literal) > variables ? 0 : core.value(Literals.fromDimacs(literal));
    return value == 0 ? literal < 0 : value > 0;
  }

  /** Returns assumptions of the last UNSAT that cannot hold together; none if the clauses can't. */
  public int[] unsatCore() {
    return IntList.of(core.core()).toDimacs();
  }

  /** Returns the work done so far. */
  public Statistics statistics() {
    return core.statistics();
  }

  /**
   * Sets a callback for every thousandth conflict. If it returns false the search stops, as it does
   * when the thread is interrupted.
   */
  public void onProgress(Predicate<Statistics> keepGoing) {
    this.keepGoing = Objects.requireNonNull(keepGoing);
  }

  /**
   * Sets a callback for each would-be solution. It may read that and add variables and clauses; if
   * one of those is false, the search goes on.
   */
  public void onCandidate(Runnable checker) {
    this.checker = Objects.requireNonNull(checker);
  }

  /** Sets who hears the clauses given and learned from now on. */
  public void setProofLog(ClauseListener proof) {
    this.proof = proof;
    core.setProof(proof);
  }

  /** Varies the order of decisions. The same seed gives the same search. */
  public void setSeed(long seed) {
    core.shuffle(seed);
  }

  private int[] convert(int[] literals) {
    for (int literal : literals) {
      checkLiteral(literal);
    }
    int[] converted = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      reserve(Math.abs(literals[i]));
      converted[i] = Literals.fromDimacs(literals[i]);
    }
    return converted;
  }

  private static void checkLiteral(int literal) {
    if (literal == 0 || literal > MAX_VARIABLE || literal < -MAX_VARIABLE) {
      throw new IllegalArgumentException(
          literal + " is not a literal: variables run from 1 to " + MAX_VARIABLE);
    }
  }

  void reserve(int variable) {
    for (; variables < variable; variables++) {
      core.makeDecidable(core.newVariable());
    }
  }

  private final class Callbacks implements Theory {
    @Override
    public boolean propagate() {
      return false;
    }

    @Override
    public int finish() {
      checking = true;
      try {
        checker.run();
      } finally {
        checking = false;
        lateClauses.forEach(clause -> core.addClause(clause, false));
        lateClauses.clear();
      }
      return Literals.NONE;
    }

    @Override
    public void openLevel() {}

    @Override
    public void backtrack(int level) {}

    @Override
    public boolean shouldStop() {
      return stopping || Thread.currentThread().isInterrupted();
    }

    @Override
    public void learned() {
      stopping = ++conflicts % PROGRESS_INTERVAL == 0 ? !keepGoing.test(statistics()) : stopping;
    }
  }
}
