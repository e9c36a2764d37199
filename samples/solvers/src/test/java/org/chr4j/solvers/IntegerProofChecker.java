package org.chr4j.solvers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.chr4j.runtime.smchr.ProofLog;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;

/**
 * Replays the proof of an integer model, knowing only what its atoms mean. A reason must leave no
 * way to satisfy the constraints that it names: for inequalities by exact arithmetic on their sum,
 * and for the others by trying all values. A learned clause must follow by unit propagation.
 */
final class IntegerProofChecker implements ProofLog {
  /** How many distinct reasons there were, by the first word of their rule. */
  final Map<String, Integer> reasons = new TreeMap<>();

  final ProvedClauses clauses = new ProvedClauses();

  private final Map<Integer, Compound> atoms = new HashMap<>();
  private final Map<Term, long[]> ranges = new HashMap<>();
  private final Set<List<Integer>> valid = new HashSet<>();

  @Override
  public void atom(int variable, Term atom) {
    if (atom instanceof Compound c && c.is("range", 3)) {
      ranges.put(c.arg(0), new long[] {c.arg(1).asLong(), c.arg(2).asLong()});
    } else if (atom instanceof Compound c) {
      atoms.put(variable, c);
    }
  }

  @Override
  public void given(int[] clause) {
    clauses.keep(clause);
  }

  @Override
  public void learned(int[] clause) {
    clauses.derive(clause);
  }

  @Override
  public void generated(int[] clause, String rule, int heads) {
    if (!valid.add(Arrays.stream(clause).boxed().toList())) {
      return;
    }
    Counterexample denial = new Counterexample(atoms, ranges, clause);
    String[] words = rule.substring(1, rule.length() - 1).split(" ", -1);
    boolean sound;
    if (denial.isContradictory()) {
      sound = true;
    } else if (words[0].equals("sum")) {
      long[] multipliers = Arrays.stream(words).skip(1).mapToLong(Long::parseLong).toArray();
      sound = multipliers.length == heads && denial.breaksSum(multipliers);
    } else {
      sound = (heads == 1 && (denial.breaksSum(1) || denial.breaksSum(-1))) || !denial.exists();
    }
    if (!sound) {
      throw new AssertionError(rule + " wrongly rules out " + denial);
    }
    reasons.merge(words[0], 1, Integer::sum);
    clauses.keep(clause);
  }
}
