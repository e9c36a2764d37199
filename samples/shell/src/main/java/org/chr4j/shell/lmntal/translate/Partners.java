package org.chr4j.shell.lmntal.translate;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.chr4j.shell.lmntal.check.Guard;
import org.chr4j.shell.lmntal.check.Head;
import org.chr4j.shell.lmntal.check.Rule;
import org.chr4j.shell.lmntal.translate.Anchor.Aspect;
import org.jspecify.annotations.Nullable;

/** Lists the CHR heads of an LMNtal head. A link between two of them is a shared variable. */
final class Partners {
  private final Rule rule;
  private final Head head;
  private final Schema schema;
  private final Variables names;

  Partners(Rule rule, Schema schema) {
    this.rule = rule;
    this.head = rule.head();
    this.schema = schema;
    this.names = new Variables(rule.guard());
  }

  List<Partner> all() {
    List<Partner> all = new ArrayList<>();
    for (int atom = 0; atom < head.atoms().size(); atom++) {
      all.add(atom(atom));
    }
    for (int cell = 1; cell < head.cells().size(); cell++) {
      all.add(cell(cell));
    }
    for (int cell : head.contexts().keySet()) {
      head.linksLeaving(cell).forEach(link -> all.add(crossing(link, cell)));
    }
    return all;
  }

  private Partner atom(int index) {
    Head.Atom atom = head.atoms().get(index);
    Relation relation = schema.of(atom);
    return new Partner(
        relation,
        names.atom(index),
        names.cell(atom.cell()),
        atom.ports().stream().map(port -> names.link(port.link())).toList(),
        relation.valuePorts().stream().map(port -> value(atom.ports().get(port).data())).toList(),
        head.depth(atom.cell()),
        Set.of(),
        bonds(atom));
  }

  private List<Anchor.Bond> bonds(Head.Atom atom) {
    List<Anchor.Bond> bonds = new ArrayList<>();
    for (int at = 0; at < atom.ports().size(); at++) {
      Head.Port port = atom.ports().get(at);
      if (port.data() instanceof Guard.Constant constant) {
        bonds.add(new Anchor.Bond(at, new Relation.Functor(constant.name(), 1), 0));
      }
      for (Head.Atom other : head.atoms()) {
        if (other != atom && other.ports().contains(port)) {
          bonds.add(new Anchor.Bond(at, Schema.functor(other), other.ports().indexOf(port)));
        }
      }
    }
    return bonds;
  }

  private String value(Guard.@Nullable Value data) {
    return data == null || Chr.isGraph(data, rule.guard()) ? "_" : names.value(data);
  }

  private Partner cell(int number) {
    Head.Cell cell = head.cells().get(number);
    Set<Aspect> aspects = EnumSet.noneOf(Aspect.class);
    if (cell.context() == null) {
      aspects.add(Aspect.CONTENTS);
    }
    if (cell.ruleContext() == null) {
      aspects.add(Aspect.RULES);
    }
    if (countsFreeLinks(number) || countsFreeLinks(cell.parent())) {
      aspects.add(Aspect.FREE_LINKS);
    }
    return new Partner(
        schema.cells(),
        names.cell(number),
        names.cell(cell.parent()),
        List.of(),
        List.of(),
        head.depth(cell.parent()),
        aspects,
        List.of());
  }

  private boolean countsFreeLinks(int cell) {
    Head.Context context = head.cells().get(cell).context();
    return context != null && !context.open();
  }

  private Partner crossing(int link, int cell) {
    return new Partner(
        schema.crossings(),
        names.crossing(cell, link),
        names.cell(cell),
        List.of(names.link(link)),
        List.of(),
        head.depth(cell),
        Set.of(),
        List.of());
  }
}
