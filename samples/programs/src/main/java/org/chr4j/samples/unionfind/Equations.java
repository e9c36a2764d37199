package org.chr4j.samples.unionfind;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Var;
import org.chr4j.samples.unionfind.generalised.GeneralisedHandler;

/** Equations in two variables each, solved as they arrive by the rules of {@link Generalised}. */
public final class Equations {
  /** A tree of rank n has at least 2^n elements, so a root with this rank stays a root. */
  private static final int HIGHEST_RANK = 64;

  private final GeneralisedHandler handler;
  private final Set<String> elements = new HashSet<>();

  /** Starts with no equation over the kind of relation that has this identity. */
  public Equations(Relation identity) {
    handler = new GeneralisedHandler(new Generalised(identity));
    handler.root(Generalised.ONE, HIGHEST_RANK);
    elements.add(Generalised.ONE);
  }

  /** Adds an equation and returns true, or returns false if it contradicts the earlier ones. */
  public boolean add(String left, Relation relation, String right) {
    try {
      handler.union(made(left), relation, made(right));
      return true;
    } catch (FailureException contradiction) {
      // The handler has undone the call, so the earlier equations stand.
      return false;
    }
  }

  /** Returns whether an equation follows from those added. */
  public boolean implies(String left, Relation relation, String right) {
    Var answer = handler.newVar();
    handler.implied(made(left), relation, made(right), answer);
    return answer.sameAs(Atom.TRUE);
  }

  /** Returns the relation of a variable to {@value Generalised#ONE}, if its value is determined. */
  public Optional<Relation> toOne(String variable) {
    Var relation = handler.newVar();
    Var root = handler.newVar();
    handler.find(made(variable), relation, root);
    return root.asString().equals(Generalised.ONE)
        ? Optional.of(relation.asObject(Relation.class))
        : Optional.empty();
  }

  /** Returns the value of a variable of {@link Linear} equations, if they determine it. */
  public Optional<Rational> valueOf(String variable) {
    return toOne(variable).map(relation -> ((Linear) relation).at(Rational.ONE));
  }

  private String made(String element) {
    if (elements.add(element)) {
      handler.make(element);
    }
    return element;
  }
}
