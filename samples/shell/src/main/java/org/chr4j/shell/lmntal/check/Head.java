package org.chr4j.shell.lmntal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A checked left side. Connectors are resolved, and a unary atom or a typed context has become part
 * of the atom that it hangs on.
 *
 * @param cells cell 0 holds the rule, and may hold anything besides
 * @param inherited the links that the body goes on with, by name
 */
public record Head(List<Cell> cells, List<Atom> atoms, Map<String, Integer> inherited) {
  /**
   * A membrane.
   *
   * @param context takes the rest of its atoms and cells; if null, there must be none
   * @param ruleContext takes its rules; if null, there must be none
   */
  public record Cell(int parent, @Nullable Context context, @Nullable String ruleContext) {}

  /**
   * An untyped process context.
   *
   * @param links must be free in it
   * @param open whether other links may be free too
   * @param bundle the name of those others, if they have one
   */
  public record Context(String name, List<Integer> links, boolean open, @Nullable String bundle) {}

  /** An atom. */
  public record Atom(int cell, Term name, List<Port> ports) {}

  /**
   * An argument.
   *
   * @param data the constant or the typed context at the other end, if there is one
   */
  public record Port(int link, Guard.@Nullable Value data) {}

  /** Returns how many membranes of the head surround what is in a cell. */
  public int depth(int cell) {
    return cell == 0 ? 0 : 1 + depth(cells.get(cell).parent());
  }

  /** Returns whether a cell is another, or is somewhere inside it. */
  public boolean isWithin(int cell, int outer) {
    return cell == outer || (cell != 0 && isWithin(cells.get(cell).parent(), outer));
  }

  /** Returns the atoms directly in a cell, by index. */
  public List<Integer> atomsIn(int cell) {
    return IntStream.range(0, atoms.size())
        .filter(i -> atoms.get(i).cell() == cell)
        .boxed()
        .toList();
  }

  /** Returns the cells directly in a cell, by index. */
  public List<Integer> cellsIn(int cell) {
    return IntStream.range(1, cells.size())
        .filter(i -> cells.get(i).parent() == cell)
        .boxed()
        .toList();
  }

  /** Returns the untyped contexts, by their cells. */
  public Map<Integer, Context> contexts() {
    Map<Integer, Context> contexts = new LinkedHashMap<>();
    for (int cell = 1; cell < cells.size(); cell++) {
      Context context = cells.get(cell).context();
      if (context != null) {
        contexts.put(cell, context);
      }
    }
    return contexts;
  }

  /** Returns the links of a cell's context that have no other end in that cell. */
  public List<Integer> linksLeaving(int cell) {
    Context context = cells.get(cell).context();
    return (context == null ? List.<Integer>of() : context.links())
        .stream()
            .filter(link -> ends(link).stream().filter(end -> isWithin(end, cell)).count() == 1)
            .toList();
  }

  /** Returns the cell of each atom or untyped context that has an end of a link. */
  public List<Integer> ends(int link) {
    List<Integer> ends = new ArrayList<>();
    for (Atom atom : atoms) {
      atom.ports().stream()
          .filter(port -> port.link() == link)
          .forEach(port -> ends.add(atom.cell()));
    }
    contexts()
        .forEach(
            (cell, context) -> {
              if (context.links().contains(link)) {
                ends.add(cell);
              }
            });
    return ends;
  }
}
