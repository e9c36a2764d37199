package org.chr4j.runtime.smchr;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.chr4j.runtime.integer.Relation;
import org.chr4j.runtime.sat.Literals;
import org.chr4j.runtime.term.Atom;
import org.jspecify.annotations.Nullable;

/**
 * A Boolean combination of constraints, equations and Boolean variables. Immutable. The atoms come
 * from a {@link SatHandler}, and a formula can only be given to the handler of its atoms.
 */
public final class Formula {
  enum Kind {
    ATOM,
    RELATION,
    AT_LEAST,
    NOT,
    AND,
    OR,
    IFF
  }

  /** The formula that always holds. */
  public static final Formula TRUE = allOf();

  /** The formula that never holds. */
  public static final Formula FALSE = anyOf();

  private static final int PRINTED_DEPTH = 50;
  private static final int PRINTED_LENGTH = 10_000;

  final Kind kind;
  final List<Formula> parts;
  final @Nullable SatEngine owner;
  final int literal;

  /** How many of the parts must hold, if it counts them. */
  final int least;

  private final @Nullable Relation relation;

  private Formula(Kind kind, List<Formula> parts, @Nullable SatEngine owner, int literal) {
    this(kind, parts, owner, literal, 0, null);
  }

  private Formula(
      Kind kind,
      List<Formula> parts,
      @Nullable SatEngine owner,
      int literal,
      int least,
      @Nullable Relation relation) {
    this.least = least;
    this.relation = relation;
    this.kind = kind;
    this.parts = parts;
    this.owner = owner;
    this.literal = literal;
  }

  private static Formula compound(Kind kind, List<Formula> parts) {
    return new Formula(kind, parts, null, Literals.NONE);
  }

  static Formula of(SatEngine owner, int literal) {
    return literal == Atoms.TRUE
        ? TRUE
        : literal == Atoms.FALSE ? FALSE : new Formula(Kind.ATOM, List.of(), owner, literal);
  }

  static Formula of(SatEngine owner, Relation relation) {
    return new Formula(Kind.RELATION, List.of(), owner, Literals.NONE, 0, relation);
  }

  /** Returns a Boolean variable that the search leaves alone and that tells no solutions apart. */
  static Formula selector(SatEngine owner, String name) {
    BooleanAtom atom = owner.atoms.declare(new BooleanAtom(Atom.of(name)));
    atom.inGoal = true;
    return of(owner, atom.literal);
  }

  Relation relation() {
    return Objects.requireNonNull(relation);
  }

  /**
   * Returns the formula that at least so many of the formulas hold; a repeated one counts again.
   */
  public static Formula atLeast(int count, Collection<Formula> formulas) {
    return new Formula(Kind.AT_LEAST, List.copyOf(formulas), null, Literals.NONE, count, null);
  }

  /** Returns the formula that at most so many of the formulas hold; a repeated one counts again. */
  public static Formula atMost(int count, Collection<Formula> formulas) {
    return atLeast(Math.min(count, formulas.size()) + 1, formulas).not();
  }

  /** Returns the conjunction of the formulas. */
  public static Formula allOf(Formula... formulas) {
    return allOf(List.of(formulas));
  }

  /** Returns the conjunction of the formulas. */
  public static Formula allOf(Collection<Formula> formulas) {
    return compound(Kind.AND, List.copyOf(formulas));
  }

  /** Returns the disjunction of the formulas. */
  public static Formula anyOf(Formula... formulas) {
    return anyOf(List.of(formulas));
  }

  /** Returns the disjunction of the formulas. */
  public static Formula anyOf(Collection<Formula> formulas) {
    return compound(Kind.OR, List.copyOf(formulas));
  }

  /** Returns the negation of this formula. */
  public Formula not() {
    return kind == Kind.NOT ? parts.get(0) : compound(Kind.NOT, List.of(this));
  }

  /** Returns the formula that both this and the other hold. */
  public Formula and(Formula other) {
    return allOf(this, other);
  }

  /** Returns the formula that this or the other holds, or both. */
  public Formula or(Formula other) {
    return anyOf(this, other);
  }

  /** Returns the formula that the other holds if this one does. */
  public Formula implies(Formula other) {
    return anyOf(not(), other);
  }

  /** Returns the formula that both hold or neither does. */
  public Formula iff(Formula other) {
    return compound(Kind.IFF, List.of(this, other));
  }

  /** Returns the formula that exactly one of the two holds. */
  public Formula xor(Formula other) {
    return iff(other).not();
  }

  /** Computes a value for each subformula that has none yet, parts first, without recursion. */
  <T> T fold(SatEngine engine, Map<Formula, T> values, Function<Formula, T> compute) {
    Deque<Formula> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Formula formula = pending.element();
      if (formula.owner != null && formula.owner != engine) {
        throw new IllegalArgumentException("the atom " + formula + " belongs to another handler");
      }
      int waiting = pending.size();
      if (!values.containsKey(formula)) {
        for (int i = formula.parts.size() - 1; i >= 0; i--) {
          if (!values.containsKey(formula.parts.get(i))) {
            pending.push(formula.parts.get(i));
          }
        }
      }
      if (pending.size() == waiting && !values.containsKey(pending.pop())) {
        values.put(formula, compute.apply(formula));
      }
    }
    return Objects.requireNonNull(values.get(this));
  }

  /** Returns the formula in the syntax of goals, cut short if it is huge. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    print(text, 0);
    return text.toString();
  }

  private void print(StringBuilder text, int depth) {
    if (relation != null) {
      text.append(relation);
    } else if (owner != null) {
      text.append(Objects.requireNonNull(owner.atoms.of(literal)).toTerm());
    } else if (parts.isEmpty()) {
      text.append(kind == Kind.AND || (kind == Kind.AT_LEAST && least <= 0));
    } else {
      text.append(
          kind == Kind.NOT ? "not(" : kind == Kind.AT_LEAST ? "at_least(" + least + ", [" : "(");
      for (int i = 0; i < parts.size(); i++) {
        text.append(i == 0 ? "" : kind == Kind.IFF ? " iff " : kind == Kind.OR ? " ; " : ", ");
        if (depth > PRINTED_DEPTH || text.length() > PRINTED_LENGTH) {
          text.append("...");
          break;
        }
        parts.get(i).print(text, depth + 1);
      }
      text.append(kind == Kind.AT_LEAST ? "])" : ")");
    }
  }
}
