package org.chr4j.runtime.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** Sums as the propagators of global constraints take them: each a variable plus an offset. */
final class Items {
  final int[] variables;
  final long[] offsets;

  private final Domains domains;

  /** Names the sums that are more than that, and those whose variable an earlier item has. */
  Items(Domains domains, Linears linears, List<Sum> sums) {
    this.domains = domains;
    variables = new int[sums.size()];
    offsets = new long[sums.size()];
    BitSet used = new BitSet();
    for (int i = 0; i < variables.length; i++) {
      Sum sum = sums.get(i);
      offsets[i] = sum.constant;
      Variable variable = linears.name(sum.plus(-sum.constant));
      variables[i] = used.get(variable.id) ? linears.copy(Sum.of(variable)).id : variable.id;
      used.set(variables[i]);
    }
  }

  int size() {
    return variables.length;
  }

  Sum get(int i) {
    return Sum.of(domains.of(variables[i])).plus(offsets[i]);
  }

  long low(int i) {
    return domains.low[variables[i]] + offsets[i];
  }

  long high(int i) {
    return domains.high(variables[i]) + offsets[i];
  }

  int equalTo(int i, long value) {
    return domains.equalTo(variables[i], value - offsets[i]);
  }

  int atLeast(int i, long bound) {
    return domains.atLeast(variables[i], bound - offsets[i]);
  }

  int[] negatedVariables() {
    int[] negated = new int[size()];
    Arrays.setAll(negated, i -> variables[i] ^ 1);
    return negated;
  }

  Term toTerm() {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      terms.add(Compound.of("+", domains.term(variables[i]), Int.of(offsets[i])));
    }
    return Terms.list(terms);
  }
}
