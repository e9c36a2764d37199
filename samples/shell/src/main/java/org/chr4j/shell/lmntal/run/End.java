package org.chr4j.shell.lmntal.run;

/** An argument of an atom, counted from 0. */
public record End(Atom atom, int port) {
  /** Returns whether it is the atom's last argument. */
  public boolean isLast() {
    return port == atom.arity() - 1;
  }

  Link link() {
    return atom.links[port];
  }
}
