package org.chr4j.shell.lmntal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.chr4j.shell.lmntal.syntax.Syntax;

/** Turns the template of a left side into a {@link Head}. */
final class HeadBuilder {
  private final Template head;
  private final Template body;
  private final Set<String> typed;

  /** Each link that a connector has merged into another. */
  private final Map<Integer, Integer> merged = new HashMap<>();

  /** The constant or typed context at the far end of a link. */
  private final Map<Integer, Guard.Value> data = new HashMap<>();

  private HeadBuilder(Template head, Template body, Set<String> typed) {
    this.head = head;
    this.body = body;
    this.typed = typed;
  }

  /** Builds a head in which the contexts of these names are typed. */
  static Head build(Template head, Template body, Set<String> typed) {
    return new HeadBuilder(head, body, typed).build();
  }

  private Head build() {
    for (Template.Connector connector : head.connectors()) {
      if (link(connector.left()) != link(connector.right())) {
        merged.put(link(connector.left()), link(connector.right()));
      }
    }
    List<Template.Atom> atoms = new ArrayList<>(head.atoms());
    head.contexts().stream().filter(c -> typed.contains(c.name())).forEach(this::attach);
    foldConstants(atoms);

    Map<String, Integer> inherited = new LinkedHashMap<>();
    head.namedLinks()
        .forEach(
            (name, occurrences) -> {
              if (occurrences.size() == 1) {
                inherited.put(name, link(occurrences.get(0)));
              }
            });
    Head result =
        new Head(
            IntStream.range(0, head.cells().size()).mapToObj(this::cell).toList(),
            atoms.stream().map(this::atom).toList(),
            inherited);
    for (Template.Connector connector : head.connectors()) {
      if (result.ends(link(connector.left())).isEmpty()) {
        throw connector.left().place().error("a connector in a head must lead to an atom");
      }
    }
    return result;
  }

  private void attach(Template.Context context) {
    int link = link(context.links().get(0));
    if (head.atoms().stream().noneMatch(atom -> holds(atom, context.cell(), link))) {
      throw context
          .place()
          .error("the typed context " + context.name() + " must be linked to an atom in its cell");
    }
    data.put(link, new Guard.Variable(context.name()));
  }

  /** Of two unary atoms that are linked, the one that was written inside goes. */
  private void foldConstants(List<Template.Atom> atoms) {
    for (boolean nested : new boolean[] {true, false}) {
      for (Template.Atom leaf : List.copyOf(atoms)) {
        if (leaf.links().size() == 1 && leaf.nested() == nested) {
          int link = link(leaf.links().get(0));
          if (atoms.stream().anyMatch(atom -> atom != leaf && holds(atom, leaf.cell(), link))) {
            data.put(link, new Guard.Constant(leaf.name()));
            atoms.removeIf(atom -> atom == leaf);
          }
        }
      }
    }
  }

  private boolean holds(Template.Atom atom, int cell, int link) {
    return atom.cell() == cell && atom.links().stream().anyMatch(end -> link(end) == link);
  }

  private Head.Atom atom(Template.Atom atom) {
    List<Head.Port> ports =
        atom.links().stream().map(end -> new Head.Port(link(end), data.get(link(end)))).toList();
    return new Head.Atom(atom.cell(), atom.name(), ports);
  }

  private Head.Cell cell(int number) {
    List<Template.Context> contexts =
        head.contexts().stream()
            .filter(context -> context.cell() == number && !typed.contains(context.name()))
            .toList();
    List<Template.RuleContext> rules =
        head.ruleContexts().stream().filter(context -> context.cell() == number).toList();
    if (contexts.size() > 1) {
      throw contexts
          .get(1)
          .place()
          .error("a cell in a head has one process context at most that the guard does not type");
    } else if (rules.size() > 1) {
      throw rules.get(1).place().error("a cell in a head has one rule context at most");
    }
    return new Head.Cell(
        head.cells().get(number).parent(),
        contexts.isEmpty() ? null : context(contexts.get(0)),
        rules.isEmpty() ? null : rules.get(0).name());
  }

  /** The unnamed links of a bare context can go on only if it stays, once, just as bare. */
  private Head.Context context(Template.Context context) {
    List<Integer> links = context.links().stream().map(this::link).toList();
    if (Set.copyOf(links).size() < links.size()) {
      throw context.place().error("the free links of " + context.name() + " must differ");
    }
    List<Template.Context> uses = body.contextsNamed(context.name());
    Syntax.Bundle bundle = context.bundle();
    boolean open = bundle != null || (context.bare() && uses.size() == 1 && uses.get(0).bare());
    return new Head.Context(context.name(), links, open, bundle == null ? null : bundle.name());
  }

  private int link(Template.Link link) {
    int number = link.number();
    for (Integer next = merged.get(number); next != null; next = merged.get(number)) {
      number = next;
    }
    return number;
  }
}
