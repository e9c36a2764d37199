package org.chr4j.shell.lmntal.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.chr4j.shell.lmntal.check.Guard;
import org.chr4j.shell.lmntal.check.Head;
import org.chr4j.shell.lmntal.check.Rule;
import org.chr4j.shell.lmntal.syntax.Names;
import org.chr4j.shell.lmntal.translate.Relation.Functor;
import org.chr4j.shell.lmntal.translate.Relation.Kind;
import org.jspecify.annotations.Nullable;

/** The relations that a program's heads need. An atom that no head names is never in the store. */
final class Schema {
  private final List<Relation> all = new ArrayList<>();
  private final Map<Functor, Relation> atoms = new HashMap<>();

  Schema(List<Rule> rules) {
    Map<Functor, Set<Integer>> valuePorts = new LinkedHashMap<>();
    for (Rule rule : rules) {
      for (Head.Atom atom : rule.head().atoms()) {
        Set<Integer> ports = valuePorts.computeIfAbsent(functor(atom), key -> new TreeSet<>());
        for (int port = 0; port < atom.ports().size(); port++) {
          Guard.Value data = atom.ports().get(port).data();
          if (data != null && !Chr.isGraph(data, rule.guard())) {
            ports.add(port);
          }
        }
      }
    }
    valuePorts.forEach(
        (functor, ports) ->
            atoms.put(
                functor, add(Kind.ATOM, constraintFor(functor), functor, List.copyOf(ports))));
  }

  List<Relation> all() {
    return all;
  }

  Relation of(Head.Atom atom) {
    return Objects.requireNonNull(atoms.get(functor(atom)));
  }

  Relation cells() {
    return single(Kind.CELL, "cell");
  }

  Relation crossings() {
    return single(Kind.CROSSING, "crosses");
  }

  private Relation single(Kind kind, String constraint) {
    Optional<Relation> known = all.stream().filter(relation -> relation.kind() == kind).findAny();
    return known.orElseGet(() -> add(kind, constraint, null, List.of()));
  }

  private Relation add(
      Kind kind, String constraint, @Nullable Functor functor, List<Integer> ports) {
    all.add(new Relation(all.size(), kind, constraint, functor, ports));
    return all.get(all.size() - 1);
  }

  private String constraintFor(Functor functor) {
    String name = Names.symbol(functor.name());
    return name.matches("[a-z]\\w{0,40}") ? name + "_" + functor.arity() : "symbol" + all.size();
  }

  static Functor functor(Head.Atom atom) {
    return new Functor(atom.name(), atom.ports().size());
  }
}
