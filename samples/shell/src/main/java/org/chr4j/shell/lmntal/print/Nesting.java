package org.chr4j.shell.lmntal.print;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.chr4j.runtime.term.Text;
import org.chr4j.shell.lmntal.run.Atom;
import org.chr4j.shell.lmntal.run.Cell;
import org.chr4j.shell.lmntal.run.End;
import org.chr4j.shell.lmntal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Decides which atoms and cells are written as terms, inside the atom that they are linked to. */
final class Nesting {
  private static final Comparator<Atom> OUTERMOST_FIRST =
      Comparator.comparing((Atom atom) -> atom.arity() == 1 && Names.isNumber(atom.name()))
          .thenComparingInt(Atom::arity)
          .thenComparing(Nesting::looksLikeData)
          .thenComparing(Atom::isNested)
          .thenComparingLong(Atom::serial);

  /** One atom of each ring of last arguments, which would otherwise be inside itself. */
  private final Set<Atom> ringLeaders = new HashSet<>();

  /** Finds the rings in a cell. This comes before any question about its atoms. */
  void survey(Cell cell) {
    Map<Atom, Atom> reachedFrom = new HashMap<>();
    for (Atom start : cell.atoms()) {
      Atom atom = start;
      while (isInside(atom) && reachedFrom.putIfAbsent(atom, start) == null) {
        atom = host(atom).atom();
      }
      if (reachedFrom.get(atom) == start) {
        ringLeaders.add(atom);
      }
    }
  }

  boolean isInside(Atom atom) {
    if (atom.arity() == 0 || ringLeaders.contains(atom)) {
      return false;
    }
    End host = host(atom);
    return host.atom().cell() == atom.cell()
        && (!host.isLast() || OUTERMOST_FIRST.compare(host.atom(), atom) < 0);
  }

  /**
   * Returns the {@code +} by which a cell hangs on an atom beside it, if that is its only free
   * link. Such a cell is written as that atom's argument, and without the {@code +}.
   */
  static @Nullable Atom handle(Cell cell) {
    for (End end : cell.endsOfOnlyFreeLink()) {
      Atom atom = end.atom();
      if (atom.cell() == cell
          && atom.arity() == 1
          && atom.name().equals(Names.PLUS)
          && host(atom).atom().cell().cells().contains(cell)) {
        return atom;
      }
    }
    return null;
  }

  static boolean isCons(Atom atom) {
    return atom.arity() == 3 && atom.name().equals(Names.CONS);
  }

  static boolean isNil(Atom atom) {
    return atom.arity() == 1 && atom.name().equals(Names.NIL);
  }

  private static boolean looksLikeData(Atom atom) {
    return isCons(atom) || isNil(atom) || atom.name() instanceof Text;
  }

  private static End host(Atom atom) {
    return atom.neighbour(atom.arity() - 1);
  }
}
