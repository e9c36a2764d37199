package org.chr4j.runtime.term;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Function;
import org.chr4j.runtime.EvaluationException;
import org.jspecify.annotations.Nullable;

/**
 * Writes terms in canonical form: quoted, without operators or spaces, and lists in brackets. Where
 * a cyclic term would repeat itself, {@code ...} is written.
 */
public final class TermWriter {
  // Sharing can make a term's text exponentially longer than the term, so repeats are counted.
  private static final int MAX_WRITTEN_REPEATS = 10_000_000;
  private static final int MAX_DISPLAYED_REPEATS = 100_000;
  private static final int ABBREVIATED_LENGTH = 120;

  private final StringBuilder out = new StringBuilder();
  private final @Nullable Function<Var, String> names;
  private final IdentityHashMap<Compound, Visit> visits = new IdentityHashMap<>();
  private @Nullable Visit current;
  private int repeats;

  private TermWriter(@Nullable Function<Var, String> names) {
    this.names = names;
  }

  /**
   * Returns the canonical text of a term, asking for the name of each unbound variable.
   *
   * @throws EvaluationException if shared subterms would be repeated over ten million times
   */
  public static String write(Term term, Function<Var, String> names) {
    return new TermWriter(Objects.requireNonNull(names)).run(term, Integer.MAX_VALUE);
  }

  /** Returns the start of a term's text, short enough for a message. */
  public static String abbreviate(Term term) {
    String text = new TermWriter(null).run(term, ABBREVIATED_LENGTH);
    return text.length() > ABBREVIATED_LENGTH
        ? text.substring(0, ABBREVIATED_LENGTH) + "..."
        : text;
  }

  /** For toString, which must not throw: too many repeats are written as {@code ...}. */
  static String display(Term term) {
    return new TermWriter(null).run(term, Integer.MAX_VALUE);
  }

  /** Returns an atom's name as source text, in quotes only if it needs them. */
  public static String quoteAtom(String name) {
    return Quoting.atom(name);
  }

  /** Returns a string as source text, in double quotes. */
  public static String quoteText(String text) {
    return Quoting.quoted(text, '"');
  }

  /** Returns the shortest text that reads back as this double, as SWI-Prolog writes it. */
  public static String formatReal(double value) {
    return RealFormat.format(value);
  }

  private String run(Term term, int enough) {
    start(term.deref());
    while (current != null && out.length() <= enough) {
      if (current.term.is(Compound.CONS, 2)) {
        continueList(current);
      } else {
        continueArguments(current);
      }
    }
    return out.toString();
  }

  private void start(Term term) {
    if (!(term instanceof Compound compound)) {
      out.append(atomic(term));
    } else if (!enter(compound)) {
      out.append("...");
    } else if (compound.is(Compound.CONS, 2)) {
      out.append('[');
    } else if (compound.is("{}", 1)) {
      out.append('{');
    } else {
      out.append(quoteAtom(compound.name())).append('(');
    }
  }

  private void continueArguments(Visit visit) {
    if (visit.next == visit.term.arity()) {
      out.append(visit.term.is("{}", 1) ? '}' : ')');
      leave(visit);
      return;
    }
    if (visit.next > 0) {
      out.append(',');
    }
    start(visit.term.arg(visit.next++).deref());
  }

  private void continueList(Visit cell) {
    int step = cell.next++;
    Term tail = cell.term.arg(1).deref();
    if (step == 0) {
      start(cell.term.arg(0).deref());
    } else if (step > 1 || tail == Atom.NIL) {
      // The last cell closes the bracket for all of them.
      if (step <= 2) {
        out.append(']');
      }
      leave(cell);
    } else if (tail instanceof Compound next && next.is(Compound.CONS, 2) && enter(next)) {
      out.append(',');
      cell.next++;
    } else {
      out.append('|');
      start(tail);
    }
  }

  /** Makes a compound the current one; false if it is to be elided. */
  private boolean enter(Compound compound) {
    Visit visit = visits.get(compound);
    if (visit == null) {
      visit = new Visit(compound);
      visits.put(compound, visit);
    } else if (visit.open || (names == null && repeats == MAX_DISPLAYED_REPEATS)) {
      return false;
    } else if (++repeats > MAX_WRITTEN_REPEATS) {
      throw PrologException.tooLarge(
          "the term is too large to write: its shared parts repeat more than "
              + MAX_WRITTEN_REPEATS
              + " times");
    }
    visit.open = true;
    visit.next = 0;
    visit.parent = current;
    current = visit;
    return true;
  }

  private void leave(Visit visit) {
    visit.open = false;
    current = visit.parent;
  }

  private String atomic(Term term) {
    if (term instanceof Var variable) {
      return names == null ? variable.name() : names.apply(variable);
    }
    if (term instanceof Atom atom) {
      return atom.isNil() ? "[]" : quoteAtom(atom.name());
    }
    if (term instanceof Int integer) {
      return Long.toString(integer.value());
    }
    if (term instanceof Real real) {
      return formatReal(real.value());
    }
    if (term instanceof Text text) {
      return quoteText(text.value());
    }
    return String.valueOf(term instanceof JavaObject object ? object.value() : term.asBigInteger());
  }

  /** How far the writing of one compound has come. */
  private static final class Visit {
    final Compound term;
    @Nullable Visit parent;
    boolean open;
    int next;

    Visit(Compound term) {
      this.term = term;
    }
  }
}
