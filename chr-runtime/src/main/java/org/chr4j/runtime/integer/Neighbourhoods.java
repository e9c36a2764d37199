package org.chr4j.runtime.integer;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Status;

/**
 * Large neighbourhood search: most variables are assumed to keep their values in the best solution,
 * and the rest are searched briefly. Variables that were made together, or that share a constraint,
 * are freed together. The free part grows while it holds nothing better, and shrinks while it is
 * too hard.
 */
final class Neighbourhoods {
  private static final int FEWEST_VARIABLES = 30;
  private static final double CHANGE = 1.15;

  private final IntegerTheory theory;
  private final Random random = new Random(0);

  /** The variables to keep. Wide ones and those of the objective must follow the others. */
  private final IntList kept = new IntList();

  /** The part of them to free, for runs and for rows. */
  private final double[] sizes = {0.15, 0.15};

  private int kind;

  Neighbourhoods(IntegerTheory theory, Sum objective) {
    this.theory = theory;
    BitSet stated = (BitSet) theory.stated.clone();
    for (Variable variable : objective.variables) {
      stated.set(variable.id, stated.get(variable.id) && variable.isBinary());
    }
    stated.stream().filter(x -> !theory.domains.of(x).isWide()).forEach(kept::add);
  }

  boolean isUseful() {
    return kept.size() >= FEWEST_VARIABLES * theory.turnScale;
  }

  /** Adds, on the top level, the assumptions of a new neighbourhood of the solution. */
  void assumeAround(long[] solution, IntList assumed) {
    kind = theory.linears.rows.isEmpty() ? 0 : random.nextInt(2);
    int wanted = (int) Math.ceil(sizes[kind] * kept.size());
    BitSet free = kind == 0 ? freeRuns(wanted) : freeRows(wanted);
    for (int i = 0; i < kept.size(); i++) {
      int x = kept.get(i);
      if (!free.get(x) && !theory.domains.isFixed(x)) {
        assumed.add(theory.domains.equalTo(x, solution[x >> 1]));
      }
    }
    theory.inferences.work += kept.size();
  }

  /** Notes how the search of the last one ended. */
  void note(Status status) {
    if (status != Status.SAT) {
      double size = status == Status.UNSAT ? sizes[kind] * CHANGE : sizes[kind] / CHANGE;
      sizes[kind] = Math.max(1e-3, Math.min(0.9, size));
    }
  }

  private BitSet freeRuns(int wanted) {
    BitSet free = new BitSet();
    int length = Math.max(1, wanted / (2 + random.nextInt(12)));
    for (int count = 0; count < wanted; count += length) {
      int start = random.nextInt(kept.size());
      for (int i = 0; i < length; i++) {
        free.set(kept.get((start + i) % kept.size()));
      }
    }
    return free;
  }

  /**
   * Takes runs of rows of one length, as those tend to be the same constraint for adjacent days.
   */
  private BitSet freeRows(int wanted) {
    BitSet free = new BitSet();
    List<Linears.Row> rows = theory.linears.rows;
    int count = 0;
    int start = random.nextInt(rows.size());
    int length = rows.get(start).inequality().terms.length;
    for (int i = 0; i < rows.size() && count < wanted; i++) {
      int[] terms = rows.get((start + i) % rows.size()).inequality().terms;
      for (int k = 0; terms.length == length && k < length && count < wanted; k++) {
        int x = owner(terms[k]);
        count += free.get(x) ? 0 : 1;
        free.set(x);
      }
    }
    return free;
  }

  /** Returns the variable whose value a term is the truth of, or else the term's own. */
  private int owner(int term) {
    Variable variable = theory.domains.of(term);
    int valued =
        variable.role == Variable.Role.TRUTH
            ? theory.domains.meanings.valued[variable.bounds.literals[0] >> 1]
            : Meanings.NONE;
    return valued == Meanings.NONE ? variable.id : valued;
  }
}
