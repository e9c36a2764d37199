package org.chr4j.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chr4j.runtime.smchr.ProofLog;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;

/**
 * Replays a proof: a generated clause must hold in every world of the theory, and a learned clause
 * must follow from the earlier ones by unit propagation.
 */
final class ProofChecker implements ProofLog {
  private final Map<Integer, Term> atoms = new HashMap<>();
  private final Worlds<?> theory;
  private final ProvedClauses clauses = new ProvedClauses();
  private final Set<List<Integer>> valid = new HashSet<>();
  private final Map<Integer, List<Integer>> conjunctions = new HashMap<>();
  private final Map<Integer, BitSet> worlds = new HashMap<>();

  ProofChecker(Worlds<?> theory) {
    this.theory = theory;
  }

  @Override
  public void atom(int variable, Term atom) {
    atoms.put(variable, atom);
  }

  @Override
  public void given(int[] clause) {
    clauses.keep(clause);
    // The name of a conjunction in a rule's choice is defined by clauses "name implies literal".
    if (clause.length == 2 && clause[0] < -1 && !atoms.containsKey(-clause[0])) {
      conjunctions.computeIfAbsent(-clause[0], name -> new ArrayList<>()).add(clause[1]);
    }
  }

  @Override
  public void generated(int[] clause, String rule, int heads) {
    if (valid.add(Arrays.stream(clause).boxed().toList())) {
      BitSet holding = new BitSet();
      for (int literal : clause) {
        holding.or(worlds.computeIfAbsent(literal, key -> theory.where(meaning(key))));
      }
      if (holding.cardinality() < theory.size()) {
        List<Term> denied = Arrays.stream(clause).mapToObj(literal -> meaning(-literal)).toList();
        throw new AssertionError(rule + " wrongly rules out " + denied);
      }
      clauses.keep(clause);
    }
  }

  @Override
  public void learned(int[] clause) {
    clauses.derive(clause);
  }

  /** Returns whether the proof ends in the empty clause. */
  boolean isRefutation() {
    return clauses.hasEmpty();
  }

  /** Returns whether the proof rules out these atoms and negated atoms together. */
  boolean refutes(List<Term> literals) {
    return clauses.propagatesToConflict(literals.stream().mapToInt(this::literal).toArray());
  }

  private int literal(Term term) {
    if (term instanceof Compound c && c.is("not", 1)) {
      return -literal(c.arg(0));
    }
    Compound atom = (Compound) term;
    Term mirrored = atom.is("=", 2) ? Compound.of("=", atom.arg(1), atom.arg(0)) : atom;
    return atoms.entrySet().stream()
        .filter(entry -> entry.getValue().equals(atom) || entry.getValue().equals(mirrored))
        .map(Map.Entry::getKey)
        .findAny()
        .orElseGet(() -> theory.where(atom).isEmpty() ? -1 : 1);
  }

  private Term meaning(int literal) {
    if (literal < 0) {
      return Compound.of("not", meaning(-literal));
    }
    if (literal == 1) {
      return Compound.of("=", Atom.TRUE, Atom.TRUE);
    }
    Term atom = atoms.get(literal);
    return atom != null
        ? atom
        : Objects.requireNonNull(conjunctions.get(literal)).stream()
            .map(this::meaning)
            .reduce((a, b) -> Compound.of(",", a, b))
            .orElseThrow();
  }
}
