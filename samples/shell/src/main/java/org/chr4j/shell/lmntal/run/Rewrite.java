package org.chr4j.shell.lmntal.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Term;
import org.chr4j.shell.lmntal.check.Program;

/** Carries out the orders of a translated body, for one attempt. */
public final class Rewrite {
  private final Graph graph;
  private final LocalRule rule;
  private final Builder builder;
  private final Numbered<Bundle> bundles;
  private final Map<Cell, List<LocalRule>> detachedRules = new HashMap<>();
  boolean fired;

  Rewrite(Graph graph, Program program, LocalRule rule) {
    this.graph = graph;
    this.rule = rule;
    this.builder = new Builder(graph, program);
    this.bundles = new Numbered<>(() -> new Bundle(graph));
  }

  /** Adds a tuple to the history of {@code uniq}. */
  public void remember(Term tuple) {
    rule.history.add(tuple);
  }

  /** Removes the matched atoms. Every body gives this order. */
  public void consume(Atom... atoms) {
    fired = true;
    for (Atom atom : atoms) {
      atom.matched = true;
      graph.remove(atom);
    }
  }

  /** Removes the unary atom that hung on a consumed one. */
  public void discardUnary(Link link) {
    graph.remove(link.ends().get(0).atom());
  }

  /** Removes a ground graph. */
  public void discardGround(Ground ground) {
    ground.atoms.forEach(graph::remove);
  }

  /** Takes a ground graph out of a matched cell, as it is no part of that cell's context. */
  public void liftGround(Ground ground) {
    ground.atoms.forEach(atom -> graph.move(atom, home()));
  }

  /** Takes a matched cell out of its parent, and its rules out of it. */
  public void detach(Cell cell, Crossing... matched) {
    cell.matched = true;
    graph.nest(cell, null);
    detachedRules.put(cell, graph.removeRules(cell));
    for (Crossing crossing : matched) {
      crossing.matched = true;
      graph.note(crossing);
    }
  }

  /** Parts a context from one of its free links. */
  public void cut(Rest rest, Link link) {
    End end = rest.innerEnd(link);
    graph.detach(end);
    rest.looseEnds.add(end);
  }

  /** Parts a context from all its other free links, which become a bundle. */
  public void cutBundle(Rest rest, Bundle bundle) {
    List<Link> named = rest.looseEnds.stream().map(End::link).toList();
    for (Link link : rest.freeLinks()) {
      if (!named.contains(link)) {
        cut(rest, link);
        bundle.links.set(rest.bundleSize++, link);
      }
    }
  }

  /** Returns a new link. */
  public Link link(int number) {
    return builder.links.get(number);
  }

  /** Returns a cell of the right side. */
  public Cell cell(int number) {
    return builder.cells.get(number);
  }

  /** Returns a bundle. */
  public Bundle bundle(int number) {
    return bundles.get(number);
  }

  /** Lets the fullest of some matched cells be a cell of the right side. */
  public void reuse(int number, Cell... matched) {
    Comparator<Cell> bySize =
        Comparator.comparingInt(cell -> cell.atoms.size() + cell.cells.size());
    builder.cells.set(number, Collections.max(Arrays.asList(matched), bySize));
  }

  /** Puts a cell in another. */
  public void nest(Cell cell, Cell parent) {
    graph.nest(cell, parent);
  }

  /** Makes an atom. */
  public void atom(Cell cell, Term name, Link... links) {
    builder.atom(cell, name, false, links);
  }

  /** Makes an atom that was written as a term. */
  public void term(Cell cell, Term name, Link... links) {
    builder.atom(cell, name, true, links);
  }

  /** Makes one atom for each unnamed link of a context. */
  public void aggregate(Cell cell, Term name, Rest source, Bundle... arguments) {
    for (int i = 0; i < source.bundleSize; i++) {
      int position = i;
      atom(
          cell,
          name,
          Stream.of(arguments).map(each -> each.links.get(position)).toArray(Link[]::new));
    }
  }

  /** Makes two links one. */
  public void connect(Link one, Link other) {
    graph.connect(one, other);
  }

  /** Makes a rule. */
  public void rule(Cell cell, int number) {
    builder.rule(cell, number);
  }

  /** Makes all the cells, atoms, connectors and rules of the right side. */
  public void buildTemplate() {
    builder.build(rule.rule.body(), home());
  }

  /** Puts a copy of a ground graph at the end of a link. */
  public void copyGround(Cell cell, Ground ground, Link link) {
    new Copier(graph, Map.of(ground.root, link)).copyAtoms(ground.atoms, cell);
  }

  /** Puts a ground graph at the end of a link. */
  public void moveGround(Cell cell, Ground ground, Link link) {
    ground.atoms.forEach(atom -> graph.move(atom, cell));
    graph.connect(ground.root.link(), link);
  }

  /** Puts a copy of a context in a cell, with a link for each that was cut. */
  public void copy(Rest rest, Cell cell, Link... links) {
    Map<End, Link> freeEnds = new HashMap<>();
    for (int i = 0; i < links.length; i++) {
      freeEnds.put(rest.looseEnds.get(i), links[i]);
    }
    new Copier(graph, freeEnds).copyContents(rest.cell, cell);
  }

  /** The same for a context with a bundle. */
  public void copy(Rest rest, Cell cell, Bundle bundle, Link... links) {
    copy(rest, cell, withBundle(links, bundle, rest));
  }

  /** Puts a context in a cell, with a link for each that was cut. */
  public void move(Rest rest, Cell cell, Link... links) {
    if (cell != rest.cell) {
      List.copyOf(rest.cell.atoms).forEach(atom -> graph.move(atom, cell));
      List.copyOf(rest.cell.cells).forEach(inner -> graph.nest(inner, cell));
    }
    for (int i = 0; i < links.length; i++) {
      graph.attach(rest.looseEnds.get(i), links[i]);
    }
  }

  /** The same for a context whose bundle was cut. */
  public void move(Rest rest, Cell cell, Bundle bundle, Link... links) {
    move(rest, cell, withBundle(links, bundle, rest));
  }

  /** Puts copies of a matched cell's rules in a cell. */
  public void copyRules(Cell matched, Cell cell) {
    detachedRules.getOrDefault(matched, List.of()).forEach(each -> graph.add(each.copy(), cell));
  }

  /** Puts a matched cell's rules in a cell. */
  public void moveRules(Cell matched, Cell cell) {
    detachedRules.getOrDefault(matched, List.of()).forEach(each -> graph.add(each, cell));
  }

  private Cell home() {
    return Objects.requireNonNull(rule.cell);
  }

  private static Link[] withBundle(Link[] named, Bundle bundle, Rest rest) {
    Link[] all = Arrays.copyOf(named, named.length + rest.bundleSize);
    for (int i = 0; i < rest.bundleSize; i++) {
      all[named.length + i] = bundle.links.get(i);
    }
    return all;
  }
}
