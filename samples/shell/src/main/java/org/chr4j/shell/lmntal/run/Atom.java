package org.chr4j.shell.lmntal.run;

import java.util.Objects;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** A node of the graph. */
public final class Atom extends Item {
  private final Term name;
  private final boolean nested;
  final Link[] links;
  @Nullable Cell cell;

  Atom(long serial, Term name, int arity, boolean nested) {
    super(serial);
    this.name = name;
    this.nested = nested;
    this.links = new Link[arity];
  }

  /** Returns its name: an atom, a number or a string. */
  public Term name() {
    return name;
  }

  /** Returns the number of its links. */
  public int arity() {
    return links.length;
  }

  /** Returns whether it was written as a term, which matters only for printing. */
  public boolean isNested() {
    return nested;
  }

  /** Returns the cell of an atom that is in the graph. */
  public Cell cell() {
    return Objects.requireNonNull(cell);
  }

  /** Returns the far end of one of its links. */
  public End neighbour(int port) {
    return links[port].opposite(this, port);
  }

  @Override
  @Nullable Cell place() {
    return cell;
  }
}
