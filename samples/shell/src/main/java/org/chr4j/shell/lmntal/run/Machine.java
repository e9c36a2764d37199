package org.chr4j.shell.lmntal.run;

import java.util.Collections;
import java.util.List;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.shell.lmntal.check.Program;
import org.chr4j.shell.lmntal.translate.Relation;
import org.chr4j.shell.lmntal.translate.Translation;

/** Runs a translated program, one step at a time. */
public final class Machine {
  /** The classes that translated rules name. */
  public static final List<Class<?>> VOCABULARY =
      List.of(
          Atom.class,
          Cell.class,
          Crossing.class,
          Link.class,
          Ground.class,
          Rest.class,
          Probe.class,
          Rewrite.class);

  private final Program program;
  private final Graph graph = new Graph();
  private final Router router = new Router(graph);
  private final Builder loader;
  private final Store store;
  private final Agenda agenda;

  /** Builds the initial process. The handler is an empty one of the compiled translation. */
  public Machine(Program program, Translation translation, PlainHandler handler) {
    this.program = program;
    this.loader = new Builder(graph, program);
    this.store = new Store(handler, translation.relations());
    this.agenda = new Agenda(program, translation.anchors(), store);
    loader.buildInitialProcess();
    commit();
  }

  /** Returns the outermost cell. */
  public Cell root() {
    return graph.root;
  }

  /** Returns the cell around the root, which has an atom named like each free link. */
  public Cell outside() {
    return graph.outside;
  }

  /** Applies one rule, or returns false if none applies. */
  public boolean step() {
    for (Attempt attempt = agenda.next(); attempt != null; attempt = agenda.next()) {
      if (fires(attempt)) {
        commit();
        // A cell that was filled again may be in further matches.
        agenda.add(attempt);
        return true;
      }
    }
    return false;
  }

  private boolean fires(Attempt attempt) {
    Probe probe = new Probe(attempt.rule());
    Rewrite rewrite = new Rewrite(graph, program, attempt.rule());
    try {
      store.tell(attempt, probe, rewrite);
    } catch (EvaluationException failure) {
      // The name of the CHR rule would mean nothing to the user.
      String cause = String.valueOf(failure.getMessage());
      throw attempt
          .rule()
          .rule
          .place()
          .error(cause.replace(" (in rule " + failure.rule() + ")", ""));
    }
    if (!rewrite.fired) {
      for (Link link : probe.consulted) {
        if (link.watchers == null) {
          link.watchers = new Attempts();
        }
        link.watchers.add(attempt);
      }
    }
    return rewrite.fired;
  }

  /** Passes the changes of a step on to the store and the agenda. */
  private void commit() {
    graph.settleCells();
    for (Link link : graph.changedLinks) {
      router.reroute(link);
      link.ends().forEach(end -> graph.note(end.atom()));
    }
    if (!program.modules().isEmpty()) {
      importModules();
    }
    graph.changedItems.forEach(this::publish);
    graph.changedLinks.forEach(this::wakeWatchers);
    graph.placedRules.forEach(this::introduce);
    for (Item item : graph.changedItems) {
      item.changed = false;
      if (item instanceof Cell cell) {
        cell.formerParent = cell.parent;
        cell.changedAspects.clear();
      }
    }
    graph.changedItems.clear();
    graph.changedLinks.clear();
    graph.placedRules.clear();
  }

  private void importModules() {
    for (Item item : graph.changedItems) {
      if (item instanceof Atom atom && atom.cell != null) {
        loader.importModule(atom);
      }
    }
  }

  private void publish(Item item) {
    Relation relation = store.relationOf(item);
    if (relation == null) {
      return;
    }
    if (store.update(item, relation)) {
      agenda.activate(item, relation, anchor -> true);
    } else if (item instanceof Cell cell) {
      agenda.activate(
          cell, relation, anchor -> !Collections.disjoint(anchor.aspects(), cell.changedAspects));
    }
  }

  private void wakeWatchers(Link link) {
    link.changed = false;
    Attempts watchers = link.watchers;
    link.watchers = null;
    if (watchers != null) {
      for (Attempt attempt = watchers.poll(); attempt != null; attempt = watchers.poll()) {
        agenda.add(attempt);
      }
    }
  }

  /** All that is in a new cell has just been tried, with the rules that are there now. */
  private void introduce(LocalRule rule) {
    if (rule.cell != null && rule.cell != rule.knownCell && rule.cell.formerParent != null) {
      agenda.introduce(rule, rule.cell);
    }
    rule.knownCell = rule.cell;
  }
}
