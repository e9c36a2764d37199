package org.chr4j.runtime.trace;

import java.util.List;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.term.Var;

/** One constraint through its life, which in adaptive and SAT mode can span several nodes. */
final class Tracked {
  final ConstraintStore<?> store;
  Node node;
  Snapshot latest;
  Derivation derivation;

  /** Whether it is remembered once it has left the store. */
  boolean lasting;

  /** The variables that were unbound in the latest snapshot. */
  List<Var> variables = List.of();

  /** How it left the store, or nothing while it is there. */
  String fate = "";

  Tracked(ConstraintStore<?> store, Node node, Derivation derivation, boolean lasting) {
    this.store = store;
    this.node = node;
    this.latest = derivation.constraint();
    this.derivation = derivation;
    this.lasting = lasting;
  }
}
