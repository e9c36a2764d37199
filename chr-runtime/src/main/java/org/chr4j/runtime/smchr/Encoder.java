package org.chr4j.runtime.smchr;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;

/**
 * Turns formulas into clauses of linear size, by naming each subformula (Tseitin). Names are
 * defined both ways, so the atoms determine them and they never need deciding for their own sake.
 */
final class Encoder {
  /** The positive literals of the atoms in the formulas so far. */
  final IntList goalAtoms = new IntList();

  private final SatEngine engine;
  private final Atoms atoms;
  private final Map<Formula, Integer> literals = new java.util.WeakHashMap<>();

  Encoder(SatEngine engine) {
    this.engine = engine;
    this.atoms = engine.atoms;
  }

  /** Adds the clauses that say the formula holds. */
  void require(Formula formula) {
    // A foreign atom must be refused before any part has been added.
    formula.fold(engine, new HashMap<>(), part -> true);
    engine.core.backtrack(0);
    Set<Formula> seen = new HashSet<>();
    Deque<Formula> pending = new ArrayDeque<>(List.of(formula));
    while (!pending.isEmpty()) {
      Formula next = pending.poll();
      if (next.kind == Formula.Kind.AND) {
        next.parts.stream().filter(seen::add).forEach(pending::add);
      } else {
        IntList clause = new IntList();
        for (Formula part : next.kind == Formula.Kind.OR ? next.parts : List.of(next)) {
          clause.add(literal(part));
        }
        atoms.addClause(clause);
      }
    }
  }

  /** Returns a literal that is equivalent to the formula. */
  int literal(Formula formula) {
    return formula.fold(engine, literals, this::define);
  }

  private int define(Formula formula) {
    int[] parts = formula.parts.stream().mapToInt(literals::get).toArray();
    return switch (formula.kind) {
      case ATOM -> enterGoal(formula.literal);
      case NOT -> Literals.not(parts[0]);
      case AND -> conjunction(parts);
      case OR -> Literals.not(conjunction(Arrays.stream(parts).map(Literals::not).toArray()));
      case IFF -> equivalence(parts[0], parts[1]);
    };
  }

  private int enterGoal(int literal) {
    Proposition atom = Objects.requireNonNull(atoms.of(literal));
    if (!atom.inGoal) {
      atom.inGoal = true;
      goalAtoms.add(literal);
      engine.core.makeDecidable(Literals.variable(literal));
      if (atom instanceof EqualityAtom) {
        engine.expectEquations();
      }
    }
    return literal;
  }

  private int conjunction(int[] parts) {
    if (parts.length < 2) {
      return parts.length == 0 ? Atoms.TRUE : parts[0];
    }
    int name = newName();
    IntList converse = IntList.of(name);
    for (int part : parts) {
      atoms.addClause(IntList.of(Literals.not(name), part));
      converse.add(Literals.not(part));
    }
    atoms.addClause(converse);
    return name;
  }

  private int equivalence(int a, int b) {
    int name = newName();
    atoms.addClause(IntList.of(Literals.not(name), Literals.not(a), b));
    atoms.addClause(IntList.of(Literals.not(name), a, Literals.not(b)));
    atoms.addClause(IntList.of(name, a, b));
    atoms.addClause(IntList.of(name, Literals.not(a), Literals.not(b)));
    return name;
  }

  private int newName() {
    engine.core.backtrack(0);
    int name = atoms.auxiliary();
    // Deciding a name splits the problem along the formula's structure, which helps the search.
    engine.core.makeDecidable(Literals.variable(name));
    return name;
  }
}
