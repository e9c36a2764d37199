package org.chr4j.shell.lmntal.run;

import java.util.List;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.shell.lmntal.check.Program;
import org.chr4j.shell.lmntal.check.Template;
import org.chr4j.shell.lmntal.syntax.Names;

/** Makes the new cells, links, atoms and rules of one process or one body. */
final class Builder {
  private final Graph graph;
  private final Program program;
  final Numbered<Cell> cells;
  final Numbered<Link> links;

  Builder(Graph graph, Program program) {
    this.graph = graph;
    this.program = program;
    this.cells = new Numbered<>(graph::newCell);
    this.links = new Numbered<>(graph::newLink);
  }

  void atom(Cell cell, Term name, boolean nested, Link... arguments) {
    Atom atom = graph.newAtom(cell, name, arguments.length, nested);
    for (int port = 0; port < arguments.length; port++) {
      graph.attach(new End(atom, port), arguments[port]);
    }
  }

  void rule(Cell cell, int number) {
    graph.add(new LocalRule(number, program.rules().get(number)), cell);
  }

  /** Builds all of a template but its contexts and aggregates. */
  void build(Template template, Cell home) {
    cells.set(0, home);
    for (int cell = 1; cell < template.cells().size(); cell++) {
      graph.nest(cells.get(cell), cells.get(template.cells().get(cell).parent()));
    }
    for (Template.Atom atom : template.atoms()) {
      Link[] arguments = atom.links().stream().map(this::link).toArray(Link[]::new);
      atom(cells.get(atom.cell()), atom.name(), atom.nested(), arguments);
    }
    template.connectors().forEach(joint -> graph.connect(link(joint.left()), link(joint.right())));
    template.rules().forEach(rule -> rule(cells.get(rule.cell()), rule.rule()));
  }

  void buildInitialProcess() {
    build(program.process(), graph.root);
    for (List<Template.Link> occurrences : program.process().namedLinks().values()) {
      if (occurrences.size() == 1) {
        atom(graph.outside, Terms.atom(occurrences.get(0).name()), false, link(occurrences.get(0)));
      }
    }
  }

  /** An atom {@code module.name} brings the module's rules into its cell. */
  void importModule(Atom atom) {
    String name = Names.symbol(atom.name());
    int dot = name.indexOf('.');
    if (dot > 0) {
      for (int number : program.modules().getOrDefault(name.substring(0, dot), List.of())) {
        if (!atom.cell().rules.containsKey(number)) {
          rule(atom.cell(), number);
        }
      }
    }
  }

  private Link link(Template.Link link) {
    return links.get(link.number());
  }
}
