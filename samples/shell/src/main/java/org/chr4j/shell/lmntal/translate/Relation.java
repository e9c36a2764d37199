package org.chr4j.shell.lmntal.translate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A CHR constraint that lists one kind of item of the graph.
 *
 * <pre>
 * append_3(Atom, Cell, Link, Link, Link, Value...)   one for each functor in a head
 * cell(Cell, Parent)
 * crosses(Crossing, Cell, Link)                      the link leaves the cell
 * </pre>
 *
 * @param functor null unless it lists atoms
 * @param valuePorts the arguments at which some head looks for a unary atom. For each, the
 *     constraint holds that atom's name, so that CHR can test it and index by it.
 */
public record Relation(
    int number, Kind kind, String constraint, @Nullable Functor functor, List<Integer> valuePorts) {

  /** The kinds of item. */
  public enum Kind {
    ATOM("Atom"),
    CELL("Cell"),
    CROSSING("Crossing");

    private final String type;

    Kind(String type) {
      this.type = type;
    }

    /** Returns the constraint that tries one rule, starting from an item. */
    public String attempt() {
      return "try" + type;
    }

    /** Returns the constraint that takes an item out of its relation. */
    public String drop() {
      return "drop" + type;
    }

    String type() {
      return type;
    }
  }

  /** An atom's name and its number of arguments. */
  public record Functor(Term name, int arity) {}

  List<String> types() {
    List<String> types = new ArrayList<>(List.of(kind.type, "Cell"));
    int links = functor != null ? functor.arity : kind == Kind.CROSSING ? 1 : 0;
    types.addAll(Collections.nCopies(links, "Link"));
    types.addAll(Collections.nCopies(valuePorts.size(), "Term"));
    return types;
  }
}
