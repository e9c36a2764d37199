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
import org.chr4j.runtime.integer.IntegerTheory;
import org.chr4j.runtime.integer.Relation;
import org.chr4j.runtime.integer.Sum;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;

/**
 * Turns formulas into clauses of linear size, by naming each subformula (Tseitin). Names are
 * defined both ways, so the atoms determine them and they never need deciding for their own sake.
 */
final class Encoder {
  private record Side(Formula formula, boolean truth) {}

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
        addClause(next.kind == Formula.Kind.OR ? next.parts : List.of(next));
      }
    }
  }

  private void addClause(List<Formula> parts) {
    IntList clause = new IntList();
    for (Formula part : parts) {
      clause.add(literal(part));
    }
    if (engine.integers != null) {
      engine.integers.noteClause(clause);
    }
    atoms.addClause(clause);
    parts.forEach(part -> enforce(part, true));
  }

  /** Returns a literal that implies the formula, and that can be true whenever the formula is. */
  int sufficient(Formula formula) {
    int literal = literal(formula);
    enforce(formula, true);
    return literal;
  }

  /** Returns a literal that is equivalent to the formula. */
  int equivalent(Formula formula) {
    int literal = sufficient(formula);
    enforce(formula, false);
    return literal;
  }

  /** Enforces those sides of the integer relations in a formula that can give it a truth value. */
  private void enforce(Formula formula, boolean truth) {
    IntegerTheory integers = engine.integers;
    if (integers == null) {
      return;
    }
    Set<Side> seen = new HashSet<>();
    Deque<Side> pending = new ArrayDeque<>(List.of(new Side(formula, truth)));
    while (!pending.isEmpty()) {
      Side side = pending.pop();
      Formula.Kind kind = side.formula.kind;
      if (kind == Formula.Kind.RELATION || kind == Formula.Kind.AT_LEAST) {
        int literal = Objects.requireNonNull(literals.get(side.formula));
        integers.enforce(side.truth ? literal : Literals.not(literal));
      }
      for (Formula part : side.formula.parts) {
        Side same = new Side(part, side.truth);
        Side opposite = new Side(part, !side.truth);
        if (kind != Formula.Kind.NOT && seen.add(same)) {
          pending.add(same);
        }
        if ((kind == Formula.Kind.NOT || kind == Formula.Kind.IFF) && seen.add(opposite)) {
          pending.add(opposite);
        }
      }
    }
  }

  private int literal(Formula formula) {
    return formula.fold(engine, literals, this::define);
  }

  private int define(Formula formula) {
    int[] parts = formula.parts.stream().mapToInt(literals::get).toArray();
    return switch (formula.kind) {
      case ATOM -> enterGoal(formula.literal);
      case RELATION -> engine.integers().literalOf(formula.relation());
      case AT_LEAST -> atLeast(formula.least, parts);
      case NOT -> Literals.not(parts[0]);
      case AND -> conjunction(parts);
      case OR -> Literals.not(conjunction(Arrays.stream(parts).map(Literals::not).toArray()));
      case IFF -> equivalence(parts[0], parts[1]);
    };
  }

  private int atLeast(int least, int[] parts) {
    IntegerTheory integers = engine.integers();
    Sum count = Sum.total(Arrays.stream(parts).mapToObj(integers::truth).toList());
    return integers.literalOf(new Relation.NotPositive(count.times(-1).plus(least)));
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
    if (engine.integers != null) {
      engine.integers.noteConjunction(name, parts);
    }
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
