package org.chr4j.shell.lmntal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/** What {@code ground} receives: connected atoms of one cell, with exactly one free link. */
public final class Ground {
  /** Equal for two graphs exactly if they are alike. */
  private record Shape(List<Object> code) {}

  /** Where the free link comes in. */
  final End root;

  /** Breadth first from the root, an order that depends on the shape alone. */
  final List<Atom> atoms = new ArrayList<>();

  private final Map<Atom, Integer> positions = new HashMap<>();
  private final boolean exists;
  private @Nullable Term shape;

  /** Explores from an argument of a matched atom, and reports each link that it follows. */
  Ground(End owner, List<Atom> matched, Consumer<Link> followed) {
    this.root = owner.atom().neighbour(owner.port());
    this.exists = explore(owner.atom().cell(), matched, followed);
  }

  private boolean explore(Cell cell, List<Atom> matched, Consumer<Link> followed) {
    followed.accept(root.link());
    reach(root.atom());
    for (int i = 0; i < atoms.size(); i++) {
      Atom atom = atoms.get(i);
      if (atom.cell != cell || matched.contains(atom)) {
        return false;
      }
      for (int port = 0; port < atom.arity(); port++) {
        if (!isRoot(atom, port)) {
          followed.accept(atom.links[port]);
          reach(atom.neighbour(port).atom());
        }
      }
    }
    return true;
  }

  /** Returns whether the link does lead to such a graph. */
  public boolean exists() {
    return exists;
  }

  /** Returns the number of its atoms. */
  public int size() {
    return atoms.size();
  }

  /** Returns a value to compare it by. That of a unary atom is its name. */
  public Term shape() {
    if (shape == null) {
      shape = root.atom().arity() == 1 ? root.atom().name() : Terms.of(encode());
    }
    return shape;
  }

  private Shape encode() {
    List<Object> code = new ArrayList<>(List.of(root.port()));
    for (Atom atom : atoms) {
      code.add(atom.name());
      for (int port = 0; port < atom.arity(); port++) {
        End far = atom.neighbour(port);
        code.add(positions.getOrDefault(far.atom(), -1));
        code.add(isRoot(atom, port) ? -1 : far.port());
      }
    }
    return new Shape(code);
  }

  private void reach(Atom atom) {
    if (positions.putIfAbsent(atom, atoms.size()) == null) {
      atoms.add(atom);
    }
  }

  private boolean isRoot(Atom atom, int port) {
    return atom == root.atom() && port == root.port();
  }
}
