package org.chr4j.solvers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** What it would take for a clause about integers to be false: each of its literals is. */
final class Counterexample {
  private final Map<Integer, Compound> atoms;
  private final Map<Term, long[]> ranges;
  private final List<Integer> facts;
  private final Map<Term, long[]> boxes = new HashMap<>();
  private final Set<List<Object>> holes = new HashSet<>();
  private final List<Integer> constraints = new ArrayList<>();
  private final Map<Term, Long> values = new HashMap<>();

  Counterexample(Map<Integer, Compound> atoms, Map<Term, long[]> ranges, int[] clause) {
    this.atoms = atoms;
    this.ranges = ranges;
    this.facts = Arrays.stream(clause).mapToObj(literal -> -literal).toList();
    for (int fact : facts) {
      Compound atom = atoms.get(Math.abs(fact));
      if (atom != null && isUnary(atom)) {
        narrow(atom, fact > 0);
      } else if (atom != null) {
        constraints.add(fact);
      }
    }
  }

  private static boolean isUnary(Compound atom) {
    return atom.is("atLeast", 2) || atom.is("value", 2);
  }

  private void narrow(Compound atom, boolean holds) {
    long[] box = box(atom.arg(0));
    long number = atom.arg(1).asLong();
    if (holds) {
      box[0] = Math.max(box[0], number);
    }
    if (atom.is("value", 2) == holds) {
      box[1] = Math.min(box[1], holds ? number : number - 1);
    } else if (!holds) {
      holes.add(List.of(atom.arg(0), number));
    }
  }

  /** Returns the bounds of a variable, or of {@code truth(Literal)}. */
  private long[] box(Term variable) {
    if (variable instanceof Compound truth) {
      int literal = (int) truth.arg(0).asLong();
      return new long[] {facts.contains(literal) ? 1 : 0, facts.contains(-literal) ? 0 : 1};
    }
    return boxes.computeIfAbsent(variable, key -> Objects.requireNonNull(ranges.get(key)).clone());
  }

  /** Returns whether the literals clash without any constraint. Variable 1 is always true. */
  boolean isContradictory() {
    boxes.forEach(
        (variable, box) -> {
          while (holes.contains(List.of(variable, box[0]))) {
            box[0]++;
          }
        });
    return facts.stream().anyMatch(fact -> fact == -1 || facts.contains(-fact))
        || boxes.values().stream().anyMatch(box -> box[0] > box[1]);
  }

  /** Returns whether the first facts are linear, and the bounds break this sum of them. */
  boolean breaksSum(long... multipliers) {
    Map<Term, BigInteger> factors = new HashMap<>();
    BigInteger room = BigInteger.ZERO;
    for (int i = 0; i < multipliers.length; i++) {
      int fact = facts.get(i);
      Compound atom = atoms.get(Math.abs(fact));
      if (atom == null
          || !(atom.is("sumAtMost", 2)
              ? multipliers[i] > 0
              : atom.is("sumEquals", 2) && fact > 0)) {
        return false;
      }
      BigInteger times = BigInteger.valueOf(fact > 0 ? multipliers[i] : -multipliers[i]);
      room =
          room.add(times.multiply(BigInteger.valueOf(atom.arg(1).asLong() + (fact > 0 ? 0 : 1))));
      for (Term term : items(atom.arg(0))) {
        BigInteger factor = BigInteger.valueOf(((Compound) term).arg(0).asLong());
        factors.merge(((Compound) term).arg(1), times.multiply(factor), BigInteger::add);
      }
    }
    for (Map.Entry<Term, BigInteger> term : factors.entrySet()) {
      long cheapest = box(term.getKey())[term.getValue().signum() > 0 ? 0 : 1];
      room = room.subtract(term.getValue().multiply(BigInteger.valueOf(cheapest)));
    }
    return room.signum() < 0;
  }

  /** Most reasons fail on the variables that they name, which is much quicker to see. */
  boolean exists() {
    Set<Term> named = new HashSet<>();
    facts.stream()
        .skip(1)
        .filter(fact -> atoms.containsKey(Math.abs(fact)))
        .forEach(fact -> collect(atom(fact), named));
    boolean possible = exists(named::contains);
    values.clear();
    return possible && exists(variable -> true);
  }

  /** Tries all values of those variables that still matter, the ones with the fewest first. */
  private boolean exists(Predicate<Term> tried) {
    Set<Term> open = new LinkedHashSet<>();
    for (int fact : constraints) {
      Boolean holds = holds(atom(fact));
      if (holds == null) {
        collect(atom(fact), open);
      } else if (holds != fact > 0) {
        return false;
      }
    }
    open.removeIf(variable -> values.containsKey(variable) || !tried.test(variable));
    if (open.isEmpty()) {
      return true;
    }
    Term variable = Collections.min(open, Comparator.comparingLong(x -> box(x)[1] - box(x)[0]));
    long[] box = box(variable);
    for (long value = box[0]; value <= box[1]; value++) {
      values.put(variable, value);
      if (!holes.contains(List.of(variable, value)) && exists(tried)) {
        return true;
      }
    }
    values.remove(variable);
    return false;
  }

  private Compound atom(int literal) {
    return Objects.requireNonNull(atoms.get(Math.abs(literal)));
  }

  /** Returns the bound or value behind {@code truth(Literal)}, if it is one. */
  private @Nullable Compound counted(Compound truth) {
    Compound atom = atoms.get((int) truth.arg(0).asLong());
    return atom != null && isUnary(atom) ? atom : null;
  }

  private void collect(Term term, Set<Term> variables) {
    if (term instanceof Compound c && c.is("truth", 1)) {
      Compound atom = counted(c);
      variables.add(atom == null ? c : atom.arg(0));
    } else if (term instanceof Compound c && c.is("element", 3)) {
      Long index = value(c.arg(0));
      collect(index == null ? c.arg(0) : items(c.arg(1)).get(index.intValue()), variables);
      collect(c.arg(2), variables);
    } else if (term instanceof Compound c) {
      c.args().forEach(argument -> collect(argument, variables));
    } else if (term instanceof Var) {
      variables.add(term);
    }
  }

  /** Returns null if the values so far do not tell. */
  private @Nullable Boolean holds(Compound atom) {
    if (atom.is("element", 3)) {
      Long index = value(atom.arg(0));
      List<Term> items = items(atom.arg(1));
      if (index == null || index < 0 || index >= items.size()) {
        return index == null ? null : false;
      }
      return equal(value(items.get(index.intValue())), value(atom.arg(2)));
    } else if (atom.is("product", 3)) {
      return equal(value(Compound.of("*", atom.arg(0), atom.arg(1))), value(atom.arg(2)));
    }
    List<@Nullable Long> items = new ArrayList<>();
    items(atom.arg(0)).forEach(item -> items.add(value(item)));
    if (atom.is("allDifferent", 1) || atom.is("noOverlap", 2)) {
      List<Long> lengths =
          atom.arity() == 1 ? Collections.nCopies(items.size(), 1L) : numbers(atom.arg(1));
      return overlap(items, lengths) ? Boolean.FALSE : items.contains(null) ? null : Boolean.TRUE;
    } else if (items.contains(null)) {
      return null;
    } else if (atom.is("table", 2)) {
      return items(atom.arg(1)).stream().anyMatch(row -> numbers(row).equals(items));
    }
    long excess = items.stream().mapToLong(Objects::requireNonNull).sum() - atom.arg(1).asLong();
    return switch (atom.name()) {
      case "sumAtMost" -> excess <= 0;
      case "sumEquals" -> excess == 0;
      default -> throw new AssertionError("unknown atom " + atom);
    };
  }

  private static boolean overlap(List<@Nullable Long> starts, List<Long> lengths) {
    for (int i = 0; i < starts.size(); i++) {
      for (int j = 0; j < i; j++) {
        Long a = starts.get(i);
        Long b = starts.get(j);
        if (a != null && b != null && a < b + lengths.get(j) && b < a + lengths.get(i)) {
          return true;
        }
      }
    }
    return false;
  }

  private static @Nullable Boolean equal(@Nullable Long a, @Nullable Long b) {
    return a == null || b == null ? null : a.equals(b);
  }

  private @Nullable Long value(Term term) {
    if (!(term instanceof Compound c)) {
      return term instanceof Var ? values.get(term) : Long.valueOf(term.asLong());
    }
    Compound atom = c.is("truth", 1) ? counted(c) : c;
    if (atom == null) {
      return values.get(c);
    }
    Long a = value(atom.arg(0));
    Long b = value(atom.arg(1));
    if (a == null || b == null) {
      return null;
    }
    return switch (atom.name()) {
      case "+" -> a + b;
      case "*" -> a * b;
      default -> (atom.is("value", 2) ? a.equals(b) : a >= b) ? 1L : 0L;
    };
  }

  private static List<Long> numbers(Term list) {
    return items(list).stream().map(Term::asLong).toList();
  }

  private static List<Term> items(Term list) {
    List<Term> items = new ArrayList<>();
    for (Term rest = list; rest instanceof Compound cell; rest = cell.arg(1)) {
      items.add(cell.arg(0));
    }
    return items;
  }

  @Override
  public String toString() {
    return facts.stream()
            .map(
                fact ->
                    (fact < 0 ? "not " : "")
                        + Objects.toString(atoms.get(Math.abs(fact)), "#" + Math.abs(fact)))
            .toList()
        + " at "
        + values;
  }
}
