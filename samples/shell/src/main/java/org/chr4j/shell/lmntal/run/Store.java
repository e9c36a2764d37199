package org.chr4j.shell.lmntal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.shell.lmntal.translate.Anchor;
import org.chr4j.shell.lmntal.translate.Relation;
import org.jspecify.annotations.Nullable;

/** The CHR handler, whose constraints are kept in line with the graph. */
final class Store {
  /** Stands in a value's place if a link leads to no unary atom of the same cell. */
  private static final Term NO_VALUE = Terms.compound("no", Terms.atom("value"));

  private final PlainHandler handler;
  private final Map<Relation.Functor, Relation> atoms = new HashMap<>();
  private final Map<Relation.Kind, Relation> others = new EnumMap<>(Relation.Kind.class);
  private final int[] sizes;
  private long clock;

  Store(PlainHandler handler, List<Relation> relations) {
    this.handler = handler;
    this.sizes = new int[relations.size()];
    for (Relation relation : relations) {
      if (relation.functor() == null) {
        others.put(relation.kind(), relation);
      } else {
        atoms.put(relation.functor(), relation);
      }
    }
  }

  /** Returns the relation that would list an item, if some head can match it. */
  @Nullable Relation relationOf(Item item) {
    if (item instanceof Atom atom) {
      return atoms.get(new Relation.Functor(atom.name(), atom.arity()));
    }
    return others.get(item instanceof Cell ? Relation.Kind.CELL : Relation.Kind.CROSSING);
  }

  boolean isEmpty(Relation relation) {
    return sizes[relation.number()] == 0;
  }

  /** Replaces an item's constraint, and returns whether the item may be in a new match for it. */
  boolean update(Item item, Relation relation) {
    Term before = item.fact;
    Term after = factOf(item, relation);
    boolean differs = !Objects.equals(before, after);
    if (differs && before != null && !item.matched) {
      handler.tellTerm(Terms.compound(relation.kind().drop(), relation.number(), item));
    }
    if (after != null && (differs || item.matched)) {
      handler.tellTerm(after);
    }
    item.matched = false;
    if (differs) {
      sizes[relation.number()] += (after == null ? 0 : 1) - (before == null ? 0 : 1);
      item.fact = after;
      item.version = ++clock;
    }
    return differs && after != null;
  }

  /** Runs the CHR rule of an anchor, which fires at most once. */
  void tell(Attempt attempt, Probe probe, Rewrite rewrite) {
    Anchor anchor = attempt.anchor();
    String constraint = anchor.relation().kind().attempt();
    handler.tellTerm(Terms.compound(constraint, anchor.number(), attempt.item(), probe, rewrite));
  }

  private static @Nullable Term factOf(Item item, Relation relation) {
    Cell place = item.place();
    if (place == null) {
      return null;
    }
    List<Object> arguments = new ArrayList<>(List.of(item, place));
    if (item instanceof Crossing crossing) {
      arguments.add(crossing.link);
    } else if (item instanceof Atom atom) {
      Collections.addAll(arguments, atom.links);
      for (int port : relation.valuePorts()) {
        Atom far = atom.neighbour(port).atom();
        arguments.add(far.arity() == 1 && far.cell == place ? far.name() : NO_VALUE);
      }
    }
    return Terms.compound(relation.constraint(), arguments.toArray());
  }
}
