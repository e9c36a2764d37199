package org.chr4j.runtime.integer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.chr4j.runtime.sat.Cdcl;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;
import org.jspecify.annotations.Nullable;

/** Chooses decisions, by one of several strategies, and steers them towards the best solution. */
final class Brancher {
  enum Strategy {
    /** The variable with the fewest values for its part in conflicts gets a value. */
    FIRST_FAIL,
    /** The literal most active in conflicts. */
    ACTIVITY,
    /** What the optimum of the relaxation suggests. */
    RELAXATION,
    /** The same, with most variables fixed by assumptions. */
    NEIGHBOURHOOD
  }

  /** How many open variables are compared for one decision. */
  private static final int CANDIDATES = 400;

  Strategy strategy = Strategy.ACTIVITY;

  private final Inferences inferences;
  private final Domains domains;
  private final Cdcl core;

  /** The variables with more than two values; those before {@link #settled} are fixed. */
  private int[] candidates = new int[8];

  private int size;
  private int settled;
  private int known;
  private final IntList settledByLevel = new IntList();
  private @Nullable Random random;

  /** The variables whose greater values the objective prefers. */
  private final BitSet wantedHigh = new BitSet();

  private long[] guide = {};
  private byte[] guideTruths = {};

  Brancher(Inferences inferences) {
    this.inferences = inferences;
    this.domains = inferences.domains;
    this.core = domains.core;
  }

  void shuffle(long seed) {
    random = new Random(seed);
    size = 0;
    settled = 0;
    known = 0;
  }

  /** Has first attempts make the objective small. */
  void aimAt(Sum objective) {
    for (int i = 0; i < objective.size(); i++) {
      Variable variable = objective.variables[i];
      wantedHigh.set(variable.id, objective.factors[i] < 0);
      if (variable.isBinary()) {
        core.prefer(
            domains.atLeast(variable.id, variable.max) ^ (objective.factors[i] < 0 ? 0 : 1));
      }
    }
  }

  /** Has decisions agree with the present solution. */
  void follow(long[] solution) {
    guide = solution;
    guideTruths = new byte[core.variables()];
    for (int variable = 0; variable < guideTruths.length; variable++) {
      guideTruths[variable] = (byte) core.value(Literals.positive(variable));
    }
  }

  void forgetObjective() {
    guide = new long[0];
    guideTruths = new byte[0];
    wantedHigh.clear();
  }

  void openLevel() {
    settledByLevel.add(settled);
  }

  void backtrack(int level) {
    settled = Math.min(settled, settledByLevel.get(level));
    settledByLevel.truncate(level);
  }

  /** Returns {@link Literals#NONE} only if every variable and decidable literal has its value. */
  int decide() {
    int literal = strategy == Strategy.FIRST_FAIL ? firstFail() : Literals.NONE;
    if (literal == Literals.NONE) {
      literal = core.mostActive();
    } else {
      return literal;
    }
    return literal == Literals.NONE ? firstFail() : guided(literal & ~1, literal);
  }

  private int guided(int positive, int saved) {
    Meanings meanings = domains.meanings;
    if (positive < meanings.bounded.length) {
      int x = meanings.bounded[positive];
      if (x != Meanings.NONE && x >> 1 < guide.length) {
        return guide[x >> 1] >= meanings.bound[positive] ? positive : positive ^ 1;
      }
      x = meanings.valued[positive >> 1];
      if (x != Meanings.NONE && x >> 1 < guide.length) {
        return guide[x >> 1] == meanings.value[positive >> 1] ? positive : positive ^ 1;
      }
    }
    int truth = positive >> 1 < guideTruths.length ? guideTruths[positive >> 1] : 0;
    return truth == 0 ? saved : truth > 0 ? positive : positive ^ 1;
  }

  private int firstFail() {
    admitNewVariables();
    int best = -1;
    double bestScore = Double.POSITIVE_INFINITY;
    for (int i = settled; i < size && i < settled + CANDIDATES; i++) {
      int x = candidates[i];
      if (domains.isFixed(x)) {
        candidates[i] = candidates[settled];
        candidates[settled++] = x;
        continue;
      }
      Variable variable = domains.of(x);
      long values = variable.listed ? variable.openValues : domains.high(x) - domains.low[x] + 1;
      double score = values / inferences.activity.of(x);
      if (score < bestScore || (score == bestScore && random == null && x < best)) {
        best = x;
        bestScore = score;
      }
    }
    inferences.work += Math.min(size - settled, CANDIDATES) >> 3;
    return best < 0 ? Literals.NONE : narrow(best);
  }

  private void admitNewVariables() {
    for (; known < domains.end; known += 2) {
      Variable variable = domains.of(known);
      if (variable.role == Variable.Role.DECIDED && variable.size() > 2) {
        if (size == candidates.length) {
          candidates = Arrays.copyOf(candidates, 2 * size);
        }
        int place = random == null ? size : settled + random.nextInt(size - settled + 1);
        candidates[size++] = candidates[place];
        candidates[place] = known;
      }
    }
  }

  private int narrow(int x) {
    boolean guided = x >> 1 < guide.length && !domains.of(x).isWide();
    if (guided && domains.allows(x, guide[x >> 1])) {
      return domains.equalTo(x, guide[x >> 1]);
    }
    boolean high = guided ? guide[x >> 1] > domains.high(x) : wantedHigh.get(x);
    int rising = high ? x : x ^ 1;
    long width = domains.high(x) - domains.low[x];
    // Once it has been in a conflict, trying its values one by one could take for ever.
    boolean halves = width > Variable.WIDE && domains.of(x).activity > 0;
    return domains.atLeast(rising, domains.high(rising) - (halves ? width / 2 : 0));
  }
}
