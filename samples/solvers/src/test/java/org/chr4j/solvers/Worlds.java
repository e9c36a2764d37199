package org.chr4j.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;

/**
 * A theory given by a finite list of its interpretations, so that what a formula means is the set
 * of those in which it holds. This shares nothing with the rules or the engine.
 */
final class Worlds<W> {
  private final List<W> worlds;
  private final BiPredicate<Term, W> holds;

  /** By text, so that handlers whose variables have the same names can share the work. */
  private final Map<String, BitSet> atoms = new HashMap<>();

  Worlds(List<W> worlds, BiPredicate<Term, W> holds) {
    this.worlds = worlds;
    this.holds = holds;
  }

  int size() {
    return worlds.size();
  }

  BitSet where(Term formula) {
    if (formula instanceof Compound c && c.is("not", 1)) {
      return complement(where(c.arg(0)));
    }
    if (!(formula instanceof Compound c && RandomFormulas.CONNECTIVES.contains(c.name()))) {
      return (BitSet)
          atoms.computeIfAbsent(RandomFormulas.written(formula), text -> evaluate(formula)).clone();
    }
    BitSet left = where(c.arg(0));
    BitSet result = c.is("implies", 2) || c.is("iff", 2) ? complement(left) : left;
    switch (c.name()) {
      case "," -> result.and(where(c.arg(1)));
      case ";", "implies" -> result.or(where(c.arg(1)));
      default -> result.xor(where(c.arg(1)));
    }
    return result;
  }

  BitSet whereAll(List<Term> formulas) {
    BitSet result = complement(new BitSet());
    formulas.forEach(formula -> result.and(where(formula)));
    return result;
  }

  private BitSet evaluate(Term atom) {
    BitSet result = new BitSet();
    for (int i = 0; i < worlds.size(); i++) {
      result.set(i, holds.test(atom, worlds.get(i)));
    }
    return result;
  }

  private BitSet complement(BitSet set) {
    set.flip(0, worlds.size());
    return set;
  }

  /** Returns all arrays of the given length with entries from min to max. */
  static List<long[]> tuples(int length, long min, long max) {
    List<long[]> tuples = List.of(new long[0]);
    for (int i = 0; i < length; i++) {
      List<long[]> longer = new ArrayList<>();
      for (long[] tuple : tuples) {
        for (long value = min; value <= max; value++) {
          long[] next = Arrays.copyOf(tuple, i + 1);
          next[i] = value;
          longer.add(next);
        }
      }
      tuples = longer;
    }
    return tuples;
  }
}
