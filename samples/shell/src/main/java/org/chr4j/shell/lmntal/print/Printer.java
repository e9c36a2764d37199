package org.chr4j.shell.lmntal.print;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.shell.lmntal.run.Atom;
import org.chr4j.shell.lmntal.run.Cell;
import org.chr4j.shell.lmntal.run.End;
import org.chr4j.shell.lmntal.run.Machine;
import org.chr4j.shell.lmntal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Writes a process on one line, with the items of each cell sorted, and without its rules. */
public final class Printer {
  private final Cell outside;
  private final Nesting nesting = new Nesting();

  /** What is left to write. A queue, since a process may be deeper than any stack. */
  private final Deque<Runnable> jobs = new ArrayDeque<>();

  /** The items of each cell, with outer cells first. */
  private final List<Rope> multisets = new ArrayList<>();

  /** The name of each link that needs one, under both its ends. */
  private final Map<End, Rope> linkNames = new HashMap<>();

  private Printer(Cell outside) {
    this.outside = outside;
  }

  /** Returns the text of a machine's process as it is now. */
  public static String print(Machine machine) {
    Printer printer = new Printer(machine.outside());
    Rope process = printer.contents(machine.root(), null);
    printer.freeConnectors(process);
    while (!printer.jobs.isEmpty()) {
      printer.jobs.remove().run();
    }
    printer.sort();
    if (!printer.linkNames.isEmpty()) {
      printer.numberLinks(process);
      printer.sort();
    }
    return process.toString();
  }

  private Rope contents(Cell cell, @Nullable Atom hidden) {
    nesting.survey(cell);
    Rope items = new Rope("", ", ");
    multisets.add(items);
    for (Atom atom : cell.atoms()) {
      if (atom != hidden && !nesting.isInside(atom)) {
        items.add(item(atom));
      }
    }
    for (Cell inner : cell.cells()) {
      if (Nesting.handle(inner) == null) {
        items.add(later(() -> cell(inner, null)));
      }
    }
    return items;
  }

  private void freeConnectors(Rope process) {
    for (Atom link : outside.atoms()) {
      Atom other = link.neighbour(0).atom();
      if (other.cell() == outside && link.serial() < other.serial()) {
        process.add(link.name().asString() + "=" + other.name().asString());
      }
    }
  }

  private Rope cell(Cell cell, @Nullable Atom hidden) {
    return new Rope("{").add(contents(cell, hidden)).add("}");
  }

  private Rope item(Atom atom) {
    if (Nesting.isCons(atom) && nestedAt(atom, 2) == null) {
      return new Rope("").add(argument(atom, 2)).add("=").add(list(atom));
    }
    return application(atom, atom.arity());
  }

  private Rope term(Atom atom) {
    return Nesting.isCons(atom) ? list(atom) : application(atom, atom.arity() - 1);
  }

  private Rope application(Atom atom, int shown) {
    if (shown == 0) {
      return new Rope(atom.name().equals(Names.NIL) ? "[]" : Names.spell(atom.name()));
    }
    Rope arguments = new Rope("(", ",");
    for (int port = 0; port < shown; port++) {
      arguments.add(argument(atom, port));
    }
    return new Rope(Names.spell(atom.name())).add(arguments).add(")");
  }

  private Rope list(Atom first) {
    Rope elements = new Rope("[", ",");
    for (Atom cons = first; ; ) {
      elements.add(argument(cons, 0));
      Atom tail = nestedAt(cons, 1);
      if (tail == null || !Nesting.isCons(tail)) {
        Rope list = new Rope("").add(elements);
        return (tail != null && Nesting.isNil(tail) ? list : list.add("|").add(argument(cons, 1)))
            .add("]");
      }
      cons = tail;
    }
  }

  private Rope argument(Atom atom, int port) {
    End far = atom.neighbour(port);
    Atom other = far.atom();
    if (other.cell() == outside) {
      return new Rope(other.name().asString());
    } else if (nestedAt(atom, port) != null) {
      return later(() -> term(other));
    } else if (other.cell() != atom.cell() && Nesting.handle(other.cell()) == other) {
      return later(() -> cell(other.cell(), other));
    }
    Rope name = linkNames.computeIfAbsent(far, end -> new Rope("_"));
    linkNames.put(new End(atom, port), name);
    return name;
  }

  private @Nullable Atom nestedAt(Atom atom, int port) {
    End far = atom.neighbour(port);
    boolean nested =
        far.atom().cell() == atom.cell() && far.isLast() && nesting.isInside(far.atom());
    return nested ? far.atom() : null;
  }

  private Rope later(Supplier<Rope> text) {
    Rope place = new Rope("");
    jobs.add(() -> place.add(text.get()));
    return place;
  }

  private void sort() {
    for (int i = multisets.size() - 1; i >= 0; i--) {
      multisets.get(i).children.sort(Rope.BYTEWISE);
    }
  }

  /** Numbers the links in the order of the text, passing over the names of free links. */
  private void numberLinks(Rope process) {
    Set<String> taken =
        outside.atoms().stream().map(link -> link.name().asString()).collect(Collectors.toSet());
    Iterator<String> names =
        Stream.iterate(1, n -> n + 1)
            .map(n -> "_" + n)
            .filter(name -> !taken.contains(name))
            .iterator();
    Set<Rope> unnamed = new HashSet<>(linkNames.values());
    process.forEach(
        piece -> {
          if (unnamed.remove(piece)) {
            piece.text = names.next();
          }
        });
  }
}
