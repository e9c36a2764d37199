package org.chr4j.runtime.builtin;

import java.util.function.BiPredicate;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/** Walks, builds and sorts list terms for {@link Builtins}. */
final class Lists {
  private Lists() {}

  static int length(Term list) {
    if (!list.isList()) {
      throw PrologException.notList(list);
    }
    int length = 0;
    for (Term rest = list.deref(); rest instanceof Compound cell; rest = cell.arg(1).deref()) {
      length++;
    }
    return length;
  }

  static Term[] elements(Term list) {
    Term[] elements = new Term[length(list)];
    int next = 0;
    for (Term rest = list.deref(); rest instanceof Compound cell; rest = cell.arg(1).deref()) {
      elements[next++] = cell.arg(0);
    }
    return elements;
  }

  static Term prepend(Term[] elements, Term tail) {
    Term list = tail;
    for (int i = elements.length - 1; i >= 0; i--) {
      list = Terms.cons(elements[i], list);
    }
    return list;
  }

  /** Looks no further than the first match, so the rest of the list may be anything. */
  static @Nullable Term findUnifiable(Term pattern, Term list, BiPredicate<Term, Term> unifiable) {
    // Brent's cycle detection, as in Terms.listEnd.
    Term rest = list.deref();
    Term landmark = rest;
    for (long steps = 1; rest instanceof Compound cell && cell.is(Compound.CONS, 2); steps++) {
      if (unifiable.test(pattern, cell.arg(0))) {
        return cell.arg(0);
      }
      rest = cell.arg(1).deref();
      if (rest == landmark) {
        break;
      }
      if ((steps & (steps - 1)) == 0) {
        landmark = rest;
      }
    }
    if (rest != Atom.NIL) {
      throw PrologException.notList(list);
    }
    return null;
  }

  /**
   * A stable merge sort. The JDK's own may throw on an order that is not transitive, which the
   * standard order of cyclic terms need not be.
   */
  static Term[] sorted(Term list) {
    Term[] elements = elements(list);
    sort(elements.clone(), elements, 0, elements.length);
    return elements;
  }

  /** Sorts a range into {@code target}; both arrays start with the same elements there. */
  private static void sort(Term[] scratch, Term[] target, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(target, scratch, from, middle);
    sort(target, scratch, middle, to);
    int left = from;
    int right = middle;
    for (int i = from; i < to; i++) {
      boolean takeLeft =
          right == to || (left < middle && Terms.compare(scratch[left], scratch[right]) <= 0);
      target[i] = takeLeft ? scratch[left++] : scratch[right++];
    }
  }
}
